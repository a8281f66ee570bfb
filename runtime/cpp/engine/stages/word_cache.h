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
  // The stage whose reads it takes. A table that only renames another's labels runs in its place.
  TierId reader = kText;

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
  // One table for `source` and for a word stage that reads nothing else, or null.
  const Runner* fused_runner(TierId tier, TierId source);

  const Strings& strings(TierId tier) const {
    return tier == kText ? words_.texts() : tiers_[tier].strings;
  }
  // Between a value and its string or its label's name. The label `_` is empty.
  std::string_view decode(TierId tier, Value value) const;
  Value encode(TierId tier, const std::string& text);

  // For a tier that is in a column, whose strings must keep their numbers.
  void keep_strings(TierId tier) { tiers_[tier].is_kept |= !grammar_.stage(tier).has_labels(); }

  // A word stage's value for every string that its root has had so far.
  const Column& by_root(TierId tier);
  // Writes that value for each of `roots`.
  void look_up(TierId tier, const Column& roots, Value* output);

  bool has_overrides() const { return !overrides_.values.empty(); }
  bool is_overridden(TierId tier) const {
    return has_overrides() && overrides_.values.count(tier) != 0;
  }
  // Puts the user's values in a column.
  void apply_overrides(TierId tier, const Column& words, Value* output);

  // Trims the cache if it is full, after which numbers may stand for other strings.
  void bound_memory(size_t text_bytes);
  // Counts the times that this has happened.
  size_t generation() const { return generation_; }

 private:
  struct Tier {
    Runner runner;
    Runner fused;
    Strings strings;                               // That it has written.
    mutable std::vector<std::string_view> labels;  // Once one is decoded.
    // The values for the root's strings from `first` on. Most tiers only lead to others, so
    // unless they are kept, their values and strings are dropped between batches.
    Column by_root;
    size_t first = 0;
    bool is_kept = false;
    WordLabels narrow;  // All values, once a batch has needed the column.
    Column overridden;  // By word: the user's value, or 0.
    Inputs inputs;
  };

  const Value* values_from(TierId tier, size_t first);
  void override_words(TierId tier, size_t first, size_t count, Value* output);
  void drop_passing_values();
  size_t memory() const;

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
