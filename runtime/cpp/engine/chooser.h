// Decodes a choice exactly: Viterbi search through the intersection of its factors.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "factor.h"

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
  void run(const std::vector<const Value*>& inputs, const Column& words, Value* output);

  // The candidates of each token, weighed with every other token's label as `chosen`.
  std::vector<std::vector<Weighing>> weigh(const std::vector<const Value*>& inputs,
                                           const Column& words, const Column& chosen);

  // To be called when words get new numbers.
  void forget_words();

 private:
  static constexpr size_t kMostStateful = 8;

  struct Candidate {
    Label label;
    int32_t weight;
  };

  struct Offer {
    uint32_t begin = 0;
    uint32_t size = UINT32_MAX;
  };

  // The best path to a label and a state of each stateful factor.
  template <size_t kStateful>
  struct Hypothesis {
    Cost cost;
    uint32_t previous;
    Label label;
    std::array<uint32_t, kStateful> states;
  };

  template <size_t kStateful>
  class Search;

  Offer offer(const std::vector<const Value*>& inputs, Value key);

  const Stage& stage_;
  std::vector<Factor> factors_;
  std::vector<bool> lexical_;
  std::vector<size_t> contextual_;
  std::vector<size_t> stateful_;
  std::vector<Offer> offers_;  // By word, or else by the label that the first factor reads.
  std::vector<Candidate> candidates_;
  std::vector<std::vector<Candidate>> first_candidates_;
};

}  // namespace troncon::engine
