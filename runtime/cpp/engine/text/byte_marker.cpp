#include "text/byte_marker.h"

#include <algorithm>
#include <array>

#include "search/transducer.h"

namespace troncon::engine {
namespace {

constexpr uint32_t kRow = 256;
constexpr uint32_t kMostRows = 1 << 13;
constexpr uint32_t kNoRow = UINT32_MAX;
constexpr size_t kMostGuessed = 4;

constexpr size_t kLanes = 4;
constexpr size_t kLeastLane = 16;
constexpr size_t kMostLane = 496;

uint32_t row_in(uint32_t cell) { return cell & ~(kRow - 1); }

}  // namespace

ByteMarker::ByteMarker(const Stage& stage) : stage_(stage) { forget(); }

void ByteMarker::forget() {
  subsets_ = std::make_unique<Subsets>(stage_.parts[0].fst.checked(), Writes::kLabels);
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

Marks& ByteMarker::marks(std::string_view text) {
  marks_.resize(text.size() + kMarkPadding);
  std::fill_n(&marks_[text.size()], kMarkPadding, 0);
  if (mark_quickly(text)) return marks_;
  Labels input(text.size() + 1, kEnd);
  std::transform(text.begin(), text.end(), input.begin(), byte_label);
  Transducer::Scratch scratch;
  const bool found =
      Transducer(stage_.parts[0].fst.checked(), Writes::kLabels, scratch).apply(input, settled_);
  forget();
  if (!found || settled_.size() != input.size()) fail_without_result(stage_);
  std::copy(settled_.begin(), settled_.end(), marks_.begin());
  return marks_;
}

// It fails on a tie, or if some step does not write one mark.
bool ByteMarker::mark_quickly(std::string_view text) {
  uint32_t subset = Subsets::kStart;
  window_ = {0, 0};
  // At the top of this loop one state is live, so all marks before `at` are settled.
  for (size_t at = 0; at < text.size();) {
    if (rows_.size() >= kMostRows) return false;
    uint32_t row = row_of(subset);
    at = follow_rows(text, at, row);
    subset = rows_[row / kRow].subset;
    at -= rows_[row / kRow].guessed;
    if (at == text.size()) break;
    if (!settle(text.substr(at), subset)) return false;
    std::copy(settled_.begin(), settled_.end(), &marks_[at]);
    at += settled_.size();
  }
  return last_link(subset).length == 0;
}

// Each look-up waits for the last, so several lanes of bytes advance side by side. Each starts in
// the first row, and goes back to it after a byte that it does not know.
void ByteMarker::guess_window(std::string_view text, size_t begin) {
  const size_t length = std::min((text.size() - begin) / kLanes, kMostLane);
  window_ = {static_cast<uint32_t>(begin), static_cast<uint32_t>(begin + kLanes * length)};
  window_cells_.resize(kLanes * length);
  const uint32_t* const direct = direct_.data();
  const char* const bytes = text.data() + begin;
  uint32_t* const cells = window_cells_.data();
  std::array<uint32_t, kLanes> last{};
  for (size_t step = 0; step < length; ++step) {
#pragma GCC unroll 4
    for (size_t lane = 0; lane < kLanes; ++lane) {
      const size_t at = lane * length + step;
      cells[at] = last[lane] = direct[row_in(last[lane]) + static_cast<uint8_t>(bytes[at])];
    }
  }
  std::copy_n(cells, kLanes * length, &marks_[begin]);
}

// Marks bytes up to one that its row does not know. Once a lane has met the true row, it holds.
size_t ByteMarker::follow_rows(std::string_view text, size_t at, uint32_t& row) {
  uint32_t last = row;
  while (at < text.size()) {
    if (at >= window_.end && text.size() - at >= kLanes * kLeastLane) guess_window(text, at);
    const uint32_t cell = direct_[row_in(last) + static_cast<uint8_t>(text[at])];
    if (cell == 0) break;
    marks_[at] = static_cast<uint8_t>(last = cell);
    if (at < window_.end && window_cells_[at - window_.begin] == cell) {
      size_t end = window_.begin;
      while (end <= at) end += window_cells_.size() / kLanes;
      const std::string_view lane(reinterpret_cast<const char*>(marks_.data()), end);
      at = std::min(lane.find('\0', at), end) - 1;
      last = window_cells_[at - window_.begin];
    }
    ++at;
  }
  row = row_in(last);
  return at;
}

// If the text can end well here, this link writes nothing.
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
    if (last_link(subset).length != 0) return false;
    member = last_link(subset).previous;
  }
  settled_.resize(pending_.size());
  for (size_t index = pending_.size(); index-- > 0;) {
    const Subsets::Link link = subsets_->links()[pending_[index].links + member];
    if (link.length != 1) return false;
    settled_[index] = link.output;
    member = link.previous;
  }
  if (settled && settled_.size() <= kMostGuessed)
    remember(source, text.substr(0, settled_.size()), subset);
  return true;
}

// Adds the way by which these bytes took `settled_`, unless it starts like one with other marks.
void ByteMarker::remember(uint32_t source, std::string_view bytes, uint32_t subset) {
  uint32_t row = row_of(source);
  for (uint32_t index = 0; index < bytes.size(); ++index) {
    const size_t cell = row + static_cast<uint8_t>(bytes[index]);
    if (direct_[cell] == 0) {
      const uint32_t next =
          index + 1 < bytes.size() ? add_row({source, index + 1}) : row_of(subset);
      direct_[cell] = next + settled_[index];
    }
    if (direct_[cell] % kRow != settled_[index]) return;
    row = direct_[cell] - settled_[index];
  }
}

}  // namespace troncon::engine
