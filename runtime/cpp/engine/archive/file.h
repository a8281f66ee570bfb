// A file's bytes, mapped into memory where the system can.
#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace troncon::engine {

struct Bytes {
  std::string_view view;
  std::shared_ptr<const void> owner;
  std::string path;  // Of a mapped file. Else empty.

  // Lets the system take back the pages read so far. Those needed again come from its file cache.
  void release_pages(std::string_view part) const;
};

Bytes map_file(const std::string& path);
Bytes own_bytes(std::string bytes);

}  // namespace troncon::engine
