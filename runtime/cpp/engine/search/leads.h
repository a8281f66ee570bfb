// How far one path must lead another to stay ahead, whatever comes next.
#pragma once

#include <vector>

#include "search/factor.h"

namespace troncon::engine {

// For two states of a factor, the most that a path at the one behind can gain on a path at the one
// ahead, if both go on with the same labels. Each pair is worked out on first use.
class Leads {
 public:
  static constexpr int32_t kUnknown = INT16_MAX;
  static constexpr int32_t kEndless = INT16_MAX - 1;
  // A gain below this counts as this. So a sum of gains that holds either of the above is large.
  static constexpr int32_t kLeastGain = -4096;

  // Only a small factor has a table. In a large one, few leads are safe enough to pay for it.
  explicit Leads(Factor& factor);
  bool has_table() const { return !gains_.empty(); }

  // By the state behind.
  const int16_t* over(Factor::State ahead) const { return &gains_[size_t{ahead} * states_]; }
  int32_t find(Factor::State ahead, Factor::State behind, unsigned depth = 0);

 private:
  Cost most_gain(Factor::State ahead, Factor::State behind, unsigned depth);

  Factor& factor_;
  size_t states_;
  std::vector<int16_t> gains_;
};

}  // namespace troncon::engine
