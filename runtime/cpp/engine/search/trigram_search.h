// The best labels under trigrams. Every pair of neighbouring candidates is a path, so the search
// keeps no states and has no loop of unknown length, which makes it several times quicker.
#pragma once

#include "search/trellis.h"
#include "search/trigrams.h"

namespace troncon::engine {

class TrigramSearch {
 public:
  explicit TrigramSearch(Trigrams trigrams) : trigrams_(std::move(trigrams)) {}

  // Writes a column of the best labels. It declines a trellis that has too many candidates.
  bool run(const Trellis& trellis, Value* output);

  void expect_many(size_t tokens) const {
    warm(trigrams_.pairs, tokens);
    warm(trigrams_.triples, tokens);
  }

 private:
  Trigrams trigrams_;
  Buffer<uint8_t> shapes_;
  Buffer<int64_t> scores_;
};

}  // namespace troncon::engine
