// All the tables that lead from words and gaps to one tier, fused into a few passes. A pass runs
// the tables of one direction as a single machine, whose symbols stand for lists of labels.
#pragma once

#include <memory>
#include <vector>

#include "containers/interner.h"
#include "search/lazy_machine.h"
#include "stages/word_cache.h"

namespace troncon::engine {

class Fusion {
 public:
  // Null, unless tables that read no neighbour make the tier from gaps and lexical labels alone.
  static std::unique_ptr<Fusion> of(const Grammar& grammar, WordCache& cache, TierId tier);

  Fusion(const Grammar& grammar, WordCache& cache) : grammar_(grammar), cache_(cache) {}

  // It fails once it has met too many states or symbols, and is then of no more use.
  bool run(const Tokens& tokens, Column& spare, Value* output);

 private:
  // Lists of labels, one for each of some tiers. The list of separators has the number 0.
  struct Symbols {
    std::vector<TierId> tiers;
    Interner<Label> lists;
  };

  struct Pass {
    explicit Pass(bool backward) : machine(backward) {}

    std::vector<TierId> stages;
    Interner<uint32_t> states;  // Lists of the stages' rows.
    Symbols written;
    LazyMachine machine;
  };

  void plan(const std::vector<TierId>& stages);
  std::vector<size_t> passes_of(const std::vector<TierId>& stages, bool first_backward) const;
  bool note_new_words();
  LazyMachine::Move learn(size_t index, uint32_t state, Value read);
  Value number(Symbols& symbols);
  void recall(const Symbols& symbols, Value symbol);

  const Grammar& grammar_;
  WordCache& cache_;
  TierId gap_ = kText;
  Value gap_count_ = 0;  // With the separator. The first pass reads a word's symbol and its gap.
  Symbols lexical_;
  std::vector<uint16_t> by_word_;
  size_t generation_ = 0;
  std::vector<Pass> passes_;
  std::vector<Label> labels_;  // By tier, while a move is learned.
};

}  // namespace troncon::engine
