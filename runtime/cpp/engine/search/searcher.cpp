#include "search/searcher.h"

#include <utility>

#include "stopwatch.h"

namespace troncon::engine {

Searcher::Searcher(std::vector<Factor*> factors, Label labels)
    : factors_(std::move(factors)), labels_(labels) {
  for (Factor* const factor : factors_) leads_.emplace_back(*factor);
}

void Searcher::expect(size_t tokens) {
  constexpr size_t kShortcutTokens = 1 << 14;  // Before these, its tables are not worth making.
  const size_t before = std::exchange(tokens_, tokens_ + tokens);
  if (before < kShortcutTokens && tokens_ >= kShortcutTokens) try_shortcuts();
  if (trigram_search_) trigram_search_->expect_many(tokens);
}

void Searcher::try_shortcuts() {
  const Stopwatch watch("making tables");
  if (auto trigrams = Trigrams::of(factors_, labels_)) {
    trigram_search_.emplace(std::move(*trigrams));
  } else if (factors_.size() == 2) {
    bigram_search_ = BigramSearch::of(*factors_[0], *factors_[1], labels_);
    vector_search_ = VectorSearch::of(*factors_[0], *factors_[1], labels_);
  }
}

bool Searcher::take_shortcut(const Trellis& trellis, const Inputs& inputs, Value* output) {
  if (trigram_search_) return trigram_search_->run(trellis, output);
  if (bigram_search_) return bigram_search_->run(trellis, inputs[1], output);
  return vector_search_ && vector_search_->run(trellis, inputs[0], inputs[1], output);
}

bool Searcher::run(const Trellis& trellis, const Inputs& inputs, Value* output) {
  if (take_shortcut(trellis, inputs, output)) return true;
  std::vector<StatefulFactor> searched(factors_.size());
  for (size_t index = 0; index < factors_.size(); ++index)
    searched[index] = {factors_[index], &leads_[index], inputs[index]};
  return find_best_labels(trellis, searched, output);
}

}  // namespace troncon::engine
