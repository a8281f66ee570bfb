// A weighted FST that writes one label for each label read, as two deterministic passes. The first
// goes backward, and finds the best arc from each state that can still end. The second takes them.
#pragma once

#include <memory>
#include <vector>

#include "archive/grammar.h"
#include "containers/interner.h"
#include "search/lazy_machine.h"

namespace troncon::engine {

class Bimachine {
 public:
  // Null, unless the stage reads one tier forward, and each of its arcs reads and writes.
  static std::unique_ptr<Bimachine> of(const Grammar& grammar, const Stage& stage);

  // It fails where a search is needed: with no path, or with a tie that one label does not break.
  // After that it is of no more use.
  bool run(const Value* input, size_t size, Value* output);

 private:
  // An arc. States are numbered so that the start is 0.
  struct Step {
    StateId source;
    Label output;
    StateId target;
  };

  struct WeighedStep {
    Step step;
    int32_t weight;
  };

  // A state from which the rest of a sentence can be read, with its cost above the least.
  struct Ending {
    StateId state;
    int32_t cost;
  };

  LazyMachine::Move look_back(uint32_t endings, Label read);
  LazyMachine::Move take_step(StateId state, uint32_t steps) const;

  std::vector<std::vector<WeighedStep>> steps_by_input_;  // By source, then by output.
  Interner<Ending> endings_;
  Interner<Step> best_steps_;
  LazyMachine backward_{true};
  LazyMachine forward_{false};
  std::vector<int32_t> costs_;  // By state, while a move is learned.
  std::vector<WeighedStep> best_;
  Column between_;
};

}  // namespace troncon::engine
