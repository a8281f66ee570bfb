#include "splitting/splitter.h"

#include <algorithm>

#include "text/utf8.h"

namespace troncon::engine {
namespace {

constexpr size_t kSliceBytes = 1 << 19;
constexpr size_t kLaneBytes = 1 << 11;

}  // namespace

void Splitter::feed(std::string_view bytes, bool final, Segmenter& segmenter, const Emit& emit) {
  while (bytes.size() > kSliceBytes) {
    const size_t size = character_start(bytes, kSliceBytes);
    take(bytes.substr(0, size), false, segmenter, emit);
    bytes.remove_prefix(size);
  }
  take(bytes, final, segmenter, emit);
}

void Splitter::take(std::string_view bytes, bool final, Segmenter& segmenter, const Emit& emit) {
  const size_t spent = reached_.context;
  text_.drop(spent);
  starts_.assign(1, {{reached_.at - spent, 0, reached_.checked - spent, reached_.rank}});
  if (indices_.size() > 0) indices_.clear();
  const size_t width = std::max(kLaneBytes, 4 * limits_.max_chars);
  const size_t old = text_.size();
  text_.append(bytes, characters_);

  std::vector<Lane> lanes{{0, SIZE_MAX}};
  for (size_t guess = old + width; guess + width < text_.size(); guess += width) {
    const size_t at = character_start(text_.view(), guess);
    lanes.push_back({static_cast<uint32_t>(starts_.size()), at + 3 * width});
    starts_.push_back({{at, at, at, Rank::kGlued}});
  }
  uint32_t index = 0;
  for (; !starts_[index].needs_text; lanes.assign(1, {index, SIZE_MAX})) {
    while (!lanes.empty()) advance(lanes, final, segmenter);
    for (; starts_[index].next != 0; index = starts_[index].next) {
      const Start& start = starts_[index];
      const size_t size = starts_[start.next].piece.at - start.piece.at;
      emit(text_.view().substr(start.piece.at, size), boundary_name(start.ending));
    }
  }
  reached_ = starts_[index].piece;
}

// Takes each lane through its next checkpoint.
void Splitter::advance(std::vector<Lane>& lanes, bool final, Segmenter& segmenter) {
  std::vector<Lane> asking;
  asking.reserve(lanes.size());
  for (const Lane& lane : lanes) {
    Start& start = starts_[lane.start];
    const auto checkpoint =
        start.piece.at < text_.size() ? rules_.next_checkpoint(start.piece, final) : std::nullopt;
    start.needs_text = !checkpoint;
    if (checkpoint) asking.push_back({lane.start, lane.until, *checkpoint});
  }
  lanes.clear();
  if (asking.empty()) return;

  std::vector<Lane> too_long;
  analyse(asking, {}, segmenter);
  for (size_t index = 0; index < asking.size(); ++index) {
    const Lane& lane = asking[index];
    const PieceStart& piece = starts_[lane.start].piece;
    if (const auto next = rules_.end_with_sentence(piece, lane.checkpoint, windows_[index])) {
      end_piece(lane, *next, lanes);
    } else {
      (lane.checkpoint.reason == Checkpoint::Reason::kNextWord ? lanes : too_long).push_back(lane);
    }
  }
  if (too_long.empty()) return;

  const Batch& batch = analyse(too_long, tiers_, segmenter);
  for (size_t index = 0; index < too_long.size(); ++index) {
    const Lane& lane = too_long[index];
    const Windows::Range sentences = windows_[index];
    openings_.clear();
    for (const Windows::Found* each = sentences.begin; each != sentences.end; ++each)
      add_openings(text_, *each, batch, tiers_, segmenter.cascade().cache(), openings_);
    const PieceStart& piece = starts_[lane.start].piece;
    end_piece(lane, rules_.end_at_best(piece, lane.checkpoint, sentences, openings_), lanes);
  }
}

const Batch& Splitter::analyse(const std::vector<Lane>& lanes, const std::vector<TierId>& tiers,
                               Segmenter& segmenter) {
  std::vector<Span> spans;
  spans.reserve(lanes.size());
  for (const Lane& lane : lanes) {
    spans.push_back({static_cast<uint32_t>(starts_[lane.start].piece.context),
                     static_cast<uint32_t>(lane.checkpoint.stop)});
  }
  return windows_.analyse(text_.view(), spans, limits_.lines, tiers, segmenter);
}

void Splitter::end_piece(Lane lane, PieceStart next, std::vector<Lane>& lanes) {
  uint32_t& index = indices_[uint64_t{next.at} << 32U | next.context];
  if (index == 0) {
    index = static_cast<uint32_t>(starts_.size());
    starts_.push_back({next});
    if (next.at < lane.until) lanes.push_back({index, lane.until});
  }
  starts_[lane.start].next = index;
  starts_[lane.start].ending = next.rank;
}

}  // namespace troncon::engine
