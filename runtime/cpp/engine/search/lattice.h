// The shortest paths through an FST for one input, found by following every live state.
#pragma once

#include <vector>

#include "archive/fst.h"
#include "containers/column.h"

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
    uint8_t written;  // The most labels that a best way has written, up to 2, if they are counted.
  };

  Lattice(const Fst& fst, bool counts_labels) : fst_(fst), counts_labels_(counts_labels) {}

  // The steps of a search. Seeds are the first nodes. The frontier is the nodes of the last step.
  void clear();
  void seed(StateId state, Cost cost, uint8_t written) {
    nodes_.push_back({cost, state, kRoot, 0, false, written});
  }
  void read(Label label);
  void follow_epsilons();
  uint32_t frontier() const { return frontier_; }
  const std::vector<Node>& nodes() const { return nodes_; }

 private:
  uint32_t find(StateId state);
  void reach(uint32_t from, Arc arc);

  const Fst& fst_;
  bool counts_labels_;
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
