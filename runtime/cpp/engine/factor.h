// One FST of a choice, as rows that give each output label's weight. Rows are made on first use.
#pragma once

#include <deque>
#include <vector>

#include "column.h"
#include "grammar.h"

namespace troncon::engine {

class Factor {
 public:
  // Above any sum of real weights for one token.
  static constexpr int32_t kRuledOut = 1 << 30;

  // States are numbered as they are met, and the start is 0.
  struct Move {
    int32_t weight;
    uint32_t state;
  };

  Factor(const Grammar& grammar, const Stage& stage, const Part& part);

  bool is_stateless() const { return stateless_; }

  // For a stateless factor. An acceptor reads 0.
  const int32_t* weights(Value read) {
    const std::vector<int32_t>& row = weights_[read];
    return row.empty() ? make_weights(read) : row.data();
  }

  const Move* moves(uint32_t state, Value read) {
    const Move* const row = moves_[state * width_ + read];
    return row != nullptr ? row : make_moves(state, read);
  }

  Cost final_cost(uint32_t state) const { return final_costs_[state]; }

 private:
  const int32_t* make_weights(Value read);
  const Move* make_moves(uint32_t state, Value read);
  uint32_t number_of(StateId state);

  template <class Arrive>
  void walk(StateId source, Value read, Arrive arrive) const;

  const Stage& stage_;
  const Fst& fst_;
  size_t width_;
  bool stateless_ = true;
  std::vector<std::vector<int32_t>> weights_;
  std::vector<const Move*> moves_;
  std::deque<std::vector<Move>> rows_;
  std::vector<StateId> states_;
  std::vector<uint32_t> numbers_;
  std::vector<Cost> final_costs_;
};

}  // namespace troncon::engine
