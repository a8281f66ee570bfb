// Runs a grammar's stages on a batch of tokens, each stage only when its tier is asked for.
// A cascade holds caches, so it belongs to one thread at a time.
#pragma once

#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "applier.h"
#include "chooser.h"
#include "sequential.h"
#include "word_labels.h"
#include "words.h"

namespace troncon::engine {

// Three columns of equal length. Each has a separator before and after each sentence.
struct Tokens {
  Buffer<Span> spans;
  Column words;
  Column gaps;

  size_t size() const { return words.size(); }

  void resize(size_t size) {
    spans.resize(size);
    words.resize(size);
    gaps.resize(size);
  }

  void set(size_t index, Span span, Value word, Value gap) {
    spans[index] = span;
    words[index] = word;
    gaps[index] = gap;
  }

  void separate(size_t index) { set(index, {0, 0}, 0, 0); }
};

// A user's words: for a tier, the value that each key takes.
using Overrides = std::unordered_map<TierId, std::unordered_map<std::string, std::string>>;

class Cascade {
 public:
  Cascade(const Grammar& grammar, const Overrides& overrides);

  Words& words() { return words_; }

  // Trims the caches if they are full, after which numbers may stand for other strings.
  void bound_memory();
  // Counts the times that this has happened.
  size_t generation() const { return generation_; }

  // Starts on a batch. The tokens must stay as they are while its columns are run.
  void bind(const Tokens& tokens);
  // It stays until the next batch.
  const Column& column(TierId tier);

  // Sets a column, in place of its stage. For labels, `values` are their names. A choice still
  // takes its lexical factors from the words.
  void impose(TierId tier, const std::vector<std::string>& values);

  const Strings& strings(TierId tier) const {
    return tier == kText ? words_.texts() : runners_[tier].strings;
  }
  std::vector<std::vector<Weighing>> weigh(TierId tier);

 private:
  // What a stage keeps from batch to batch.
  struct Runner {
    bool prepared = false;
    std::optional<Sequential> sequential;
    std::unique_ptr<Applier> applier;
    std::unique_ptr<Chooser> chooser;
    Strings strings;    // That it has written.
    Column by_root;     // Of a word stage, by the value of its root.
    WordLabels narrow;  // A copy of `by_root`, once a batch has needed the column.
    Column column;
    std::vector<Column> shifted;
    std::vector<const Value*> inputs;
    size_t batch = 0;         // That `column` belongs to.
    size_t last_run = 0;      // The last batch in which the stage ran.
    size_t readers = 0;       // Reads of `column` by other stages.
    size_t readers_left = 0;  // In this batch. At 0, the column's memory is lent to another.
  };

  Runner& runner(TierId tier);
  const Column& run(TierId tier);
  void release_inputs(TierId tier);
  bool runs_by_root(TierId tier) const;
  const Column& by_root(TierId tier);
  Value* make_room(Column& column);
  void gather(TierId tier);
  void run_on_columns(TierId tier);
  void gather_inputs(TierId tier);
  void shift(Read read, Column& shifted);
  void apply_overrides(TierId tier, const Value* keys, size_t size, Value* output);
  Value encode(TierId tier, const std::string& value);

  const Grammar& grammar_;
  const Overrides& overrides_;
  std::vector<Runner> runners_;
  const Tokens* tokens_ = nullptr;
  size_t batch_ = 0;
  size_t imposed_batch_ = 0;  // In this batch, lexical tiers may differ from their words' values.
  size_t generation_ = 0;
  size_t unweighed_ = 0;  // Bytes of text since the caches were last weighed.
  Words words_;
  Column spare_;
  std::vector<Column> free_columns_;
  Applier::Scratch scratch_;
  std::string bytes_;
};

}  // namespace troncon::engine
