// Where one piece ends. The reference runtime's `cutter.py` says the same in Python.
//
// The grammar is consulted only at checkpoints, and sees the text only up to the checkpoint, so the
// pieces cannot depend on how much more had arrived.
#pragma once

#include <optional>

#include "splitting/openings.h"

namespace troncon::engine {

struct PieceLimits {
  size_t max_chars;  // In code points.
  size_t min_chars;
  bool lines;
  size_t words_ahead;  // Those that a checkpoint waits for, beyond the next.
};

// The start of a piece. With `context`, it settles all later pieces.
struct PieceStart {
  size_t at;
  size_t context;  // Where analysis starts.
  size_t checked;  // Marks before this have had their checkpoint.
  Rank rank;       // Of the place, as the end of the piece before.
};

// The grammar is to read from the piece's context up to `stop`.
struct Checkpoint {
  enum class Reason : uint8_t { kNextWord, kParagraphEnd, kTooLong };

  Reason reason;
  size_t stop;
  size_t trusted;  // A sentence that starts later might not, given more text.
};

class PieceRules {
 public:
  PieceRules(const PendingText& text, PieceLimits limits) : text_(text), limits_(limits) {}

  // Nothing, if more text is needed.
  std::optional<Checkpoint> next_checkpoint(PieceStart& piece, bool final) const;

  // Each gives the start of the next piece. If the first does not, then after the next word comes
  // another checkpoint, and otherwise the second.
  std::optional<PieceStart> end_with_sentence(const PieceStart& piece, Checkpoint checkpoint,
                                              Windows::Range sentences) const;
  PieceStart end_at_best(const PieceStart& piece, Checkpoint checkpoint, Windows::Range sentences,
                         std::vector<Opening>& openings) const;

 private:
  std::optional<size_t> paragraph_end(size_t first, size_t end) const;
  bool stands_alone(const PieceStart& piece, size_t end) const;
  size_t inside_a_token(size_t start, size_t limit) const;
  PieceStart start_at(size_t at, size_t context, Rank rank) const;

  const PendingText& text_;
  PieceLimits limits_;
};

}  // namespace troncon::engine
