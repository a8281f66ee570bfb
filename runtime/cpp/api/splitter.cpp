// Feeds the engine's splitter with whole characters, and keeps its pieces for the caller.
#include "splitting/splitter.h"

#include <algorithm>
#include <deque>

#include "guards.h"
#include "text/characters.h"

struct troncon_splitter {  // NOLINT(readability-identifier-naming): a C name
  std::shared_ptr<const troncon::engine::Engine> engine;
  troncon::engine::PieceLimits limits{};
  std::vector<troncon::engine::TierId> tiers;
  troncon::engine::Characters characters{troncon::engine::traits_of};

  // Of the text under way.
  std::unique_ptr<troncon::engine::Splitter> cutter;
  std::string unfinished;  // The first bytes of a character.
  size_t taken = 0;        // Bytes before those.
  size_t settled = 0;      // Bytes in pieces.

  std::vector<troncon_piece> pieces;
  std::deque<std::string> strings;  // That `pieces` point to.
};

namespace troncon::api {
namespace {

constexpr size_t kDefaultMaxChars = 200;
constexpr size_t kMostChars = 1 << 28;  // The engine counts the bytes that it holds in 32 bits.

engine::PieceLimits limits_of(size_t max_chars, size_t min_chars, size_t longest_phrase) {
  const size_t most = max_chars == 0 ? kDefaultMaxChars : max_chars;
  if (min_chars > most) {
    throw std::invalid_argument("min_chars is " + std::to_string(min_chars) +
                                ", which is over max_chars, " + std::to_string(most));
  }
  // A sentence end is trusted only once any phrase of the lexicon around it would be whole.
  return {std::min(most, kMostChars), std::clamp<size_t>(min_chars, 1, kMostChars), false,
          std::max<size_t>(longest_phrase, 2) - 2};
}

void restart(troncon_splitter& splitter) {
  splitter.cutter.reset();
  splitter.unfinished.clear();
  splitter.taken = splitter.settled = 0;
}

void feed(troncon_splitter& splitter, std::string_view text, bool last) {
  if (!splitter.cutter) {
    splitter.cutter =
        std::make_unique<engine::Splitter>(splitter.limits, splitter.tiers, splitter.characters);
  }
  if (!splitter.unfinished.empty()) text = splitter.unfinished.append(text);
  const size_t whole = whole_characters(text, last, splitter.taken);
  // The fragment may lie in one of the last pieces, so those go only at the end.
  std::vector<troncon_piece> pieces;
  std::deque<std::string> strings;
  const auto keep = [&](std::string_view piece, std::string_view boundary) {
    const size_t start = splitter.settled;
    splitter.settled += piece.size();
    pieces.push_back({strings.emplace_back(piece).c_str(), start, splitter.settled,
                      boundary.empty() ? nullptr : strings.emplace_back(boundary).c_str()});
  };
  splitter.engine->with_segmenter([&](engine::Segmenter& segmenter) {
    splitter.cutter->feed(text.substr(0, whole), last, segmenter, keep);
  });
  splitter.taken += whole;
  splitter.unfinished = std::string(text.substr(whole));
  splitter.pieces.swap(pieces);
  splitter.strings.swap(strings);
  if (last) restart(splitter);
}

}  // namespace
}  // namespace troncon::api

troncon_error* troncon_splitter_open(const troncon_annotator* annotator, size_t max_chars,
                                     size_t min_chars, troncon_splitter** splitter) {
  using namespace troncon::api;
  return guarded([&] {
    required(splitter, "splitter") = nullptr;
    auto opened = std::make_unique<troncon_splitter>();
    opened->engine = required(annotator, "annotator").engine;
    opened->limits = limits_of(max_chars, min_chars, annotator->longest_phrase);
    const troncon::engine::Grammar& grammar = opened->engine->grammar();
    opened->tiers = {grammar.tier("boundary"), grammar.tier("upos")};
    if (grammar.fields().count("locution") != 0) opened->tiers.push_back(grammar.tier("locution"));
    *splitter = opened.release();
  });
}

troncon_error* troncon_splitter_feed(troncon_splitter* splitter, const char* text, size_t size,
                                     int last, const troncon_piece** pieces, size_t* count) {
  using namespace troncon::api;
  troncon_error* const error = guarded([&] {
    required(pieces, "pieces") = nullptr;
    required(count, "count") = 0;
    feed(required(splitter, "splitter"), text_of(text, size, "text"), last != 0);
    *pieces = splitter->pieces.data();
    *count = splitter->pieces.size();
  });
  if (error != nullptr && splitter != nullptr) restart(*splitter);
  return error;
}

void troncon_splitter_free(troncon_splitter* splitter) { delete splitter; }
