// One FST of a choice, as a table of each output label's weight. Rows are made on first use.
#pragma once

#include <vector>

#include "archive/grammar.h"
#include "containers/column.h"

namespace troncon::engine {

class Factor {
 public:
  // Both are above any real weight for one token.
  static constexpr int16_t kRuledOut = INT16_MAX - 1;
  static constexpr int16_t kUnmade = INT16_MAX;

  // States are numbered as they are met, which keeps the common ones together. The start is 0.
  using State = uint16_t;

  // The state of a move that is ruled out or not yet made. No real state has this bit.
  static constexpr State kNoState = 0x8000;

  struct Move {
    int16_t weight;
    State state;
  };

  Factor(const Grammar& grammar, const Stage& stage, const Part& part);

  bool is_stateless() const { return stateless_; }
  bool is_acceptor() const { return is_acceptor_; }

  // A cell is `rows()[read] + columns()[label] + state`. An acceptor reads 0.
  // To a read at an offset, a separator is the sentence's edge.
  // Labels that the FST does not tell apart share a row or a column.
  const uint32_t* rows() const { return rows_.data(); }
  const uint32_t* columns() const { return columns_.data(); }

  // The cells of a factor with states.
  const Move* moves() const { return moves_.data(); }

  // A row of a factor without states, made if need be.
  const int16_t* row(Value read) {
    const int16_t* const made = made_rows_[read];
    return made != nullptr ? made : find_row(read);
  }

  void expect_many(size_t look_ups) const { warm(weights_, look_ups); }

  void make_row(State state, Value read);

  // Puts the columns of the labels most used first, so that a row's common cells share cache lines.
  // It forgets all rows. The factor must be without states.
  void order_columns(const std::vector<uint32_t>& uses);

  // A cell, made if need be.
  Move move(State state, Value read, Label label) {
    const size_t cell = size_t{state} + rows_[read] + columns_[label];
    if ((stateless_ ? weights_[cell] : moves_[cell].weight) == kUnmade) make_row(state, read);
    return stateless_ ? Move{weights_[cell], 0} : moves_[cell];
  }

  // A state's moves for every row and column, all made. They lie `state_count()` cells apart.
  const Move* all_moves(State state);
  size_t moves_per_state() const { return moves_.size() / state_count_; }
  uint32_t state_count() const { return state_count_; }
  size_t met_states() const { return states_.size(); }
  size_t read_count() const { return rows_.size(); }

  Cost final_cost(State state) const { return fst_.final_cost(states_[state]); }

 private:
  struct Writing {
    Label label;
    Cost cost;
  };

  void find_classes(size_t reads);
  State number_of(StateId state);
  const int16_t* find_row(Value read);
  void make_stateless_row(Value read);
  Span writings_from(StateId state);

  template <class Arrive>
  void walk(StateId source, Value read, Arrive arrive) const;

  const Stage& stage_;
  const Fst& fst_;
  bool is_acceptor_;
  Value edge_ = 0;
  bool stateless_ = true;
  uint32_t state_count_ = 1;
  uint32_t row_size_ = 0;
  std::vector<uint32_t> rows_;
  std::vector<uint32_t> columns_;
  std::vector<Move> moves_;
  std::vector<int16_t> weights_;
  std::vector<const int16_t*> made_rows_;  // By read.
  // What a state can write with no more reading, one label for each column. The first is unused.
  std::vector<Writing> writings_{{0, 0}};
  std::vector<Span> known_writings_;  // By state.
  std::vector<StateId> states_;
  std::vector<State> numbers_;
};

}  // namespace troncon::engine
