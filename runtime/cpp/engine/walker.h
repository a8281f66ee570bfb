// The shortest path through a nearly deterministic FST, found by trying one path at a time.
#pragma once

#include <vector>

#include "lattice.h"

namespace troncon::engine {

class Walker {
 public:
  explicit Walker(const Fst& fst) : fst_(fst) {}

  // Writes the best output, with ties broken. Fails if there is none, or too many paths to try.
  bool search(const Labels& input, Labels& output);

 private:
  // Arcs still to try, and the path so far.
  struct Fork {
    ArcRange arcs;
    uint32_t read;
    uint32_t written;
    Cost cost;
  };

  const Fst& fst_;
  std::vector<Fork> forks_;
  Labels written_;
};

}  // namespace troncon::engine
