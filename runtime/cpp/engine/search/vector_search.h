// The best labels under two small factors, such as counters. The scores of all pairs of their
// states advance together in a few vector registers, so no paths are kept and few branches are
// taken.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "search/small_factor.h"
#include "search/trellis.h"

namespace troncon::engine {

class VectorSearch {
 public:
  // Nothing, unless the processor has AVX2 and the factors are small enough.
  static std::optional<VectorSearch> of(Factor& narrow, Factor& wide, Label labels);

  // Writes a column of the best labels. It declines if a score may not fit 16 bits.
  bool run(const Trellis& trellis, const Value* narrow_input, const Value* wide_input,
           Value* output);

 private:
  static constexpr size_t kRows = 3;
  static constexpr size_t kLanes = 16;

  // By the narrow factor's state, then the wide one's: the least cost to the sentence's end.
  struct alignas(32) Scores {
    std::array<std::array<int16_t, kLanes>, kRows> rows;
  };

  // A shuffle takes each byte from one half of a row, so the wide factor's moves need two.
  struct alignas(32) Shuffles {
    std::array<std::array<uint8_t, 2 * kLanes>, 2> halves;
  };

  VectorSearch(SmallFactor<kRows> narrow, SmallFactor<kLanes> wide, Label labels);

  const Scores* score(const Trellis& trellis, const Value* narrow_input, const Value* wide_input);

  SmallFactor<kRows> narrow_;
  SmallFactor<kLanes> wide_;
  std::vector<Shuffles> shuffles_;  // By the wide factor's cell.
  std::vector<Scores> scores_;      // After each token that has rivals, from the last to the first.
};

}  // namespace troncon::engine
