// Ranks the places between a sentence's tokens at which a piece could end.
#pragma once

#include "splitting/pending_text.h"
#include "splitting/windows.h"

namespace troncon::engine {

// From the worst place to the best. A colon, a bracket or a dash parts more than a comma does.
enum class Rank : uint8_t {
  kGlued,
  kBound,
  kAfterFunctionWord,
  kPlain,
  kMinor,
  kIntermediate,
  kComma,
  kMajor,
  kTerminal,
};

// The name of the boundary, or nothing.
std::string_view boundary_name(Rank rank);

// The white space, if any, between two tokens. `context` is where the next token's sentence starts.
struct Opening {
  size_t begin;
  size_t end;
  Rank rank;
  size_t context;
};

// The batch's columns are of `tiers`: `boundary`, `upos`, and perhaps `locution`.
void add_openings(const PendingText& text, const Windows::Found& found, const Batch& batch,
                  const std::vector<TierId>& tiers, const WordCache& cache,
                  std::vector<Opening>& openings);

}  // namespace troncon::engine
