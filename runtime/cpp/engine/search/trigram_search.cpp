#include "search/trigram_search.h"

#include <algorithm>
#include <array>
#include <utility>

namespace troncon::engine {
namespace {

// The search goes from the last token to the first. A token has a score for each pair of candidates
// of the two tokens before it: the least cost from there on, times `kMostCandidates`, plus the
// first of its own candidates that gives that cost. So ties go to the labels first in dictionary
// order.
using Score = int64_t;
constexpr Score kMostCandidates = 64;
constexpr size_t kMostScores = 1 << 20;

size_t candidate_in(Score score) { return static_cast<uint64_t>(score) % kMostCandidates; }
Score cost_in(Score score) { return score - static_cast<Score>(candidate_in(score)); }

// A shape is the numbers of candidates of three tokens. Up to this many, each has its own code.
constexpr uint32_t kUnrolled = 4;
constexpr uint32_t kSizes = kUnrolled + 1;  // With 0, for any larger number.

struct Tables {
  const Candidate* candidates;
  const uint32_t* classes;
  const int16_t* pairs;
  const int16_t* triples;
  size_t label_count;
  size_t class_count;
};

// Scores the last of three tokens, just before the scores of the next one, and gives their place.
template <size_t kFirsts, size_t kSeconds, size_t kThirds>
Score* score(const Tables& tables, const Offer* offers, Score* next) {
  const size_t firsts = kFirsts != 0 ? kFirsts : offers[0].size;
  const size_t seconds = kSeconds != 0 ? kSeconds : offers[1].size;
  const size_t thirds = kThirds != 0 ? kThirds : offers[2].size;
  const Candidate* const first = tables.candidates + offers[0].begin;
  const Candidate* const second = tables.candidates + offers[1].begin;
  const Candidate* const third = tables.candidates + offers[2].begin;
  const size_t count = tables.class_count;
  Score* const scores = next - firsts * seconds;
  std::array<Score, kThirds != 0 ? kThirds : kMostCandidates> onward;
  for (size_t middle = 0; middle < seconds; ++middle) {
    const int16_t* const pairs = tables.pairs + second[middle].label * tables.label_count;
    for (size_t last = 0; last < thirds; ++last) {
      const Score weight = Score{third[last].weight} + pairs[third[last].label];
      onward[last] = cost_in(next[middle * thirds + last]) + weight * kMostCandidates +
                     static_cast<Score>(last);
    }
    const int16_t* const rows = tables.triples + tables.classes[second[middle].label] * count;
    for (size_t start = 0; start < firsts; ++start) {
      const int16_t* const row = rows + tables.classes[first[start].label] * count * count;
      Score least = INT64_MAX;
      for (size_t last = 0; last < thirds; ++last) {
        const Score weight = row[tables.classes[third[last].label]];
        least = std::min(least, onward[last] + weight * kMostCandidates);
      }
      scores[start * seconds + middle] = least;
    }
  }
  return scores;
}

template <size_t... kShapes>
constexpr auto scorers(std::index_sequence<kShapes...> /*shapes*/) {
  return std::array{
      &score<kShapes / (kSizes * kSizes), kShapes / kSizes % kSizes, kShapes % kSizes>...};
}

}  // namespace

bool TrigramSearch::run(const Trellis& trellis, Value* output) {
  static constexpr auto kScorers = scorers(std::make_index_sequence<kSizes * kSizes * kSizes>());
  const Offer* const offers = trellis.offers.data();
  const size_t size = trellis.offers.size();
  shapes_.resize(size);
  uint8_t* const shapes = shapes_.data();
  size_t total = 2;
  uint32_t most = 0;
  for (size_t token = 1; token < size; ++token) {
    total += size_t{offers[token - 1].size} * offers[token].size;
    most = std::max(most, offers[token].size);
  }
  if (most > kMostCandidates || total > kMostScores) return false;
  const auto digit = [&](size_t token) {
    return offers[token].size * (offers[token].size < kSizes);
  };
  for (size_t token = 2; token < size; ++token) {
    shapes[token] = static_cast<uint8_t>((digit(token - 2) * kSizes + digit(token - 1)) * kSizes +
                                         digit(token));
  }

  const Tables tables{trellis.candidates.data(), trigrams_.classes.data(), trigrams_.pairs.data(),
                      trigrams_.triples.data(),  trigrams_.label_count,    trigrams_.class_count};
  scores_.resize(total);
  Score* scores = scores_.data() + total - offers[size - 2].size;
  std::fill_n(scores, offers[size - 2].size, 0);
  for (size_t token = size - 1; token > 1; --token)
    scores = kScorers[shapes[token]](tables, offers + token - 2, scores);
  scores = score<1, 1, 0>(tables, std::array{offers[0], offers[0], offers[1]}.data(), scores);

  size_t pair = 0;
  size_t pairs = 1;
  size_t last = 0;
  output[0] = 0;
  for (size_t token = 1; token < size; ++token) {
    const size_t chosen = candidate_in(scores[pair]);
    output[token] = tables.candidates[offers[token].begin + chosen].label;
    scores += std::exchange(pairs, size_t{offers[token - 1].size} * offers[token].size);
    pair = std::exchange(last, chosen) * offers[token].size + chosen;
  }
  return true;
}

}  // namespace troncon::engine
