// The steps of a search that are known, by subset and label.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "archive/fst.h"
#include "containers/memo.h"

namespace troncon::engine {

struct Step {
  uint32_t subset;
  uint32_t links;  // Where the links of its members begin. There is at least one.
};

// The subsets and labels met first are mostly the common ones. Their steps are packed in a grid,
// which stays in the cache, and the others are hashed.
class StepTable {
 public:
  static constexpr uint32_t kRows = 4095;  // One more row stays empty, and so does column 0.
  static constexpr uint32_t kColumns = 64;
  static constexpr uint32_t kNoRow = kRows * kColumns;

  // A packed step, or 0, is at the sum of a row and a column. A step that is added may move them.
  const uint32_t* cells() const { return cells_.data(); }
  static uint32_t row_of(uint32_t subset) { return std::min(subset, kRows) * kColumns; }
  static uint32_t subset_at(uint32_t row) { return row / kColumns; }
  uint32_t column(Label label) const { return columns_[std::min(label, kLabels)]; }

  uint32_t cell(uint32_t subset, Label label) const { return cells_[place(subset, label)]; }
  static Step unpack(uint32_t cell) { return {cell >> kLinkBits, cell & kMostLinks}; }
  static uint32_t next_row(uint32_t cell) { return unpack(cell).subset * kColumns; }

  const Step* hashed(uint32_t subset, Label label) const {
    return hashed_.find(key_of(subset, label));
  }
  void expect_many(size_t steps) const { warm(cells_, steps); }
  size_t hashed_count() const { return hashed_.size(); }

  // The step must be new, and from the first subset or one that an added step reached.
  void add(uint32_t subset, Label label, Step step) {
    const size_t size = size_t{std::min(step.subset, kRows) + 1} * kColumns;
    if (cells_.size() < size) cells_.resize(size);
    if (label < kLabels && columns_[label] == 0 && last_column_ + 1U < kColumns)
      columns_[label] = ++last_column_;
    const bool has_cell = subset < kRows && label < kLabels && columns_[label] != 0;
    if (has_cell && step.subset < kRows && step.links <= kMostLinks &&
        (step.subset | step.links) != 0) {
      cells_[place(subset, label)] = step.subset << kLinkBits | step.links;
    } else {
      hashed_.add(key_of(subset, label), step);
    }
  }

 private:
  static constexpr unsigned kLinkBits = 20;
  static constexpr uint32_t kMostLinks = (1U << kLinkBits) - 1;
  static constexpr Label kLabels = 1023;

  static uint64_t key_of(uint32_t subset, Label label) {
    return uint64_t{subset + 1} << 32U | label;
  }

  uint32_t place(uint32_t subset, Label label) const { return row_of(subset) + column(label); }

  std::vector<uint32_t> cells_ = std::vector<uint32_t>(kColumns);
  std::array<uint8_t, kLabels + 1> columns_{};
  uint8_t last_column_ = 0;
  Memo<Step> hashed_;
};

}  // namespace troncon::engine
