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

  // A factor that is too large has no table, and no lead is safe.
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
