// What outlives a batch: the words met so far, their values, and what each stage has learned.
#pragma once

#include "stages/applier.h"
#include "stages/chooser.h"
#include "stages/sequential.h"
#include "stages/word_labels.h"
#include "stages/words.h"

namespace troncon::engine {

// A user's lexicon. A word is listed by its key. A phrase is listed by its tokens' keys, with a
// space wherever they do not touch. A verbatim one, such as an emoji, is listed by a tab
// and its own text.
struct Overrides {
  std::unordered_map<TierId, std::unordered_map<std::string, std::string>> values;
  std::vector<std::string> phrases;  // Sorted, and numbered from 1.
};

// Runs a stage by the quickest of three means that fits it.
struct Runner {
  std::optional<Sequential> sequential;
  std::unique_ptr<Applier> applier;
  std::unique_ptr<Chooser> chooser;

  void run_columns(const Inputs& inputs, const Column& words, Value* output) const {
    if (chooser) return chooser->run(inputs, words, output);
    if (sequential) return sequential->run(inputs, output, words.size());
    applier->run_columns(inputs, words.size(), output);
  }
};

class WordCache {
 public:
  WordCache(const Grammar& grammar, const Overrides& overrides)
      : grammar_(grammar), overrides_(overrides), tiers_(grammar.size()) {}

  Words& words() { return words_; }
  const Runner& runner(TierId tier);

  const Strings& strings(TierId tier) const {
    return tier == kText ? words_.texts() : tiers_[tier].strings;
  }
  // Between a value and its string or its label's name. The label `_` is empty.
  std::string_view decode(TierId tier, Value value) const;
  Value encode(TierId tier, const std::string& text);

  // A word stage's value for every string that its root has had so far.
  const Column& by_root(TierId tier);
  // Writes that value for each of `roots`.
  void look_up(TierId tier, const Column& roots, Value* output);

  bool has_overrides() const { return !overrides_.values.empty(); }
  bool is_overridden(TierId tier) const {
    return has_overrides() && overrides_.values.count(tier) != 0;
  }
  void apply_overrides(TierId tier, const Value* words, const Value* keys, size_t size,
                       Value* output);

  // Trims the cache if it is full, after which numbers may stand for other strings.
  void bound_memory(size_t text_bytes);
  // Counts the times that this has happened.
  size_t generation() const { return generation_; }

 private:
  struct Tier {
    Runner runner;
    Strings strings;                               // That it has written.
    mutable std::vector<std::string_view> labels;  // Once one is decoded.
    Column by_root;
    WordLabels narrow;  // A copy of `by_root`, once a batch has needed the column.
    Inputs inputs;
  };

  const Grammar& grammar_;
  const Overrides& overrides_;
  Words words_;
  std::vector<Tier> tiers_;
  size_t generation_ = 0;
  size_t unweighed_ = 0;  // Bytes of text since the cache was last weighed.
  Applier::Scratch scratch_;
  std::string key_;
};

}  // namespace troncon::engine
