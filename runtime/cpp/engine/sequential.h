// A deterministic FST over labels, as a table: one look-up for each label read.
#pragma once

#include <optional>
#include <vector>

#include "column.h"
#include "grammar.h"

namespace troncon::engine {

class Sequential {
 public:
  // Nothing, unless the FST has one arc for each label and writes one label for each token.
  static std::optional<Sequential> of(const Grammar& grammar, const Stage& stage);

  void run(const std::vector<const Value*>& inputs, Value* output, size_t size) const;

 private:
  struct Cell {
    uint32_t row;  // Of the next state.
    Value output;
  };

  template <size_t kReads>
  void run(const Value* const* inputs, size_t reads, Value* output, size_t size) const;

  std::vector<Cell> cells_;
  bool each_token_alone_ = false;
  bool backward_ = false;
};

}  // namespace troncon::engine
