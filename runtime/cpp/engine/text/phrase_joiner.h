// Makes one token of each phrase of a user's lexicon: the leftmost first, and there the longest.
#pragma once

#include "stages/cascade.h"

namespace troncon::engine {

class PhraseJoiner {
 public:
  PhraseJoiner(const Grammar& grammar, const Overrides& overrides, Cascade& cascade)
      : grammar_(grammar), phrases_(overrides.phrases), cascade_(cascade) {}

  bool has_phrases() const { return !phrases_.empty(); }

  // The cascade must be bound to `tokens`. In `carried`, unless it is empty, a phrase keeps the
  // value of its last token.
  void join(std::string_view text, Tokens& tokens, Column& carried);

 private:
  struct Match {
    Value phrase;  // Or 0.
    size_t last;
  };

  Match longest(const Tokens& tokens, const Column& keys, size_t first);

  const Grammar& grammar_;
  const std::vector<std::string>& phrases_;
  Cascade& cascade_;
  std::vector<bool> starts_none_;  // By word, once that is known.
  size_t generation_ = 0;
  std::string listed_;
};

}  // namespace troncon::engine
