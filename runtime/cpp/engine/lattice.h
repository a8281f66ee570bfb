// The shortest paths through an FST for one input, found by following every live state.
#pragma once

#include <vector>

#include "column.h"
#include "fst.h"

namespace troncon::engine {

using Labels = Buffer<Label>;

class Lattice {
 public:
  static constexpr uint32_t kRoot = UINT32_MAX;

  // The best way to reach a state after some input.
  struct Node {
    Cost cost;
    StateId state;
    uint32_t previous;
    Label output;
    bool tied;
  };

  explicit Lattice(const Fst& fst) : fst_(fst) {}

  // The steps of a search. Seeds are the first nodes. The frontier is the nodes of the last step.
  void clear();
  void seed(StateId state, Cost cost) { nodes_.push_back({cost, state, kRoot, 0, false}); }
  void read(Label label);
  void follow_epsilons();
  uint32_t frontier() const { return frontier_; }
  const std::vector<Node>& nodes() const { return nodes_; }

 private:
  void reach(uint32_t from, Arc arc);

  const Fst& fst_;
  std::vector<Node> nodes_;
  std::vector<uint32_t> improved_;
  std::vector<uint32_t> node_of_;  // By state, once a frontier has grown large. It may be stale.
  uint32_t frontier_ = 0;
  uint32_t expanded_ = 0;
};

// Of all shortest paths, the output that comes first in dictionary order. It fails if there is
// none.
bool search_with_ties(const Fst& fst, const Labels& input, Labels& output);

}  // namespace troncon::engine
