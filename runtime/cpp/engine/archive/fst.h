// An FST with standard arcs, laid out as OpenFst's const type: in the archive, or unpacked from it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "archive/cursor.h"
#include "containers/column.h"

namespace troncon::engine {

using Label = uint32_t;
using StateId = uint32_t;
using Cost = int64_t;

constexpr Label kNulLabel = 256;  // Label 0 is epsilon, so the zero byte takes this one.
constexpr Cost kMostWeight = 1 << 20;
constexpr Cost kNever = std::numeric_limits<Cost>::max();

inline Label byte_label(char byte) { return byte == 0 ? kNulLabel : static_cast<uint8_t>(byte); }

struct Arc {
  Label input;
  Label output;
  float weight;
  StateId target;

  Cost cost() const { return static_cast<Cost>(weight); }
};

// The arcs numbered from `begin` up to `end`.
struct ArcRange {
  uint32_t begin;
  uint32_t end;

  uint32_t size() const { return end - begin; }
};

class Fst {
 public:
  // Reads the header. No other method is safe before `check` has passed.
  explicit Fst(std::string_view bytes);

  // Checks every index, label and weight, that arcs are sorted, and that epsilons make no cycle.
  void check(Label most_output);

  // The output symbols after epsilon: symbol i names the label i + 1.
  std::vector<std::string_view> symbols() const;
  size_t symbol_count() const { return symbol_count_; }

  // The output of an FST that is one chain of bytes.
  std::string text() const;

  StateId start() const { return start_; }
  uint32_t state_count() const { return state_count_; }
  Arc arc(uint32_t index) const { return load<Arc>(arcs_ + size_t{index} * sizeof(Arc)); }

  Cost final_cost(StateId id) const {
    const float weight = state(id).final_weight;
    return weight == kInfinity ? kNever : static_cast<Cost>(weight);
  }

  ArcRange arcs(StateId id) const {
    const State found = state(id);
    return {found.first_arc, found.first_arc + found.arcs};
  }

  ArcRange epsilons(StateId id) const {
    const State found = state(id);
    return {found.first_arc, found.first_arc + found.input_epsilons};
  }

  // Hints that a state, or its arcs, will soon be read.
  void expect(StateId id) const { prefetch(states_ + size_t{id} * sizeof(State)); }
  void expect_first_arcs(StateId id) const {
    const ArcRange range = arcs(id);
    prefetch(arcs_ + size_t{range.begin} * sizeof(Arc));
    prefetch(arcs_ + (size_t{range.begin} + range.size() / 2) * sizeof(Arc));
  }
  void expect_arcs(StateId id) const {
    constexpr uint32_t kInLine = 64 / sizeof(Arc);
    constexpr uint32_t kMost = 8 * kInLine;
    const ArcRange range = arcs(id);
    const uint32_t end = range.begin + std::min(range.size(), kMost);
    for (uint32_t index = range.begin; index < end; index += kInLine)
      prefetch(arcs_ + size_t{index} * sizeof(Arc));
  }

  // The arcs that read `label`, which is not epsilon.
  ArcRange matching(StateId id, Label label) const;

 private:
  friend class Unpacker;

  struct State {
    float final_weight;
    uint32_t first_arc;
    uint32_t arcs;
    uint32_t input_epsilons;
    uint32_t output_epsilons;
  };

  static constexpr float kInfinity = std::numeric_limits<float>::infinity();

  Fst() = default;

  State state(StateId id) const { return load<State>(states_ + size_t{id} * sizeof(State)); }
  Label input(uint32_t index) const { return load<Label>(arcs_ + size_t{index} * sizeof(Arc)); }
  void check_epsilons_end() const;

  const char* states_ = nullptr;
  const char* arcs_ = nullptr;
  std::string_view symbols_;
  size_t symbol_count_ = 0;
  StateId start_ = 0;
  uint32_t state_count_ = 0;
  uint32_t arc_count_ = 0;
  std::shared_ptr<const void> owner_;  // Of the states and arcs, if they were unpacked.
};

inline ArcRange Fst::matching(StateId id, Label label) const {
  const State found = state(id);
  const uint32_t end = found.first_arc + found.arcs;
  uint32_t low = found.first_arc + found.input_epsilons;
  uint32_t count = end - low;
  if (label <= count && input(low + label - 1) == label &&
      (label == 1 || input(low + label - 2) != label)) {
    low += label - 1;  // A state that reads every label has each in its own place.
  } else if (count > 0) {
    while (count > 1) {
      const uint32_t half = count / 2;
      low += half * static_cast<uint32_t>(input(low + half - 1) < label);  // With no branch.
      count -= half;
    }
  }
  uint32_t high = low;
  while (high < end && input(high) == label) ++high;
  return {low, high};
}

}  // namespace troncon::engine
