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

void Words::number(std::string_view text, const Buffer<Span>& spans, Column& numbers) {
  for (size_t first = 0; first < spans.size(); first += kPart) {
    const auto size = static_cast<uint32_t>(std::min(kPart, spans.size() - first));
    number_part(text, &spans[first], size, &numbers[first]);
  }
}

// Three passes try each word's first slot without a branch, and each fetches what the next reads.
void Words::number_part(std::string_view text, const Span* spans, uint32_t size, Value* output) {
  std::array<Key, kPart> keys;
  std::array<const Value*, kPart> firsts;
  std::array<uint32_t, kPart> unsure;
  const Key* const known = keys_.data();
  for (uint32_t index = 0; index < size; ++index) {
    const Key key = keys[index] = key_of(text, spans[index]);
    prefetch(firsts[index] = &slots_[first_slot(key)]);
  }
  for (uint32_t index = 0; index < size; ++index) prefetch(&known[output[index] = *firsts[index]]);
  size_t count = 0;
  for (uint32_t index = 0; index < size; ++index) {
    unsure[count] = index;
    count += static_cast<size_t>(!(known[output[index]] == keys[index])) |
             static_cast<size_t>(keys[index].is_hash());
  }
  for (size_t at = 0; at < count; ++at) {
    const uint32_t index = unsure[at];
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
