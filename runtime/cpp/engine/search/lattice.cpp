#include "search/lattice.h"

#include <algorithm>

namespace troncon::engine {
namespace {

constexpr uint32_t kSmallFrontier = 16;

}  // namespace

void Lattice::clear() {
  nodes_.clear();
  frontier_ = expanded_ = 0;
}

// The frontier's node of a state, or else the number of the next node, which must then be added.
inline uint32_t Lattice::find(StateId state) {
  const auto size = static_cast<uint32_t>(nodes_.size());
  if (node_of_.empty()) {
    uint32_t index = frontier_;
    while (index < size && nodes_[index].state != state) ++index;
    if (size - frontier_ < kSmallFrontier) return index;
    node_of_.resize(fst_.state_count());
    for (index = frontier_; index < size; ++index) node_of_[nodes_[index].state] = index;
  }
  uint32_t& noted = node_of_[state];
  if (noted - frontier_ >= size - frontier_ || nodes_[noted].state != state) noted = size;
  return noted;
}

inline void Lattice::reach(uint32_t from, Arc arc) {
  const bool counts = counts_labels_ && arc.output != 0 && nodes_[from].written < 2;
  const auto written = static_cast<uint8_t>(nodes_[from].written + (counts ? 1 : 0));
  const Node arrival{nodes_[from].cost + arc.cost(), arc.target, from, arc.output, false, written};
  const uint32_t index = find(arc.target);
  if (index == nodes_.size()) {
    fst_.expect(arc.target);
    nodes_.push_back(arrival);
  } else if (arrival.cost < nodes_[index].cost) {
    nodes_[index] = arrival;
    if (index < expanded_) improved_.push_back(index);
  } else if (arrival.cost == nodes_[index].cost) {
    nodes_[index].tied |= nodes_[index].previous != from || nodes_[index].output != arc.output;
    if (written > nodes_[index].written && index < expanded_) improved_.push_back(index);
    nodes_[index].written = std::max(nodes_[index].written, written);
  }
}

void Lattice::read(Label label) {
  const uint32_t begin = frontier_;
  frontier_ = expanded_ = static_cast<uint32_t>(nodes_.size());
  for (uint32_t from = begin; from < frontier_; ++from) {
    const ArcRange range = fst_.matching(nodes_[from].state, label);
    for (uint32_t index = range.begin; index < range.end; ++index) reach(from, fst_.arc(index));
  }
  follow_epsilons();
}

void Lattice::follow_epsilons() {
  for (uint32_t at = expanded_; at < nodes_.size(); ++at) fst_.expect_arcs(nodes_[at].state);
  // A node that changes after it was expanded is expanded again, in the order of a queue.
  for (size_t again = 0; expanded_ < nodes_.size() || again < improved_.size();) {
    const uint32_t from = expanded_ < nodes_.size() ? expanded_++ : improved_[again++];
    const ArcRange range = fst_.epsilons(nodes_[from].state);
    for (uint32_t index = range.begin; index < range.end; ++index) reach(from, fst_.arc(index));
  }
  improved_.clear();
}

}  // namespace troncon::engine
