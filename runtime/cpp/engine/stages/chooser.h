// Decodes a choice exactly: Viterbi search through the intersection of its factors.
#pragma once

#include <optional>
#include <vector>

#include "search/viterbi.h"

namespace troncon::engine {

// A label that the first factor offers, and each factor's weight for it. None rules it out.
struct Weighing {
  Label label;
  std::vector<std::optional<Cost>> weights;
};

class Chooser {
 public:
  Chooser(const Grammar& grammar, const Stage& stage);

  // A lexical factor is summed once for each word. Its input is indexed by word, not by token.
  bool is_lexical(size_t part) const { return lexical_[part]; }

  // There is one input for each factor, null for an acceptor.
  void run(const Inputs& inputs, const Column& words, Value* output);

  // The candidates of each token, weighed with every other token's label as `chosen`.
  std::vector<std::vector<Weighing>> weigh(const Inputs& inputs, const Column& words,
                                           const Column& chosen);

  // Forgets the words from this number on.
  void keep_words(size_t count);

 private:
  struct Offer {
    uint32_t begin = 0;
    uint32_t size = 0;  // 0 until it is made.
  };

  struct Offered {
    Label label;
    int32_t weight;
  };

  Offer make_offer(const Inputs& inputs, Value key);
  void list_candidates(const Inputs& inputs, const Value* keys, size_t size);
  void add_context(Factor& factor, const Value* input);

  const Stage& stage_;
  std::vector<Factor> factors_;
  std::vector<bool> lexical_;
  std::vector<size_t> contextual_;
  std::vector<size_t> stateful_;
  std::vector<Offer> offers_;  // By word, or else by the label that the first factor reads.
  std::vector<Offered> offered_;
  std::vector<std::vector<Offered>> first_offers_;
  Buffer<Offer> token_offers_;
  Buffer<uint32_t> contested_;  // The candidates that have a rival.
  Trellis trellis_;
};

}  // namespace troncon::engine
