// Determinises a weighted FST as it is used: each step of a search is worked out once.
#pragma once

#include <vector>

#include "containers/interner.h"
#include "search/lattice.h"
#include "search/step_table.h"

namespace troncon::engine {

// Read as a label, it ends a string. Its step is written too, and leads back to the start.
constexpr Label kEnd = 0;

// A subset is a search's live states, its members, with their costs above the least.
class Subsets {
 public:
  // It has one member, and no step but that of `kEnd` leads to it.
  static constexpr uint32_t kStart = 0;

  // A link's output can be read this far, however short it is.
  static constexpr uint32_t kPaddedOutput = 4;

  // The length of a link that is tied with another, or has no path.
  static constexpr uint32_t kUnsure = UINT32_MAX;

  // How a member was reached from a member of the subset before.
  struct Link {
    uint32_t previous;
    uint32_t length;
    uint32_t output;  // Where it begins, last label first.
  };

  // With `one_label`, a string that may have written two ends with an unsure link.
  Subsets(const Fst& fst, bool one_label);

  Step step(uint32_t subset, Label label) {
    if (const uint32_t cell = steps_.cell(subset, label)) return StepTable::unpack(cell);
    const Step* known = steps_.hashed(subset, label);
    return known != nullptr ? *known : learn(subset, label);
  }

  bool knows(uint32_t subset, Label label) const {
    return steps_.cell(subset, label) != 0 || steps_.hashed(subset, label) != nullptr;
  }

  // Searches the rest of a string, and keeps no subset. It writes the links of each of its steps,
  // and gives their number. All the output is on the last link.
  size_t search_rest(uint32_t subset, const Label* rest, uint32_t* trail);

  const StepTable& known_steps() const { return steps_; }
  uint32_t member_count(uint32_t subset) const { return members_.size(subset); }

  // A step may move both.
  const Link* links() const { return links_.items().data(); }
  const Label* outputs() const { return outputs_.items().data(); }

  // Whether it has grown so large that it should be made anew.
  bool is_full() const;

 private:
  struct Member {
    Cost cost;
    StateId state;
    uint32_t written;
  };

  void seed(uint32_t subset);
  Step learn(uint32_t subset, Label label);
  uint32_t record_frontier();
  void record_end();
  void link_back(uint32_t node, bool is_unsure);

  const Fst& fst_;
  Lattice lattice_;
  StepTable steps_;
  Interner<Member> members_;
  Interner<Link> links_;
  Interner<Label> outputs_;
  std::vector<uint32_t> live_;
  // Links that lead each member to itself and write nothing, and their number.
  uint32_t passing_ = 0;
  uint32_t passing_count_ = 0;
};

}  // namespace troncon::engine
