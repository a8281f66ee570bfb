// A lexical tier's label for each word, in as few bytes as will do, so that they stay in the cache.
#pragma once

#include <algorithm>
#include <vector>

#include "containers/column.h"

namespace troncon::engine {

class WordLabels {
 public:
  // Writes `values[word]` for each of `words`. No value is above `most`.
  void gather(const Column& values, Value most, const Column& words, Value* output) {
    if (most <= UINT8_MAX) {
      look_up(update(bytes_, values), words, output);
    } else if (most <= UINT16_MAX) {
      look_up(update(pairs_, values), words, output);
    } else {
      look_up(values.data(), words, output);
    }
  }

  // Forgets the words from this number on.
  void keep(size_t count) {
    bytes_.resize(std::min(count, bytes_.size()));
    pairs_.resize(std::min(count, pairs_.size()));
  }

 private:
  template <class Narrow>
  static const Narrow* update(std::vector<Narrow>& copy, const Column& values) {
    copy.insert(copy.end(), values.data() + copy.size(), values.data() + values.size());
    return copy.data();
  }

  template <class Narrow>
  static void look_up(const Narrow* values, const Column& words, Value* output) {
    for (const Value word : words) *output++ = values[word];
  }

  std::vector<uint8_t> bytes_;
  std::vector<uint16_t> pairs_;
};

}  // namespace troncon::engine
