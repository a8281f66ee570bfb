#include "text/byte_marker.h"

#include <algorithm>

#include "search/transducer.h"

namespace troncon::engine {
namespace {

constexpr uint32_t kRow = 256;
constexpr uint32_t kMostRows = 1 << 13;
constexpr uint32_t kNoRow = UINT32_MAX;
constexpr size_t kMostGuessed = 4;

// A cut is always written, and kept only by moving past it, so that no branch is mispredicted.
Cut* add_mark(Cut* cut, size_t at, Label mark) {
  *cut = {static_cast<uint32_t>(at), mark};
  return cut + (mark != kInside ? 1 : 0);
}

}  // namespace

ByteMarker::ByteMarker(const Stage& stage) : stage_(stage) { forget(); }

void ByteMarker::forget() {
  subsets_ = std::make_unique<Subsets>(stage_.parts[0].fst.checked(), false);
  direct_.clear();
  rows_.clear();
  settled_rows_.clear();
}

// Gives the row's first cell.
uint32_t ByteMarker::add_row(Row row) {
  rows_.push_back(row);
  direct_.resize(direct_.size() + kRow);
  return static_cast<uint32_t>(direct_.size() - kRow);
}

uint32_t ByteMarker::row_of(uint32_t subset) {
  if (settled_rows_.size() <= subset) settled_rows_.resize(subset + 1, kNoRow);
  if (settled_rows_[subset] == kNoRow) settled_rows_[subset] = add_row({subset, 0});
  return settled_rows_[subset];
}

const Buffer<Cut>& ByteMarker::cuts(std::string_view text) {
  cuts_.resize(text.size() + 1);
  Cut* end = cut_quickly(text);
  if (end == nullptr) {
    Labels input(text.size() + 1, kEnd);
    std::transform(text.begin(), text.end(), input.begin(), byte_label);
    Buffer<uint32_t> trail;
    const bool found = Transducer(stage_.parts[0].fst.checked(), false, trail).apply(input, marks_);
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
    if (rows_.size() >= kMostRows) return nullptr;
    size_t row = row_of(subset);
    const uint32_t* const direct = direct_.data();
#pragma GCC unroll 4
    for (; at < text.size(); ++at) {
      const uint32_t* const column = direct + static_cast<uint8_t>(text[at]);
      const uint32_t cell = column[row];
      if (cell == 0) break;
      cut = add_mark(cut, at, cell % kRow);
      row = cell & ~(kRow - 1);
    }
    subset = rows_[row / kRow].subset;
    at -= rows_[row / kRow].guessed;
    while (cut != cuts_.data() && cut[-1].at >= at) --cut;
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
  if (settled && marks_.size() <= kMostGuessed)
    remember(source, text.substr(0, marks_.size()), subset);
  return true;
}

// Adds the way by which these bytes took `marks_`, unless it starts like one with other marks.
void ByteMarker::remember(uint32_t source, std::string_view bytes, uint32_t subset) {
  uint32_t row = row_of(source);
  for (uint32_t index = 0; index < bytes.size(); ++index) {
    const size_t cell = row + static_cast<uint8_t>(bytes[index]);
    if (direct_[cell] == 0) {
      const uint32_t next =
          index + 1 < bytes.size() ? add_row({source, index + 1}) : row_of(subset);
      direct_[cell] = next + marks_[index];
    }
    if (direct_[cell] % kRow != marks_[index]) return;
    row = direct_[cell] - marks_[index];
  }
}

}  // namespace troncon::engine
