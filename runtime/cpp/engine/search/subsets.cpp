#include "search/subsets.h"

#include <algorithm>

namespace troncon::engine {

namespace {

constexpr uint32_t kEmpty = 1;  // The subset with no member.
constexpr Subsets::Link kUnsureLink{0, 0, Subsets::kUnsure};
constexpr uint32_t kUnsureLinks = 0;  // The list of that one link.

}  // namespace

Subsets::Subsets(const Fst& fst, Writes writes)
    : fst_(fst), writes_(writes), lattice_(fst, writes == Writes::kOneLabel) {
  members_.push({-1, fst.start(), 0});  // No other subset has a cost below 0.
  members_.close();
  members_.close();
  links_.push(kUnsureLink);
  links_.close();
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

bool Subsets::search(const Label* string, Labels& output) {
  seed(kStart);
  const Label* end = string;
  while (*end != kEnd) lattice_.read(*end++);
  Ending ending = best_ending();
  if (ending.node == Lattice::kRoot) return false;
  trace_back(ending, output);
  if (!ending.is_unsure) return true;
  output.clear();
  return search_with_ties(fst_, Labels(string, end), output);
}

Step Subsets::rare_step(uint32_t subset, Label label) {
  const Step* known = steps_.hashed(subset, label);
  return known != nullptr ? *known : learn(subset, label);
}

// In an FST as large as a dictionary, most subsets never come again. Until one has, its steps lead
// to the empty subset, and so to an unsure link.
Step Subsets::learn(uint32_t subset, Label label) {
  constexpr uint32_t kDictionaryStates = 30000;
  constexpr uint8_t kLeastVisits = 16;
  if (fst_.state_count() >= kDictionaryStates && subset > kEmpty) {
    if (visits_.size() <= subset) visits_.resize(subset + 1);
    if (visits_[subset] < kLeastVisits) {
      ++visits_[subset];
      return {label == kEnd ? kStart : kEmpty, kUnsureLinks};
    }
  }
  seed(subset);
  Step taken{kStart, 0};
  if (label == kEnd) {
    link_back(best_ending());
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
    link_back({index, false});
  }
  if (live_.empty()) links_.push(kUnsureLink);
  return members_.close();
}

Subsets::Ending Subsets::best_ending() const {
  const std::vector<Lattice::Node>& nodes = lattice_.nodes();
  Cost least = kNever;
  Ending best{Lattice::kRoot, true};
  for (uint32_t index = lattice_.frontier(); index < nodes.size(); ++index) {
    const Cost last = fst_.final_cost(nodes[index].state);
    if (last == kNever || nodes[index].cost + last > least) continue;
    best = {index, nodes[index].cost + last == least || nodes[index].written > 1};
    least = nodes[index].cost + last;
  }
  return best;
}

// Finds a path's output and any tie on its way, and gives its seed.
uint32_t Subsets::trace_back(Ending& ending, Labels& output) const {
  const std::vector<Lattice::Node>& nodes = lattice_.nodes();
  output.clear();
  uint32_t node = ending.node;
  for (; nodes[node].previous != Lattice::kRoot; node = nodes[node].previous) {
    ending.is_unsure |= nodes[node].tied;
    if (nodes[node].output != 0) output.push_back(nodes[node].output);
  }
  std::reverse(output.begin(), output.end());
  return node;
}

void Subsets::link_back(Ending ending) {
  const uint32_t member = ending.is_unsure ? 0 : trace_back(ending, traced_);
  const size_t length = traced_.size();
  if (ending.is_unsure || std::max<size_t>(member, length) >= kUnsure)
    return links_.push(kUnsureLink);
  uint32_t output = 0;
  if (length > (writes_ == Writes::kBytes ? kHeldBytes : 1)) {
    for (const Label label : traced_) outputs_.push(label);
    output = outputs_.begin(outputs_.close());
  } else if (writes_ == Writes::kBytes) {
    for (const Label label : traced_) output = output >> 8U | label << 24U;  // Little-endian.
  } else if (length == 1) {
    output = traced_[0];
  }
  links_.push({output, static_cast<uint16_t>(member), static_cast<uint16_t>(length)});
}

}  // namespace troncon::engine
