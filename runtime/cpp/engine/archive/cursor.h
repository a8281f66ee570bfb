// Reads OpenFst's little-endian binary fields, never past the end.
#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>

#include "error.h"

namespace troncon::engine {

template <class T>
T load(const char* bytes) {
  T value;
  std::memcpy(&value, bytes, sizeof value);
  return value;
}

class Cursor {
 public:
  explicit Cursor(std::string_view bytes) : rest_(bytes) {}

  std::string_view take(int64_t count, size_t size = 1) {
    if (count < 0 || static_cast<uint64_t>(count) > rest_.size() / size) {
      throw ArchiveError("a count runs past the end of its entry");
    }
    const std::string_view taken = rest_.substr(0, static_cast<size_t>(count) * size);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  template <class T>
  T number() {
    return load<T>(take(sizeof(T)).data());
  }

  std::string_view string() { return take(number<int32_t>()); }
  std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
};

}  // namespace troncon::engine
