#include "words.h"

#include <functional>

namespace troncon::engine {

void Words::clear() {
  constexpr unsigned kFirstBits = 12;
  texts_.clear();
  keys_.assign(1, {0, 0});
  if (slots_.empty()) shift_ = 64 - kFirstBits;
  slots_.assign(size_t{1} << (64 - shift_), 0);
}

Words::Key Words::any_key(std::string_view text) {
  if (text.size() >= sizeof(Key)) return {std::hash<std::string_view>()(text), UINT64_MAX};
  std::array<char, sizeof(Key)> padded{};
  text.copy(padded.data(), text.size());
  return short_key({padded.data(), text.size()});
}

Value Words::add(std::string_view text, Key key, size_t slot) {
  const Value added = slots_[slot] = texts_.add(text);
  keys_.push_back(key);
  if (keys_.size() * 4 > slots_.size()) {
    --shift_;
    slots_.assign(slots_.size() * 2, 0);
    for (Value word = 1; word < keys_.size(); ++word) {
      size_t free = first_slot(keys_[word]);
      while (slots_[free] != 0) free = (free + 1) & (slots_.size() - 1);
      slots_[free] = word;
    }
  }
  return added;
}

}  // namespace troncon::engine
