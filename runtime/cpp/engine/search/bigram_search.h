// The best labels under bigrams and one factor with a few states. Each candidate is scored for all
// of those states at once, so no paths are kept or merged.
#pragma once

#include <array>
#include <optional>
#include <vector>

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

  struct Moves {
    ByState weights;
    std::array<uint8_t, kMostStates> targets;
  };

  explicit BigramSearch(Trigrams bigrams) : bigrams_(std::move(bigrams)) {}

  const Moves& moves_of(Value read, Label label) const {
    return moves_[rows_[read] + columns_[label]];
  }
  const int16_t* pairs_after(Label label) const {
    return &bigrams_.pairs[label * bigrams_.label_count];
  }
  void score(const Trellis& trellis, const Value* input);

  Trigrams bigrams_;
  std::vector<uint32_t> rows_;
  std::vector<uint32_t> columns_;
  std::vector<Moves> moves_;
  ByState final_costs_{};
  // For each candidate of each token: by the state before it, the least cost to the sentence's end.
  Buffer<ByState> scores_;
};

}  // namespace troncon::engine
