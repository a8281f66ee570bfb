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
  // A packed step, or 0.
  uint32_t cell(uint32_t subset, Label label) const { return cells_[place(subset, label)]; }
  static Step unpack(uint32_t cell) { return {cell & kMostPacked, cell >> kPackedBits}; }

  const Step* hashed(uint32_t subset, Label label) const {
    return hashed_.find(key_of(subset, label));
  }
  void expect_hashed(uint32_t subset, Label label) const { hashed_.expect(key_of(subset, label)); }
  void expect_many(size_t steps) const { warm(cells_, steps); }
  size_t hashed_count() const { return hashed_.size(); }

  // The step must be new, and from the first subset or one that an added step reached.
  void add(uint32_t subset, Label label, Step step) {
    const size_t size = size_t{std::min(step.subset, kRows) + 1} * kColumns;
    if (cells_.size() < size) cells_.resize(size);
    if (label < kLabels && columns_[label] == 0 && last_column_ + 1U < kColumns)
      columns_[label] = ++last_column_;
    const bool has_cell = subset < kRows && label < kLabels && columns_[label] != 0;
    if (has_cell && (step.subset | step.links) - 1 < kMostPacked) {
      cells_[place(subset, label)] = step.subset | step.links << kPackedBits;
    } else {
      hashed_.add(key_of(subset, label), step);
    }
  }

 private:
  static constexpr unsigned kPackedBits = 16;
  static constexpr uint32_t kMostPacked = (1U << kPackedBits) - 1;
  static constexpr uint32_t kRows = 4095;  // One more row stays empty, and so does column 0.
  static constexpr uint32_t kColumns = 64;
  static constexpr Label kLabels = 1023;

  static uint64_t key_of(uint32_t subset, Label label) {
    return uint64_t{subset + 1} << 32U | label;
  }

  uint32_t place(uint32_t subset, Label label) const {
    return std::min(subset, kRows) * kColumns + columns_[std::min(label, kLabels)];
  }

  std::vector<uint32_t> cells_ = std::vector<uint32_t>(kColumns);
  std::array<uint8_t, kLabels + 1> columns_{};
  uint8_t last_column_ = 0;
  Memo<Step> hashed_;
};

}  // namespace troncon::engine
