// The labels that batches read by word, kept side by side: a rare word costs one cache miss in all,
// where a column for each tier would cost one each.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "column.h"

namespace troncon::engine {

class WordRows {
 public:
  static constexpr Value kMostValue = UINT16_MAX;

  // A tier's place in the rows, and the number of words whose value is there.
  struct Slot {
    std::optional<size_t> place;
    size_t filled = 0;
  };

  // Writes `values[word]` for each of `words`.
  void gather(Slot& slot, const Column& values, const Column& words, Value* output) {
    if (!slot.place) slot.place = places_++;
    const size_t place = *slot.place % kWidth;
    pages_.resize((places_ + kWidth - 1) / kWidth);
    Buffer<Row>& page = pages_[*slot.place / kWidth];
    if (page.size() < values.size()) page.resize(values.size());
    Row* const rows = page.data();
    for (; slot.filled < values.size(); ++slot.filled) {
      rows[slot.filled].values[place] = static_cast<uint16_t>(values[slot.filled]);
    }
    for (const Value word : words) *output++ = rows[word].values[place];
  }

 private:
  static constexpr size_t kWidth = 16;

  struct alignas(32) Row {
    std::array<uint16_t, kWidth> values;
  };

  std::vector<Buffer<Row>> pages_;
  size_t places_ = 0;
};

}  // namespace troncon::engine
