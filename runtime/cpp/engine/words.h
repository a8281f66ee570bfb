// Numbers the distinct texts of tokens, so that work on a word is done once.
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "column.h"
#include "cursor.h"
#include "memo.h"

namespace troncon::engine {

// Strings by number. Number 0 is empty. Each can be read `kPadding` bytes past its start.
class Strings {
 public:
  static constexpr size_t kPadding = 32;

  Strings() { clear(); }

  std::string_view operator[](Value number) const {
    return {bytes_.data() + ends_[number], ends_[number + 1] - ends_[number]};
  }

  Value add(std::string_view text) {
    const size_t end = ends_.back();
    if (bytes_.size() < end + text.size() + kPadding)
      bytes_.resize(2 * (end + text.size() + kPadding));
    text.copy(&bytes_[end], text.size());
    ends_.push_back(static_cast<uint32_t>(end + text.size()));
    return static_cast<Value>(size() - 1);
  }

  void clear() {
    ends_.assign(2, 0);
    bytes_.resize(std::max(bytes_.size(), kPadding));
  }

  size_t size() const { return ends_.size() - 1; }
  size_t byte_count() const { return ends_.back(); }

 private:
  std::string bytes_;
  std::vector<uint32_t> ends_;
};

class Words {
 public:
  Words() { clear(); }

  // `readable` says how many bytes can be read from the start of `text`, which is not empty.
  Value number(std::string_view text, size_t readable) {
    const Key key =
        text.size() < sizeof(Key) && readable >= sizeof(Key) ? short_key(text) : any_key(text);
    for (size_t slot = first_slot(key);; slot = (slot + 1) & (slots_.size() - 1)) {
      const Value found = slots_[slot];
      if (keys_[found] == key && (text.size() < sizeof(Key) || texts_[found] == text)) return found;
      if (found == 0) return add(text, key, slot);
    }
  }

  const Strings& texts() const { return texts_; }
  size_t size() const { return texts_.size(); }
  void clear();

 private:
  // A short word's bytes and length, or a hash of a long word.
  struct Key {
    uint64_t low;
    uint64_t high;

    bool operator==(Key other) const { return ((low ^ other.low) | (high ^ other.high)) == 0; }
  };

  static Key short_key(std::string_view text) {
    // The first `size` bytes of a window that starts at `16 - size` are ones.
    static constexpr std::array<uint64_t, 4> kMasks{UINT64_MAX, UINT64_MAX, 0, 0};
    const auto mask =
        load<Key>(reinterpret_cast<const char*>(kMasks.data()) + sizeof(Key) - text.size());
    const auto bytes = load<Key>(text.data());  // NOLINT(bugprone-suspicious-stringview-data-usage)
    return {bytes.low & mask.low, (bytes.high & mask.high) | uint64_t{text.size()} << 56U};
  }

  static Key any_key(std::string_view text);

  size_t first_slot(Key key) const {
    const uint64_t mixed = (key.low ^ key.high * kGoldenRatio) * kGoldenRatio;
    return ((mixed ^ mixed >> 32U) * kGoldenRatio) >> shift_;
  }

  Value add(std::string_view text, Key key, size_t slot);

  Strings texts_;
  std::vector<Key> keys_;
  std::vector<Value> slots_;
  unsigned shift_ = 0;
};

}  // namespace troncon::engine
