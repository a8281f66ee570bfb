// The best labels under bigrams and one factor with a few states. Each candidate is scored for all
// of those states at once, so no paths are kept or merged.
#pragma once

#include <array>
#include <optional>

#include "search/small_factor.h"
#include "search/trellis.h"
#include "search/trigrams.h"

namespace troncon::engine {

class BigramSearch {
 public:
  // Nothing, unless `bigrams` remembers only the last label, `memory` has few states, and neither
  // rules anything out.
  static std::optional<BigramSearch> of(Factor& bigrams, Factor& memory, Label labels);

  // Writes a column of the best labels. `input` is what `memory` reads. It declines a long trellis.
  bool run(const Trellis& trellis, const Value* input, Value* output);

 private:
  static constexpr size_t kMostStates = 8;
  using ByState = std::array<int32_t, kMostStates>;

  BigramSearch(Trigrams bigrams, SmallFactor<kMostStates> memory)
      : bigrams_(std::move(bigrams)), memory_(std::move(memory)) {}

  const int16_t* pairs_after(Label label) const {
    return &bigrams_.pairs[label * bigrams_.label_count];
  }
  void score(const Trellis& trellis, const Value* input);

  Trigrams bigrams_;
  SmallFactor<kMostStates> memory_;
  // For each candidate of each token: by the state before it, the least cost to the sentence's end.
  Buffer<ByState> scores_;
};

}  // namespace troncon::engine
