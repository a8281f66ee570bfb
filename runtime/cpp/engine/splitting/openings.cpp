#include "splitting/openings.h"

#include <algorithm>
#include <array>

namespace troncon::engine {
namespace {

enum : uint8_t { kBoundary, kUpos, kLocution };

constexpr std::array<std::string_view, 9> kBoundaries{"", "", "", "", "fm", "FI", "FM", "FM", "FT"};
constexpr std::array<std::string_view, 8> kLeansForward{"ADP", "AUX",  "CCONJ", "DET",
                                                        "NUM", "PART", "PRON",  "SCONJ"};

Rank rank_of(std::string_view boundary, bool is_comma) {
  if (boundary == "FM") return is_comma ? Rank::kComma : Rank::kMajor;
  const auto* const found = std::find(kBoundaries.begin(), kBoundaries.end(), boundary);
  return static_cast<Rank>((found - kBoundaries.begin()) % kBoundaries.size());
}

// 1 for a mark that goes with what follows it, -1 with what precedes it, and 0 for a word.
int side_of(const PendingText& text, Span token, Span sentence) {
  const size_t begin = token.begin;
  if (!text.has(begin, kPunctuation) || text.find(kAlphanumeric, begin, token.end) < token.end)
    return 0;
  if (text.has(begin, kOpening) || begin == sentence.begin) return 1;
  const bool touches_word = token.end < sentence.end && text.has(token.end, kAlphanumeric);
  if (text.has(begin - 1, kSpace) && (touches_word || text.has(begin, kDash))) return 1;
  return text.has(begin, kClosing) ? -1 : 0;
}

}  // namespace

std::string_view boundary_name(Rank rank) { return kBoundaries[static_cast<size_t>(rank)]; }

// A mark carries its own boundary, but a cut must leave `(` with what it opens, and `?` with what
// it closes. Such a boundary moves to the nearest opening on the proper side.
void add_openings(const PendingText& text, const Windows::Found& found, const Batch& batch,
                  const std::vector<TierId>& tiers, const WordCache& cache,
                  std::vector<Opening>& openings) {
  const size_t first = found.sentence.first;
  const auto count = static_cast<int>(found.sentence.end - first - 1);
  const Span sentence = found.in_text(found.sentence.text);
  const auto span = [&](int token) { return found.in_text(batch.tokens.spans[first + token]); };
  const auto label = [&](size_t column, int token) {
    return column < tiers.size() ? cache.decode(tiers[column], batch.columns[column][first + token])
                                 : "";
  };
  std::vector<int> sides(count + 1);
  for (int token = 0; token <= count; ++token) sides[token] = side_of(text, span(token), sentence);

  const size_t base = openings.size();
  for (int token = 0; token < count; ++token) {
    const size_t begin = span(token).end;
    const size_t end = span(token + 1).begin;
    const std::string_view locution = label(kLocution, token);
    Rank rank = Rank::kPlain;
    if (begin == end) {
      rank = Rank::kGlued;
    } else if (text.skip(kNoBreakSpace, begin, end) == end || sides[token] > 0 ||
               sides[token + 1] < 0 || locution == "first" || locution == "inside") {
      rank = Rank::kBound;
    } else if (std::binary_search(kLeansForward.begin(), kLeansForward.end(),
                                  label(kUpos, token))) {
      rank = Rank::kAfterFunctionWord;
    }
    openings.push_back({begin, end, rank, sentence.begin});
  }
  for (int token = 0; token < count; ++token) {
    const std::string_view boundary = label(kBoundary, token);
    if (boundary.empty()) continue;
    int at = token;
    while (at < count && sides[at] <= 0 && sides[at + 1] < 0) ++at;
    while (at >= 0 && sides[at] > 0) --at;
    if (at < 0 || at >= count) continue;
    Rank& rank = openings[base + at].rank;
    rank = std::max(rank, rank_of(boundary, text.view()[span(token).begin] == ','));
  }
}

}  // namespace troncon::engine
