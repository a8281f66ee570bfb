#include "search/bigram_search.h"

#include <algorithm>

namespace troncon::engine {
namespace {

// The scores of two states drift apart by at most two weights a token, so these fit 32 bits.
constexpr size_t kMostTokens = 1 << 14;
constexpr size_t kMostScores = 1 << 18;

}  // namespace

std::optional<BigramSearch> BigramSearch::of(Factor& bigrams, Factor& memory, Label labels) {
  auto small = SmallFactor<kMostStates>::of(memory, labels);
  std::optional<Trigrams> pairs = Trigrams::of({&bigrams}, labels);
  if (!small || !pairs || pairs->class_count > 1) return std::nullopt;
  return BigramSearch(std::move(*pairs), std::move(*small));
}

// Goes from the last token to the first. Each token's scores count from one of the next token's.
void BigramSearch::score(const Trellis& trellis, const Value* input) {
  ByState final_costs;
  std::copy_n(memory_.moves(0, 0).weights.begin(), kMostStates, final_costs.begin());
  ByState* scores = &scores_.back();
  *scores = final_costs;
  for (size_t token = trellis.offers.size() - 1; token-- > 0;) {
    const Offer offer = trellis.offers[token];
    const Offer next = trellis.offers[token + 1];
    const ByState* const later = scores;
    scores -= offer.size;
    if (offer.begin == 0) {
      *scores = final_costs;
      continue;
    }
    const Candidate* const following = &trellis.candidates[next.begin];
    for (uint32_t index = 0; index < offer.size; ++index) {
      const Candidate candidate = trellis.candidates[offer.begin + index];
      const int16_t* const pairs = pairs_after(candidate.label);
      ByState least;
      least.fill(INT32_MAX);
      for (uint32_t other = 0; other < next.size; ++other) {
        const int32_t pair = pairs[following[other].label];
#pragma GCC unroll 1  // So that it becomes vector instructions.
        for (size_t state = 0; state < kMostStates; ++state)
          least[state] = std::min(least[state], later[other][state] + pair);
      }
      const auto& moves = memory_.moves(input[token], candidate.label);
      const int32_t own = candidate.weight - later[0][0];
      for (size_t state = 0; state < kMostStates; ++state)
        scores[index][state] = own + moves.weights[state] + least[moves.targets[state]];
    }
  }
}

// Ties go to the first candidate, and so to the labels first in dictionary order.
bool BigramSearch::run(const Trellis& trellis, const Value* input, Value* output) {
  size_t total = 0;
  for (const Offer offer : trellis.offers) total += offer.size;
  if (trellis.offers.size() > kMostTokens || total > kMostScores) return false;
  scores_.resize(total);
  score(trellis, input);

  const ByState* scores = scores_.data();
  size_t state = 0;
  Label label = 0;
  for (size_t token = 0; token < trellis.offers.size(); ++token) {
    const Offer offer = trellis.offers[token];
    const int16_t* const pairs = pairs_after(label);
    int32_t least = INT32_MAX;
    for (uint32_t index = 0; index < offer.size; ++index, ++scores) {
      const Label rival = trellis.candidates[offer.begin + index].label;
      const int32_t cost = (*scores)[state] + pairs[rival];
      label = cost < least ? rival : label;
      least = std::min(least, cost);
    }
    output[token] = label;
    state = memory_.moves(input[token], label).targets[state];
  }
  return true;
}

}  // namespace troncon::engine
