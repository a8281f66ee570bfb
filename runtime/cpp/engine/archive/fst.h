// A view of an FST with standard arcs, laid out as in OpenFst's const type or packed.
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

// An arc whose label, less 1, holds from its top bit down an input, an output and a weight.
struct PackedArc {
  uint32_t label;
  StateId target;
};

// The arcs numbered from `begin` up to `end`.
struct ArcRange {
  uint32_t begin;
  uint32_t end;

  uint32_t size() const { return end - begin; }
};

class Fst {
 public:
  // Reads the header of a const FST. No other method is safe before `check` has passed.
  explicit Fst(std::string_view bytes);

  // Checks every index, label and weight, that arcs are sorted, and that epsilons make no cycle.
  void check(Label most_output);

  // The output symbols after epsilon: symbol i names the label i + 1.
  std::vector<std::string_view> symbols() const;
  size_t symbol_count() const { return symbol_count_; }

  // The output of an FST that is one chain of bytes.
  std::string text() const;

  // Whether it reads its arcs from the entry that it was made of.
  bool is_in_place() const { return is_in_place_; }

  StateId start() const { return start_; }
  uint32_t state_count() const { return state_count_; }

  Arc arc(uint32_t index) const {
    if (!is_packed_) return load<Arc>(arcs_ + size_t{index} * sizeof(Arc));
    const auto [label, target] = load<PackedArc>(arcs_ + size_t{index} * sizeof(PackedArc));
    const uint32_t fields = label - 1;
    return {fields >> input_shift_, (fields >> output_shift_) & output_mask_,
            static_cast<float>(Cost{fields & weight_mask_} + least_weight_), target};
  }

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
  void expect(StateId id) const { prefetch(states_ + id * state_bytes_); }
  void expect_first_arcs(StateId id) const {
    const ArcRange range = arcs(id);
    prefetch(arcs_ + range.begin * arc_bytes_);
    prefetch(arcs_ + (range.begin + range.size() / 2) * arc_bytes_);
  }
  void expect_arcs(StateId id) const {
    constexpr size_t kLine = 64;
    constexpr uint32_t kMost = 32;
    const ArcRange range = arcs(id);
    const size_t end = (range.begin + std::min(range.size(), kMost)) * arc_bytes_;
    for (size_t place = range.begin * arc_bytes_; place < end; place += kLine)
      prefetch(arcs_ + place);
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
  };

  static constexpr size_t kConstStateBytes = sizeof(State) + 4;  // It counts output epsilons too.
  static constexpr float kInfinity = std::numeric_limits<float>::infinity();

  Fst() = default;

  State state(StateId id) const { return load<State>(states_ + id * state_bytes_); }
  Label input(uint32_t index) const {
    return (load<Label>(arcs_ + index * arc_bytes_) - uint32_t{is_packed_}) >> input_shift_;
  }
  void check_epsilons_end() const;

  const char* states_ = nullptr;
  const char* arcs_ = nullptr;
  size_t state_bytes_ = kConstStateBytes;
  size_t arc_bytes_ = sizeof(Arc);
  bool is_packed_ = false;
  bool is_in_place_ = true;
  uint16_t input_shift_ = 0;
  uint16_t output_shift_ = 0;
  uint32_t output_mask_ = 0;
  uint32_t weight_mask_ = 0;
  Cost least_weight_ = 0;
  std::string_view symbols_;
  size_t symbol_count_ = 0;
  StateId start_ = 0;
  uint32_t state_count_ = 0;
  uint32_t arc_count_ = 0;
  std::shared_ptr<const void> owner_;  // Of what is not in the archive.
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
