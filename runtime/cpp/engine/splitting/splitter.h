// Cuts one stream of text into pieces for a voice.
//
// Each piece waits for the one before it, and a window alone is too small a batch to be quick. So
// lanes start at arbitrary places of a long text and advance side by side. A lane stops when it
// reaches a start that another has had, since from there they would do the same.
#pragma once

#include "containers/memo.h"
#include "splitting/piece_rules.h"

namespace troncon::engine {

class Splitter {
 public:
  using Emit = std::function<void(std::string_view piece, std::string_view boundary)>;

  // `tiers` are those that `add_openings` reads.
  Splitter(PieceLimits limits, std::vector<TierId> tiers, Characters& characters)
      : limits_(limits), tiers_(std::move(tiers)), characters_(characters), rules_(text_, limits) {}
  Splitter(const Splitter&) = delete;
  Splitter& operator=(const Splitter&) = delete;

  // Takes whole characters, and emits each piece that they settle.
  void feed(std::string_view bytes, bool final, Segmenter& segmenter, const Emit& emit);

 private:
  struct Start {
    PieceStart piece;
    uint32_t next = 0;  // The index of the following start, once it is known.
    Rank ending = Rank::kGlued;
    bool needs_text = false;
  };

  struct Lane {
    uint32_t start;
    size_t until;  // Where it gives up on meeting another.
    Checkpoint checkpoint{};
  };

  void take(std::string_view bytes, bool final, Segmenter& segmenter, const Emit& emit);
  void advance(std::vector<Lane>& lanes, bool final, Segmenter& segmenter);
  const Batch& analyse(const std::vector<Lane>& lanes, const std::vector<TierId>& tiers,
                       Segmenter& segmenter);
  void end_piece(Lane lane, PieceStart next, std::vector<Lane>& lanes);

  PieceLimits limits_;
  std::vector<TierId> tiers_;
  Characters& characters_;
  PendingText text_;
  PieceRules rules_;
  PieceStart reached_{};
  std::vector<Start> starts_;
  Memo<uint32_t> indices_;  // Of `starts_`, by place and context.
  Windows windows_;
  std::vector<Opening> openings_;
};

}  // namespace troncon::engine
