// Runs a grammar's stages on a batch of tokens, each stage only when its tier is asked for.
// A cascade holds a cache, so it belongs to one thread at a time.
#pragma once

#include "search/bimachine.h"
#include "stages/excerpt.h"
#include "stages/fusion.h"
#include "stages/word_cache.h"

namespace troncon::engine {

class Cascade {
 public:
  Cascade(const Grammar& grammar, const Overrides& overrides);

  WordCache& cache() { return cache_; }

  // Starts on a batch. The tokens must stay as they are while its columns are run.
  // In a large batch, the columns that only lead to those `wanted` share their memory.
  void bind(const Tokens& tokens, const std::vector<TierId>& wanted = {});
  // It stays until the next batch.
  const Column& column(TierId tier);
  // The same, by a few passes where all that leads to the tier is tables, and no other is wanted.
  const Column& fused_column(TierId tier);

  // Sets a column, in place of its stage. For labels, `values` are their names. A choice still
  // takes its lexical factors from the words.
  void impose(TierId tier, const std::vector<std::string>& values);

  std::vector<std::vector<Weighing>> weigh(TierId tier);

 private:
  // A means that learns as it goes, and may fail. It is then made anew, unless it failed early.
  template <class Means>
  struct Shortcut {
    std::unique_ptr<Means> means;
    bool is_ruled_out = false;
    size_t tokens = 0;  // That `means` has run.

    template <class Make, class Run>
    bool take(size_t size, Make make, Run run);
  };

  struct Slot {
    Shortcut<Fusion> fusion;
    Shortcut<Bimachine> bimachine;
    Column column;
    std::vector<Column> shifted;
    Inputs inputs;
    size_t batch = 0;         // That `column` belongs to.
    size_t readers = 0;       // Reads of the tier by other stages.
    size_t readers_left = 0;  // In this batch. At 0, the column's memory is lent to another.
    size_t planned = 0;       // The batch in which the stage is counted as a reader, until it runs.
  };

  Cascade(const Grammar& grammar, std::shared_ptr<WordCache> cache, Cascade* whole);

  const Column& run(TierId tier);
  bool run_on_excerpt(TierId tier);
  void find_own_tiers(TierId tier, std::vector<bool>& is_own) const;
  bool run_bimachine(TierId tier, const Inputs& inputs, Value* output);
  bool runs_by_root(TierId tier) const;
  const Runner& runner_of(TierId tier);
  const Inputs& run_inputs(const Runner& runner);
  void shift(Read read, Column& shifted);
  Value* make_room(Column& column);
  void give_back(Column& column);
  void release_inputs(TierId tier);

  const Grammar& grammar_;
  std::shared_ptr<WordCache> shared_cache_;
  WordCache& cache_;
  std::vector<Slot> slots_;
  const Tokens* tokens_ = nullptr;
  size_t batch_ = 0;
  size_t imposed_batch_ = 0;  // In this batch, lexical tiers may differ from their words' values.
  std::vector<Column> free_columns_;

  // An inner cascade runs an excerpt. It makes the tiers that are its own, and copies the others.
  std::unique_ptr<Cascade> inner_;
  Cascade* whole_;
  Excerpt excerpt_;
  std::vector<bool> is_own_;
};

}  // namespace troncon::engine
