// The candidates of some sentences' tokens, each with its own weight.
#pragma once

#include "archive/fst.h"
#include "containers/column.h"

namespace troncon::engine {

struct Candidate {
  Label label;
  int32_t weight;
};

// Some candidates in a list, by rising label. A lone one is its label, where a separator's is 0.
struct Offer {
  uint32_t begin;
  uint32_t size;
};

// The list starts with every label at no weight, since a lone candidate needs none.
struct Trellis {
  Buffer<Candidate> candidates;
  Buffer<Offer> offers;  // By token. The first and the last are separators.
};

}  // namespace troncon::engine
