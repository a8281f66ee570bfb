// Determinises a weighted FST as it is used: each step of a search is worked out once.
#pragma once

#include <vector>

#include "containers/interner.h"
#include "search/lattice.h"
#include "search/step_table.h"

namespace troncon::engine {

// Read as a label, it ends a string. Its step leads back to the start.
constexpr Label kEnd = 0;

// What each string gives. With `kOneLabel`, one that may have written two ends with an unsure link.
enum class Writes : uint8_t { kOneLabel, kLabels, kBytes };

// A subset is a search's live states, its members, with their costs above the least.
class Subsets {
 public:
  // It has one member, and no step but that of `kEnd` leads to it.
  static constexpr uint32_t kStart = 0;

  static constexpr uint32_t kHeldBytes = 4;

  // The length of a link that is tied with another, or has no known path.
  static constexpr uint16_t kUnsure = UINT16_MAX;

  // How a member was reached from a member of the subset before.
  struct Link {
    // It holds one label, or ends with up to `kHeldBytes`. Any more begin here among `outputs`.
    uint32_t output;
    uint16_t previous;
    uint16_t length;
  };

  Subsets(const Fst& fst, Writes writes);

  Step step(uint32_t subset, Label label) {
    const uint32_t cell = steps_.cell(subset, label);
    return cell != 0 ? StepTable::unpack(cell) : rare_step(subset, label);
  }

  // A step that has no cell.
  Step rare_step(uint32_t subset, Label label);

  // Finds the best output of a string, and keeps nothing. It fails if there is none.
  bool search(const Label* string, Labels& output);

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

  // The last node of a path, or `Lattice::kRoot` if there is none.
  struct Ending {
    uint32_t node;
    bool is_unsure;
  };

  void seed(uint32_t subset);
  Step learn(uint32_t subset, Label label);
  uint32_t record_frontier();
  Ending best_ending() const;
  uint32_t trace_back(Ending& ending, Labels& output) const;
  void link_back(Ending ending);

  const Fst& fst_;
  Writes writes_;
  Lattice lattice_;
  StepTable steps_;
  Interner<Member> members_;
  Interner<Link> links_;
  Interner<Label> outputs_;
  std::vector<uint32_t> live_;
  Labels traced_;
  std::vector<uint8_t> visits_;  // By subset, in a large FST.
};

}  // namespace troncon::engine
