// Applies any weighted FST. One that has few paths is walked. Otherwise a small one is determinised
// as it is used: each step of the search is remembered, and costs one look-up each way.
#pragma once

#include <vector>

#include "memo.h"
#include "walker.h"

namespace troncon::engine {

class Transducer {
 public:
  // A subset is a search's live states, its members, with their costs above the least.
  struct Step {
    uint32_t subset;
    uint32_t links;  // Where the links of its members begin.
  };

  // How a member was reached from a member of the subset before.
  struct Link {
    uint32_t previous;
    uint32_t length : 31;  // Of the output.
    uint32_t tied : 1;
    uint32_t output;  // The label itself, or where a longer output begins, last label first.
  };

  explicit Transducer(const Fst& fst);

  // Writes the best output, or returns false if the FST has no path for this input.
  bool apply(const Labels& input, Labels& output);

  // For callers that keep a faster table of steps. `apply` may forget all steps.
  Step first_step() const { return first_; }
  Step step(uint32_t subset, Label label) {
    const Step* known = steps_.find(uint64_t{subset} << 32U | label);
    return known != nullptr ? *known : learn(subset, label);
  }
  const Link& link(Step taken, uint32_t member) const { return links_[taken.links + member]; }
  uint32_t member_count(uint32_t subset) const { return subsets_[subset].size; }
  Outcome best_member(uint32_t subset, uint32_t& member) const {
    member = subsets_[subset].best;
    return subsets_[subset].outcome;
  }

 private:
  struct Member {
    Cost cost;
    StateId state;
  };

  struct Subset {
    uint32_t members;
    uint32_t size;
    uint32_t best;  // The member on which a path ends best.
    Outcome outcome;
  };

  void forget();
  Outcome search(const Labels& input, Labels& output);
  Step learn(uint32_t subset, Label label);
  Step record_frontier();
  uint32_t subset_of_last(uint32_t size);

  const Fst& fst_;
  Walker walker_;
  int walker_credit_;
  Lattice lattice_;
  bool remembers_;
  Step first_{};
  Memo<Step> steps_;
  Memo<uint32_t> subset_numbers_;
  std::vector<Subset> subsets_;
  std::vector<Member> members_;
  std::vector<Link> links_;
  Labels outputs_;
  std::vector<uint32_t> path_;
  std::vector<uint32_t> scratch_;
};

}  // namespace troncon::engine
