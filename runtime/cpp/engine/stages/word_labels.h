// A lexical tier's label for each word, in as few bytes as will do, so that they stay in the cache.
#pragma once

#include <algorithm>
#include <vector>

#include "archive/fst.h"
#include "containers/column.h"

namespace troncon::engine {

template <class Item>
void gather(const Item* items, const Column& indices, Value* output) {
#pragma GCC unroll 4
  for (const Value index : indices) *output++ = items[index];
}

class WordLabels {
 public:
  static constexpr Label kMostLabels = UINT16_MAX;

  size_t size() const { return bytes_.size() + pairs_.size(); }
  size_t memory() const { return bytes_.size() + 2 * pairs_.size(); }

  // Adds the labels of the next words. `most` bounds all labels, and is always the same.
  void add(const Value* labels, size_t count, Label most) {
    if (most <= UINT8_MAX) {
      bytes_.insert(bytes_.end(), labels, labels + count);
    } else {
      pairs_.insert(pairs_.end(), labels, labels + count);
    }
  }

  void look_up(const Column& words, Value* output) const {
    pairs_.empty() ? gather(bytes_.data(), words, output) : gather(pairs_.data(), words, output);
  }

  // Forgets the words from this number on.
  void keep(size_t count) {
    bytes_.resize(std::min(count, bytes_.size()));
    pairs_.resize(std::min(count, pairs_.size()));
  }

 private:
  std::vector<uint8_t> bytes_;
  std::vector<uint16_t> pairs_;
};

}  // namespace troncon::engine
