#include "text/byte_marker.h"

#include <algorithm>

#include "search/transducer.h"

namespace troncon::engine {
namespace {

constexpr uint32_t kRow = 256;
constexpr uint32_t kMostSubsets = 1 << 13;

// A cut is always written, and kept only by moving past it, so that no branch is mispredicted.
Cut* add_mark(Cut* cut, size_t at, Label mark) {
  *cut = {static_cast<uint32_t>(at), mark};
  return cut + (mark != kInside ? 1 : 0);
}

}  // namespace

ByteMarker::ByteMarker(const Stage& stage) : stage_(stage) { forget(); }

void ByteMarker::forget() {
  subsets_ = std::make_unique<Subsets>(stage_.parts[0].fst, false);
  direct_.clear();
}

void ByteMarker::make_room(uint32_t subset) {
  if (direct_.size() <= size_t{subset} * kRow) direct_.resize(size_t{subset + 1} * kRow);
}

const Buffer<Cut>& ByteMarker::cuts(std::string_view text) {
  cuts_.resize(text.size() + 1);
  Cut* end = cut_quickly(text);
  if (end == nullptr) {
    Labels input(text.size() + 1, kEnd);
    std::transform(text.begin(), text.end(), input.begin(), byte_label);
    Buffer<uint32_t> trail;
    const bool found = Transducer(stage_.parts[0].fst, false, trail).apply(input, marks_);
    forget();
    if (!found || marks_.size() != input.size()) fail_without_result(stage_);
    end = cuts_.data();
    for (size_t at = 0; at < text.size(); ++at) end = add_mark(end, at, marks_[at]);
  }
  cuts_.resize(add_mark(end, text.size(), 0) - cuts_.data());
  return cuts_;
}

// Gives the end of the cuts. It gives null on a tie, or if some step does not write one mark.
Cut* ByteMarker::cut_quickly(std::string_view text) {
  uint32_t subset = Subsets::kStart;
  Cut* cut = cuts_.data();
  // At the top of this loop one state is live, so all marks before `at` are settled.
  for (size_t at = 0; at < text.size();) {
    if (subset >= kMostSubsets) return nullptr;
    make_room(subset);
    const uint32_t* const direct = direct_.data();
    size_t row = subset * kRow;
    for (; at < text.size(); ++at) {
      const uint32_t* const column = direct + static_cast<uint8_t>(text[at]);
      const uint32_t cell = column[row];
      if (cell == 0) break;
      cut = add_mark(cut, at, cell % kRow);
      row = cell & ~(kRow - 1);
    }
    subset = static_cast<uint32_t>(row / kRow);
    if (at == text.size()) break;
    if (!settle(text.substr(at), subset)) return nullptr;
    for (const Label mark : marks_) cut = add_mark(cut, at++, mark);
  }
  return last_link(subset).length == 1 ? cut : nullptr;
}

// If the text can end well here, this link writes `kEnd` alone.
Subsets::Link ByteMarker::last_link(uint32_t subset) {
  const uint32_t links = subsets_->step(subset, kEnd).links;
  return subsets_->links()[links];
}

// Reads on until one state is live again, then walks back to find the marks of those bytes.
bool ByteMarker::settle(std::string_view text, uint32_t& subset) {
  const uint32_t source = subset;
  pending_.clear();
  do {
    pending_.push_back(subsets_->step(subset, byte_label(text[pending_.size()])));
    subset = pending_.back().subset;
  } while (pending_.size() < text.size() && subsets_->member_count(subset) > 1);

  uint32_t member = 0;
  const bool settled = subsets_->member_count(subset) == 1;
  if (!settled) {
    if (last_link(subset).length != 1) return false;
    member = last_link(subset).previous;
  }
  marks_.resize(pending_.size());
  for (size_t index = pending_.size(); index-- > 0;) {
    const Subsets::Link link = subsets_->links()[pending_[index].links + member];
    if (link.length != 1) return false;
    marks_[index] = subsets_->outputs()[link.output];
    member = link.previous;
  }
  if (pending_.size() == 1 && settled && subset < kMostSubsets) {
    make_room(subset);
    direct_[source * kRow + static_cast<uint8_t>(text[0])] = subset * kRow + marks_[0];
  }
  return true;
}

}  // namespace troncon::engine
