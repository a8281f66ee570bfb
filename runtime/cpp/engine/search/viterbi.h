// The search for a choice's best labels, once each candidate has its own weight.
#pragma once

#include <vector>

#include "search/leads.h"

namespace troncon::engine {

constexpr size_t kMostStateful = 4;

struct Candidate {
  Label label;
  int32_t weight;
};

// Some candidates in a list. A lone one is its label, where a separator's is 0.
struct Offer {
  uint32_t begin;
  uint32_t size;
};

// The list starts with every label at no weight, since a lone candidate needs none.
struct Trellis {
  Buffer<Candidate> candidates;
  Buffer<Offer> offers;  // By token.
};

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
