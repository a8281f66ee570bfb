// A factor with a few states as a plain table, which has the moves of all states side by side.
#pragma once

#include <array>
#include <cstdlib>
#include <optional>
#include <vector>

#include "search/factor.h"

namespace troncon::engine {

template <size_t kStates>
struct SmallFactor {
  static constexpr Cost kMostWeight = 4000;
  static constexpr size_t kMostCells = 1 << 12;

  // Label 0 ends the sentence: it has the final weights, and leads to the start.
  struct Moves {
    std::array<int16_t, kStates> weights;
    std::array<uint8_t, kStates> targets;
  };

  // Nothing, if the factor is larger or heavier than that, or rules something out.
  static std::optional<SmallFactor> of(Factor& factor, Label labels);

  size_t cell(Value read, Label label) const { return size_t{rows[read]} + label; }
  const Moves& moves(Value read, Label label) const { return cells[cell(read, label)]; }

  std::vector<uint32_t> rows;  // By read.
  std::vector<Moves> cells;
};

template <size_t kStates>
std::optional<SmallFactor<kStates>> SmallFactor<kStates>::of(Factor& factor, Label labels) {
  const size_t width = size_t{labels} + 1;
  if (factor.state_count() > kStates || factor.read_count() * width > kMostCells)
    return std::nullopt;
  SmallFactor made;
  for (Value read = 0; read < factor.read_count(); ++read) made.rows.push_back(read * width);
  made.cells.resize(factor.read_count() * width);
  for (size_t met = 0; met < factor.met_states(); ++met) {
    const auto state = static_cast<Factor::State>(met);
    for (size_t cell = 0; cell < made.cells.size(); ++cell) {
      const auto read = static_cast<Value>(cell / width);
      const auto label = static_cast<Label>(cell % width);
      if (label != 0 && read == 0 && !factor.is_acceptor()) continue;
      const Factor::Move move = label != 0 ? factor.move(state, read, label) : Factor::Move{0, 0};
      const Cost weight = label != 0 ? move.weight : factor.final_cost(state);
      if (std::abs(weight) > kMostWeight) return std::nullopt;
      made.cells[cell].weights[state] = static_cast<int16_t>(weight);
      made.cells[cell].targets[state] = static_cast<uint8_t>(move.state);
    }
  }
  return made;
}

}  // namespace troncon::engine
