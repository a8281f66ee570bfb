#include "search/subsets.h"

#include <algorithm>

namespace troncon::engine {

Subsets::Subsets(const Fst& fst, bool one_label) : fst_(fst), lattice_(fst, one_label) {
  members_.push({-1, fst.start(), 0});  // No other subset has a cost below 0.
  members_.close();
}

bool Subsets::is_full() const {
  constexpr size_t kMostItems = 250000;
  return std::max({steps_.hashed_count(), members_.items().size(), links_.items().size(),
                   outputs_.items().size()}) > kMostItems;
}

void Subsets::seed(uint32_t subset) {
  lattice_.clear();
  for (uint32_t index = 0; index < members_.size(subset); ++index) {
    const Member member = members_.items()[members_.begin(subset) + index];
    lattice_.seed(member.state, member.cost, static_cast<uint8_t>(member.written));
  }
  if (subset == kStart) lattice_.follow_epsilons();
}

size_t Subsets::search_rest(uint32_t subset, const Label* rest, uint32_t* trail) {
  seed(subset);
  size_t size = 0;
  while (rest[size] != kEnd) lattice_.read(rest[size++]);
  record_end();
  trail[size] = links_.begin(links_.close());
  if (passing_count_ < members_.size(subset)) {
    passing_count_ = members_.size(subset);
    for (uint32_t member = 0; member < passing_count_; ++member) links_.push({member, 0, 0});
    passing_ = links_.begin(links_.close());
  }
  std::fill_n(trail, size, passing_);
  return size + 1;
}

Step Subsets::learn(uint32_t subset, Label label) {
  seed(subset);
  Step taken{kStart, 0};
  if (label == kEnd) {
    record_end();
  } else {
    lattice_.read(label);
    taken.subset = record_frontier();
  }
  taken.links = links_.begin(links_.close());
  steps_.add(subset, label, taken);
  return taken;
}

// A state that can neither read nor end is no member.
uint32_t Subsets::record_frontier() {
  const std::vector<Lattice::Node>& nodes = lattice_.nodes();
  live_.clear();
  Cost least = kNever;
  for (uint32_t index = lattice_.frontier(); index < nodes.size(); ++index) {
    const StateId state = nodes[index].state;
    if (fst_.arcs(state).end > fst_.epsilons(state).end || fst_.final_cost(state) != kNever) {
      live_.push_back(index);
      least = std::min(least, nodes[index].cost);
    }
  }
  std::sort(live_.begin(), live_.end(),
            [&](uint32_t left, uint32_t right) { return nodes[left].state < nodes[right].state; });
  for (const uint32_t index : live_) {
    members_.push({nodes[index].cost - least, nodes[index].state, nodes[index].written});
    link_back(index, false);
  }
  if (live_.empty()) links_.push({0, kUnsure, 0});
  return members_.close();
}

void Subsets::record_end() {
  const std::vector<Lattice::Node>& nodes = lattice_.nodes();
  Cost least = kNever;
  uint32_t best = 0;
  bool tied = false;
  for (uint32_t index = lattice_.frontier(); index < nodes.size(); ++index) {
    const Cost last = fst_.final_cost(nodes[index].state);
    if (last == kNever || nodes[index].cost + last > least) continue;
    tied = nodes[index].cost + last == least;
    least = nodes[index].cost + last;
    best = index;
  }
  if (least == kNever) {
    links_.push({0, kUnsure, 0});
  } else {
    outputs_.push(kEnd);
    link_back(best, tied || nodes[best].written > 1);
  }
}

// Adds a node's link. Its output goes on from any labels that are already pushed.
void Subsets::link_back(uint32_t node, bool is_unsure) {
  const std::vector<Lattice::Node>& nodes = lattice_.nodes();
  for (; nodes[node].previous != Lattice::kRoot; node = nodes[node].previous) {
    is_unsure |= nodes[node].tied;
    if (nodes[node].output != 0) outputs_.push(nodes[node].output);
  }
  for (uint32_t index = 0; index < kPaddedOutput; ++index) outputs_.push(0);
  const uint32_t output = outputs_.close();
  const uint32_t length = outputs_.size(output) - kPaddedOutput;
  links_.push({node, is_unsure ? kUnsure : length, outputs_.begin(output)});
}

}  // namespace troncon::engine
