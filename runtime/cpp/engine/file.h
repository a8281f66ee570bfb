// A file's bytes, mapped into memory where the system can.
#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace troncon::engine {

struct Bytes {
  std::string_view view;
  std::shared_ptr<const void> owner;
};

Bytes map_file(const std::string& path);
Bytes own_bytes(std::string bytes);

}  // namespace troncon::engine
