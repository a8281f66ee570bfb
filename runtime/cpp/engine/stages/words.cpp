#include "stages/words.h"

#include <algorithm>
#include <array>
#include <functional>

#include "archive/cursor.h"
#include "containers/memo.h"

namespace troncon::engine {

Words::Words() {
  constexpr unsigned kFirstBits = 12;
  shift_ = 64 - kFirstBits;
  fill_slots();
}

void Words::keep(size_t count) {
  texts_.keep(count);
  keys_.resize(texts_.size());
  fill_slots();
}

inline Words::Key Words::key_of(std::string_view text, Span span) {
  const size_t size = span.end - span.begin;
  const char* start = text.data() + span.begin;
  if (size >= sizeof(Key)) return {std::hash<std::string_view>()({start, size}), UINT64_MAX};
  std::array<char, sizeof(Key)> padded;
  if (text.size() - span.begin < sizeof(Key)) {
    padded = {};
    std::copy_n(start, size, padded.begin());
    start = padded.data();
  }
  // The first `size` bytes of a window that starts at `16 - size` are ones.
  static constexpr std::array<uint64_t, 4> kMasks{UINT64_MAX, UINT64_MAX, 0, 0};
  const auto mask = load<Key>(reinterpret_cast<const char*>(kMasks.data()) + sizeof(Key) - size);
  const auto bytes = load<Key>(start);
  return {bytes.low & mask.low, (bytes.high & mask.high) | uint64_t{size} << 56U};
}

inline size_t Words::first_slot(Key key) const {
  return ((key.low ^ (key.high ^ key.high >> 32U) * kGoldenRatio) * kGoldenRatio) >> shift_;
}

// The first two passes try each word's first slot without a branch, so their cache misses overlap.
void Words::number(std::string_view text, const Buffer<Span>& spans, Column& numbers) {
  const auto size = static_cast<uint32_t>(spans.size());
  batch_keys_.resize(size);
  unsure_.resize(size);
  Key* const keys = batch_keys_.data();
  Value* const output = numbers.data();
  for (uint32_t index = 0; index < size; ++index) {
    const Key key = keys[index] = key_of(text, spans[index]);
    output[index] = static_cast<Value>(first_slot(key));
  }
  for (uint32_t index = 0; index < size; ++index) output[index] = slots_[output[index]];
  size_t unsure = 0;
  for (uint32_t index = 0; index < size; ++index) {
    unsure_[unsure] = index;
    unsure += static_cast<size_t>(!(keys_[output[index]] == keys[index])) |
              static_cast<size_t>(keys[index].is_hash());
  }
  unsure_.resize(unsure);
  for (const uint32_t index : unsure_) {
    const std::string_view word =
        text.substr(spans[index].begin, spans[index].end - spans[index].begin);
    output[index] = word.empty() ? 0 : find_or_add(word, keys[index]);
  }
}

Value Words::number_phrase(std::string_view text, Value phrase) {
  return find_or_add(text, {std::hash<std::string_view>()(text), ~uint64_t{phrase}});
}

void Words::fill_slots() {
  slots_.assign(size_t{1} << (64 - shift_), 0);
  for (Value word = 1; word < keys_.size(); ++word) {
    size_t slot = first_slot(keys_[word]);
    while (slots_[slot] != 0) slot = (slot + 1) & (slots_.size() - 1);
    slots_[slot] = word;
  }
}

Value Words::find_or_add(std::string_view word, Key key) {
  size_t slot = first_slot(key);
  for (; slots_[slot] != 0; slot = (slot + 1) & (slots_.size() - 1)) {
    const Value found = slots_[slot];
    if (keys_[found] == key && (!key.is_hash() || texts_[found] == word)) return found;
  }
  const Value added = slots_[slot] = texts_.add(word);
  keys_.push_back(key);
  if (keys_.size() * 5 > slots_.size() * 2) {
    --shift_;
    fill_slots();
  }
  return added;
}

}  // namespace troncon::engine
