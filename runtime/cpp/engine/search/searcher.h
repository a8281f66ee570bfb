// Finds a trellis's best labels by the quickest search that a choice's factors with states allow.
#pragma once

#include <optional>
#include <vector>

#include "search/bigram_search.h"
#include "search/trigram_search.h"
#include "search/vector_search.h"
#include "search/viterbi.h"

namespace troncon::engine {

class Searcher {
 public:
  Searcher(std::vector<Factor*> factors, Label labels);

  // Before the trellises of a batch.
  void expect(size_t tokens);

  // `inputs` are the columns that the factors read. It fails if some sentence has no path.
  bool run(const Trellis& trellis, const Inputs& inputs, Value* output);

 private:
  void try_shortcuts();
  bool take_shortcut(const Trellis& trellis, const Inputs& inputs, Value* output);

  std::vector<Factor*> factors_;
  Label labels_;
  std::vector<Leads> leads_;
  size_t tokens_ = 0;
  std::optional<TrigramSearch> trigram_search_;
  std::optional<BigramSearch> bigram_search_;
  std::optional<VectorSearch> vector_search_;
};

}  // namespace troncon::engine
