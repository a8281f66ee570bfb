// Decodes a choice exactly: Viterbi search through the intersection of its factors.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "search/searcher.h"
#include "stages/word_labels.h"
#include "stages/words.h"

namespace troncon::engine {

// A label that the first factor offers, and each factor's weight for it. None rules it out.
struct Weighing {
  Label label;
  std::vector<std::optional<Cost>> weights;
};

class Chooser {
 public:
  Chooser(const Grammar& grammar, const Stage& stage, const Words& words);

  // A lexical factor is summed once for each word. Its input is indexed by word, not by token.
  bool is_lexical(size_t part) const { return lexical_[part]; }

  // Such a factor takes the last step of its offset by itself, so its input is moved one less.
  bool peeks(size_t part) const { return peeks_[part] != 0; }

  // If so, `settle` writes the label of each word that has but one candidate, and 0 for the others.
  // It reads only the lexical inputs.
  bool settles_by_word() const {
    return lexical_[0] && stateful_.empty() && stage_.label_count() <= WordLabels::kMostLabels;
  }
  void settle(const Inputs& inputs, const Column& words, Value* output);

  // There is one input for each factor, null for an acceptor.
  void run(const Inputs& inputs, const Column& words, Value* output);

  // The candidates of each token, weighed with every other token's label as `chosen`.
  std::vector<std::vector<Weighing>> weigh(const Inputs& inputs, const Column& words,
                                           const Column& chosen);

  // Forgets the words from this number on.
  void keep_words(size_t count);

 private:
  static constexpr size_t kGroups = 6;

  const Value* input(const Inputs& inputs, size_t part) const {
    return inputs[part] != nullptr ? inputs[part] : zeros_.data();
  }

  void list_columns();
  void order_columns();
  Offer make_offer(const Inputs& inputs, Value key);
  void find_offers(const Inputs& inputs, const Value* keys, size_t size);
  template <size_t kCount>
  void weigh_contested(const Inputs& inputs, size_t first);
  void weigh_contested(const Inputs& inputs, size_t first);
  void take_cheapest(Value* output) const;

  const Stage& stage_;
  const Words& words_;
  std::vector<Factor> factors_;
  std::vector<bool> lexical_;
  std::vector<int> peeks_;
  std::vector<size_t> contextual_;
  std::vector<size_t> stateful_;
  // By word, or else by the label that the first factor reads. The size is 0 until it is made.
  std::vector<Offer> offers_;
  std::vector<Candidate> offered_;
  WordLabels lone_labels_;
  std::vector<std::vector<Candidate>> first_offers_;
  std::vector<uint32_t> columns_;  // By label, then by contextual factor.
  bool are_columns_ordered_ = false;
  Buffer<uint32_t> unsure_;  // The tokens not yet known to have one candidate.
  // Those that have several, by how many, so that the loops over them are foreseen.
  std::array<Buffer<uint32_t>, kGroups> contested_;
  Column zeros_;  // What an acceptor reads.
  Trellis trellis_;
  std::optional<Searcher> searcher_;  // Unless no factor has states.
};

}  // namespace troncon::engine
