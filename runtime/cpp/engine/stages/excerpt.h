// Some sentences of a batch, as a batch of their own.
#pragma once

#include <vector>

#include "containers/column.h"

namespace troncon::engine {

class Excerpt {
 public:
  // Takes the sentences in which some token's label is 0.
  void take_unlabelled(const Tokens& whole, const Value* labels);

  const Tokens& tokens() const { return tokens_; }

  // Between a column of the whole batch and one of the excerpt.
  void copy_out(const Value* whole, Value* own) const;
  void copy_back(const Value* own, Value* whole) const;

 private:
  std::vector<Span> sentences_;  // Their tokens in the whole batch, with the separator after each.
  Tokens tokens_;                // With no spans, since no stage reads those.
};

}  // namespace troncon::engine
