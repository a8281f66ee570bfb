// The search for a choice's best labels, once each candidate has its own weight.
#pragma once

#include <vector>

#include "search/leads.h"
#include "search/trellis.h"

namespace troncon::engine {

constexpr size_t kMostStateful = 4;

// A factor that has states, and the column that it reads.
struct StatefulFactor {
  Factor* factor;
  Leads* leads;
  const Value* input;
};

// Writes a column of the best labels. It fails if some sentence has no path.
bool find_best_labels(const Trellis& trellis, const std::vector<StatefulFactor>& factors,
                      Value* output);

}  // namespace troncon::engine
