// A growing run of output bytes, written with few checks.
#pragma once

#include <array>
#include <charconv>
#include <cstring>
#include <string_view>
#include <vector>

#include "containers/column.h"

namespace troncon::engine {

constexpr size_t kPadding = 32;

class Output {
 public:
  // A place to write `size` bytes, with `kPadding` to spare. `commit` keeps them.
  char* room(size_t size) {
    const size_t needed = size_ + size + kPadding;
    if (bytes_.size() < needed) bytes_.resize(2 * needed);
    return bytes_.data() + size_;
  }

  void commit(const char* end) { size_ = static_cast<size_t>(end - bytes_.data()); }

  Output& operator<<(std::string_view text) {
    size_ += text.copy(room(text.size()), text.size());
    return *this;
  }

  Output& operator<<(size_t number) {
    constexpr size_t kDigits = 20;
    char* const at = room(kDigits);
    commit(std::to_chars(at, at + kDigits, number).ptr);
    return *this;
  }

  std::string_view view() const { return {bytes_.data(), size_}; }
  size_t size() const { return size_; }

  void clear() {
    size_ = 0;
    number_slots.clear();
  }

  // Where sentence numbers go, which a thread cannot know while it writes.
  std::vector<size_t> number_slots;

 private:
  Buffer<char> bytes_;
  size_t size_ = 0;
};

// Copies between places that have `kPadding` bytes to spare, and returns the copy's end.
inline char* copy_padded(char* at, std::string_view text) {
  if (text.size() <= kPadding) {
    std::memcpy(at, text.data(), kPadding);
  } else {
    std::memcpy(at, text.data(), text.size());
  }
  return at + text.size();
}

}  // namespace troncon::engine
