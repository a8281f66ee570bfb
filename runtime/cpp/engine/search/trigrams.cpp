#include "search/trigrams.h"

#include <cstdlib>
#include <numeric>

namespace troncon::engine {
namespace {

constexpr size_t kMostCells = 1 << 21;

// Adds what each of `labels` weighs from a state. It fails if one is ruled out, or if it leads
// elsewhere than it does from the state `twin`.
bool add_row(Factor& factor, Factor::State state, Factor::State twin,
             const std::vector<Label>& labels, int16_t* row) {
  for (const Label label : labels) {
    Cost weight = factor.final_cost(state);
    if (label != 0) {
      const Factor::Move move = factor.move(state, 0, label);
      if (move.state == Factor::kNoState || move.state != factor.move(twin, 0, label).state)
        return false;
      weight = move.weight;
    }
    if (weight == kNever || std::abs(weight + *row) > INT16_MAX) return false;
    *row = static_cast<int16_t>(*row + weight);
    ++row;
  }
  return true;
}

// The start's row must have been added, so that no label is ruled out there.
Factor::State state_after(Factor& factor, Factor::State state, Label label) {
  return label == 0 ? Factor::State{0} : factor.move(state, 0, label).state;
}

bool add_pairs(Factor& factor, Trigrams& trigrams) {
  std::vector<Label> labels(trigrams.label_count);
  std::iota(labels.begin(), labels.end(), 0);
  std::vector<int16_t> pairs = trigrams.pairs;
  for (const Label last : labels) {
    if (!add_row(factor, state_after(factor, 0, last), 0, labels, &pairs[last * labels.size()]))
      return false;
  }
  trigrams.pairs = std::move(pairs);
  return true;
}

bool set_triples(Factor& factor, Trigrams& trigrams) {
  std::vector<Label> samples{0};  // Of each class.
  for (Label label = 1; label < trigrams.label_count; ++label) {
    trigrams.classes[label] = factor.columns()[label] / factor.state_count() + 1;
    if (trigrams.classes[label] == samples.size()) samples.push_back(label);
  }
  const size_t count = trigrams.class_count = samples.size();
  if (count * count * count > kMostCells) return false;
  trigrams.triples.assign(count * count * count, 0);
  int16_t* row = trigrams.triples.data();
  for (const Label first : samples) {
    for (const Label second : samples) {
      const Factor::State state = state_after(factor, state_after(factor, 0, first), second);
      if (!add_row(factor, state, state_after(factor, 0, second), samples, row)) return false;
      row += count;
    }
  }
  return true;
}

}  // namespace

std::optional<Trigrams> Trigrams::of(const std::vector<Factor*>& factors, Label labels) {
  Trigrams trigrams;
  const size_t count = trigrams.label_count = size_t{labels} + 1;
  if (count * count > kMostCells) return std::nullopt;
  trigrams.classes.resize(count);
  trigrams.pairs.resize(count * count);
  for (const Factor* const factor : factors) {
    if (!factor->is_acceptor()) return std::nullopt;
  }
  for (Factor* const factor : factors) {
    if (add_pairs(*factor, trigrams)) continue;
    if (trigrams.class_count > 1 || !set_triples(*factor, trigrams)) return std::nullopt;
  }
  return trigrams;
}

}  // namespace troncon::engine
