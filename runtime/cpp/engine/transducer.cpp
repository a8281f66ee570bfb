#include "transducer.h"

#include <algorithm>

namespace troncon::engine {
namespace {

// A larger FST is a dictionary, whose steps seldom repeat.
constexpr uint32_t kMostRememberedStates = 20000;
// The walker earns 1 for a success, and is dropped for good when failures have cost it all.
constexpr int kMostCredit = 256;
constexpr int kFailure = 8;
constexpr size_t kMostLinks = 1 << 18;

}  // namespace

Transducer::Transducer(const Fst& fst)
    : fst_(fst),
      walker_(fst),
      walker_credit_(kMostCredit),
      lattice_(fst),
      remembers_(fst.state_count() <= kMostRememberedStates) {
  forget();
}

void Transducer::forget() {
  steps_.clear();
  subset_numbers_.clear();
  subsets_.clear();
  members_.clear();
  links_.clear();
  outputs_.clear();
  lattice_.clear();
  lattice_.seed(fst_.start(), 0);
  lattice_.follow_epsilons();
  first_ = record_frontier();
}

bool Transducer::apply(const Labels& input, Labels& output) {
  if (!remembers_ && walker_credit_ > 0) {
    const bool found = walker_.search(input, output);
    walker_credit_ = found ? std::min(walker_credit_ + 1, kMostCredit) : walker_credit_ - kFailure;
    if (found) return true;
  }
  const Outcome outcome = remembers_ ? search(input, output) : lattice_.search(input, output);
  if (outcome == Outcome::kTied) break_tie(fst_, input, output);
  return outcome != Outcome::kNone;
}

Outcome Transducer::search(const Labels& input, Labels& output) {
  if (links_.size() > kMostLinks) forget();
  std::vector<uint32_t>& path = path_;
  if (path.size() <= input.size()) path.resize(input.size() + 1);
  Step taken = first_;
  path[0] = taken.links;
  for (size_t index = 0; index < input.size(); ++index) {
    taken = step(taken.subset, input[index]);
    path[index + 1] = taken.links;
  }
  uint32_t member = 0;
  const Outcome outcome = best_member(taken.subset, member);
  if (outcome != Outcome::kFound) return outcome;
  // The output is written last label first. There is always room for one label per step left.
  output.resize(input.size() + 1);
  size_t size = 0;
  for (size_t index = input.size() + 1; index-- > 0;) {
    const Link each = links_[path[index] + member];
    if (each.tied != 0) return Outcome::kTied;
    if (each.length > 1) {
      output.resize(output.size() + each.length);
      std::copy_n(&outputs_[each.output], each.length, &output[size]);
    } else {
      output[size] = each.output;
    }
    size += each.length;
    member = each.previous;
  }
  output.resize(size);
  std::reverse(output.begin(), output.end());
  return Outcome::kFound;
}

Transducer::Step Transducer::learn(uint32_t subset, Label label) {
  lattice_.clear();
  for (uint32_t index = 0; index < subsets_[subset].size; ++index) {
    const Member& member = members_[subsets_[subset].members + index];
    lattice_.seed(member.state, member.cost);
  }
  lattice_.read(label);
  const Step taken = record_frontier();
  steps_.add(uint64_t{subset} << 32U | label, taken);
  return taken;
}

Transducer::Step Transducer::record_frontier() {
  const std::vector<Lattice::Node>& nodes = lattice_.nodes();
  std::vector<uint32_t>& live = scratch_;
  live.clear();
  Cost least = kNever;
  for (uint32_t index = lattice_.frontier(); index < nodes.size(); ++index) {
    const StateId state = nodes[index].state;
    if (fst_.arcs(state).end > fst_.epsilons(state).end || fst_.final_cost(state) != kNever) {
      live.push_back(index);
      least = std::min(least, nodes[index].cost);
    }
  }
  std::sort(live.begin(), live.end(),
            [&](uint32_t left, uint32_t right) { return nodes[left].state < nodes[right].state; });

  const auto links = static_cast<uint32_t>(links_.size());
  for (uint32_t index : live) {
    members_.push_back({nodes[index].cost - least, nodes[index].state});
    const size_t begin = outputs_.size();
    bool tied = false;
    for (; nodes[index].previous != Lattice::kRoot; index = nodes[index].previous) {
      tied |= nodes[index].tied;
      if (nodes[index].output != 0) outputs_.push_back(nodes[index].output);
    }
    Link added{index, static_cast<uint32_t>(outputs_.size() - begin), tied ? 1U : 0U,
               static_cast<uint32_t>(begin)};
    if (added.length == 1) {
      added.output = outputs_.back();
      outputs_.pop_back();
    }
    links_.push_back(added);
  }
  return {subset_of_last(static_cast<uint32_t>(live.size())), links};
}

// The number of the subset made of the last members, which are dropped if it is not new.
uint32_t Transducer::subset_of_last(uint32_t size) {
  const auto begin = members_.end() - size;
  uint64_t hash = 0;
  for (auto member = begin; member != members_.end(); ++member) {
    hash = (hash + member->state + (static_cast<uint64_t>(member->cost) << 32U) + 1) * kGoldenRatio;
    hash ^= hash >> 29U;
  }
  const auto same = [](Member left, Member right) {
    return left.state == right.state && left.cost == right.cost;
  };
  // Two subsets with one hash take successive keys.
  for (hash |= 1U; const uint32_t* known = subset_numbers_.find(hash); hash += 2) {
    const Subset& other = subsets_[*known];
    if (other.size == size &&
        std::equal(begin, members_.end(), members_.begin() + other.members, same)) {
      members_.erase(begin, members_.end());
      return *known;
    }
  }

  Subset added{static_cast<uint32_t>(begin - members_.begin()), size, 0, Outcome::kNone};
  Cost least = kNever;
  for (uint32_t index = 0; index < size; ++index) {
    const Cost last = fst_.final_cost(begin[index].state);
    if (last == kNever || begin[index].cost + last > least) continue;
    added.outcome = begin[index].cost + last == least ? Outcome::kTied : Outcome::kFound;
    added.best = index;
    least = begin[index].cost + last;
  }
  const auto number = static_cast<uint32_t>(subsets_.size());
  subset_numbers_.add(hash, number);
  subsets_.push_back(added);
  return number;
}

}  // namespace troncon::engine
