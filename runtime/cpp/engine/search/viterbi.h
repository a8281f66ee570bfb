// The search for a choice's best labels, once each candidate has its own weight.
#pragma once

#include <vector>

#include "search/factor.h"

namespace troncon::engine {

constexpr size_t kMostStateful = 4;

// A candidate's weight once some factor rules it out. Other weights cannot bring it below half.
constexpr int32_t kBarred = 1 << 24;

inline bool is_barred(int32_t weight) { return weight >= kBarred / 2; }

struct Candidate {
  Label label;
  int32_t weight;
  uint32_t token;
};

// Token i has the candidates from `firsts[i]` to `firsts[i + 1]`. A separator has none.
struct Trellis {
  Buffer<Candidate> candidates;
  Buffer<uint32_t> firsts;
};

// A factor that has states, and the column that it reads, or null.
struct StatefulFactor {
  Factor* factor;
  const Value* input;
};

// Writes a column of the best labels. It fails if some sentence has no path.
bool find_best_labels(const Trellis& trellis, const std::vector<StatefulFactor>& factors,
                      Value* output);

}  // namespace troncon::engine
