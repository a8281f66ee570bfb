#include "splitter.h"

#include <algorithm>

namespace troncon::engine {
namespace {

constexpr uint32_t kRow = 256;
constexpr uint32_t kMostSubsets = 1 << 13;

}  // namespace

Splitter::Splitter(const Stage& stage) : stage_(stage) { forget(); }

void Splitter::forget() {
  transducer_ = std::make_unique<Transducer>(stage_.parts[0].fst);
  direct_.clear();
}

void Splitter::make_room(uint32_t subset) {
  if (direct_.size() <= size_t{subset} * kRow) direct_.resize(size_t{subset + 1} * kRow);
}

void Splitter::mark(std::string_view text, uint8_t* marks) {
  if (mark_quickly(text, marks)) return;
  Labels input(text.size());
  Labels output;
  std::transform(text.begin(), text.end(), input.begin(), byte_label);
  const bool found = transducer_->apply(input, output);
  forget();
  if (!found || output.size() != text.size()) fail_without_result(stage_);
  std::copy(output.begin(), output.end(), marks);
}

// Fails on a tie, or if some step does not write one mark.
bool Splitter::mark_quickly(std::string_view text, uint8_t* marks) {
  const Transducer::Step first = transducer_->first_step();
  uint32_t subset = first.subset;
  if (transducer_->member_count(subset) != 1) return false;
  if (transducer_->link(first, 0).length != 0) return false;
  // At the top of this loop one state is live, so all marks before `at` are settled.
  for (size_t at = 0; at < text.size();) {
    if (subset >= kMostSubsets) return false;
    make_room(subset);
    const uint32_t* const direct = direct_.data();
    uint32_t row = subset * kRow;
    for (; at < text.size(); ++at) {
      const uint32_t cell = direct[row + static_cast<uint8_t>(text[at])];
      if (cell == 0) break;
      marks[at] = static_cast<uint8_t>(cell);
      row = cell & ~(kRow - 1);
    }
    subset = row / kRow;
    if (at < text.size() && !settle(text, at, subset, marks)) return false;
  }
  uint32_t member = 0;
  return transducer_->best_member(subset, member) == Outcome::kFound;
}

// Reads on until one state is live again, then walks back to write the marks.
bool Splitter::settle(std::string_view text, size_t& at, uint32_t& subset, uint8_t* marks) {
  const size_t begin = at;
  const uint32_t source = subset;
  pending_.clear();
  do {
    pending_.push_back(transducer_->step(subset, byte_label(text[at++])));
    subset = pending_.back().subset;
  } while (at < text.size() && transducer_->member_count(subset) > 1);

  uint32_t member = 0;
  if (transducer_->member_count(subset) != 1 &&
      transducer_->best_member(subset, member) != Outcome::kFound) {
    return false;
  }
  for (size_t index = pending_.size(); index-- > 0;) {
    const Transducer::Link& link = transducer_->link(pending_[index], member);
    if (link.tied != 0 || link.length != 1) return false;
    marks[begin + index] = static_cast<uint8_t>(link.output);
    member = link.previous;
  }
  if (pending_.size() == 1 && transducer_->member_count(subset) == 1 && subset < kMostSubsets) {
    make_room(subset);
    direct_[source * kRow + static_cast<uint8_t>(text[begin])] = subset * kRow + marks[begin];
  }
  return true;
}

}  // namespace troncon::engine
