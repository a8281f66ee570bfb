// Runs a word or sentence stage that is no plain table, by the quickest search that fits it.
#pragma once

#include <memory>
#include <vector>

#include "archive/grammar.h"
#include "containers/strings.h"
#include "search/dictionary.h"
#include "search/transducer.h"
#include "search/walker.h"
#include "stages/word_results.h"

namespace troncon::engine {

class Applier {
 public:
  // Buffers that all stages share, so that they stay in the cache.
  struct Scratch {
    Column prefixes;
    Column unsettled;
    Column fresh;
    Column tokens;  // Those of the fresh that are still to be searched.
    Column numbers;
    Column ends;
    Labels input;
    Labels output;
    Transducer::Scratch steps;
    Walker::Scratch walks;
  };

  // The last read's values number strings of `read`, and the results are added to `written`.
  Applier(const Grammar& grammar, const Stage& stage, const Strings& read, Strings& written,
          Scratch& scratch);

  // For inputs that are all new.
  void run_new_words(const Inputs& inputs, size_t size, Value* output);

  // For columns, which have separators. A word's result is kept for the next time.
  void run_columns(const Inputs& inputs, size_t size, Value* output) {
    stage_.kind == Kind::kWord ? run_words(inputs, size, output)
                               : run_sentences(inputs, size, output);
  }

  void forget_words() { results_.clear(); }
  size_t memory() const { return results_.memory(); }

 private:
  void run_words(const Inputs& inputs, size_t size, Value* output);
  void run_sentences(const Inputs& inputs, size_t size, Value* output);
  const Value* find_prefixes(const Inputs& inputs, size_t size);
  void apply_to_tokens(const Inputs& inputs, Value* output);
  void count_towards_dictionary(size_t words);
  void look_up_tokens(const Value* lasts, Value* output);
  void walk_tokens(const Value* lasts, Value* output);
  size_t spell_tokens(const Inputs& inputs, const Value* tokens, size_t count);
  void transduce_tokens(const Value* tokens, Value* output);
  void turn(Labels& labels) const;

  const Grammar& grammar_;
  const Stage& stage_;
  const Strings* read_;  // Null if the last read is a label.
  Strings& written_;
  Scratch& scratch_;
  std::shared_ptr<const Fst> fst_;     // Until there is a dictionary, like the transducer.
  size_t words_until_dictionary_ = 0;  // Or 0, if none is to be tried.
  std::unique_ptr<Dictionary> dictionary_;
  std::unique_ptr<Walker> walker_;
  std::unique_ptr<Transducer> transducer_;
  WordResults results_;
};

}  // namespace troncon::engine
