// A deterministic FST over labels, as a table: one look-up for each label read.
#pragma once

#include <optional>
#include <vector>

#include "archive/grammar.h"
#include "containers/column.h"

namespace troncon::engine {

class Sequential {
 public:
  // Nothing, unless the FST has one arc for each label and writes one label for each token.
  static std::optional<Sequential> of(const Grammar& grammar, const Stage& stage);

  void run(const Inputs& inputs, Value* output, size_t size) const;

  // Moves on from a row, where the start is 0. It gives the label written, or 0.
  Label read(uint32_t& row, Label label) const {
    const uint32_t cell = cells_[row + label];
    row = cell & ((1U << row_bits_) - 1);
    return cell >> row_bits_;
  }

  // Makes it write what the word stage `names` gives for each of its `count` labels, if that fits.
  bool relabel(const Sequential& names, Label count);

 private:
  template <size_t kReads>
  void run(const Inputs& inputs, Value* output, size_t size) const;
  template <size_t kReads, bool kBackward>
  void run(const Value* const* inputs, size_t reads, Value* output, size_t size) const;

  // A cell has the next state's row in its low bits, and above them the label to write, or 0.
  std::vector<uint32_t> cells_;
  unsigned row_bits_ = 0;
  bool each_token_alone_ = false;
  bool backward_ = false;
};

}  // namespace troncon::engine
