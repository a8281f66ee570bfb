#include "splitting/piece_rules.h"

#include <algorithm>
#include <cstdlib>
#include <tuple>

#include "text/utf8.h"

namespace troncon::engine {
namespace {

constexpr size_t kRightContext = 60;  // Read past the longest piece before a sentence is cut.
constexpr size_t kLeftContext = 400;  // Kept of a sentence that is partly cut off.

using Reason = Checkpoint::Reason;

}  // namespace

std::optional<Checkpoint> PieceRules::next_checkpoint(PieceStart& piece, bool final) const {
  const size_t horizon = text_.after(piece.at, limits_.max_chars + kRightContext);
  const size_t end = std::min(horizon, text_.size());
  const size_t first = text_.skip(kSpace, piece.at, end);
  piece.checked = std::max(piece.checked, first);
  while (!limits_.lines) {
    const size_t mark = text_.find(kMayEndSentence, piece.checked, end);
    const size_t word = text_.find(kInWord, text_.find(kSpace, mark, end), end);
    size_t space = text_.find(kSpace, word, end);
    for (size_t more = 0; more < limits_.words_ahead; ++more)
      space = text_.find(kSpace, text_.skip(kSpace, space, end), end);
    if (space == end) break;
    const size_t stop = text_.after(space, 1);
    if (paragraph_end(first, stop)) break;
    piece.checked = word;
    if (stands_alone(piece, word)) return Checkpoint{Reason::kNextWord, stop, word};
  }
  if (const auto stop = paragraph_end(first, end))
    return Checkpoint{Reason::kParagraphEnd, *stop, *stop};
  if (end == horizon) return Checkpoint{Reason::kTooLong, end, end};
  return final ? std::optional(Checkpoint{Reason::kParagraphEnd, end, end}) : std::nullopt;
}

// Just past the first blank line, or with `lines` the first line feed. `first` is visible.
std::optional<size_t> PieceRules::paragraph_end(size_t first, size_t end) const {
  const std::string_view text = text_.view();
  const auto last_before = [&](size_t at) { return text.find_last_not_of(" \t", at - 1); };
  for (size_t at = first; at < end; ++at) {
    if (text[at] != '\n' && text[at] != '\r') continue;
    if (limits_.lines && text[at] == '\n') return at + 1;
    size_t last = last_before(at);
    if (text[at] == '\n' && text[last] == '\r') last = last_before(last);
    if (!limits_.lines && text[last] == text[at]) return at + 1;
  }
  return std::nullopt;
}

std::optional<PieceStart> PieceRules::end_with_sentence(const PieceStart& piece,
                                                        Checkpoint checkpoint,
                                                        Windows::Range sentences) const {
  const size_t limit = text_.after(piece.at, limits_.max_chars);
  size_t last = piece.at;
  for (const Windows::Found* each = sentences.begin; each != sentences.end; ++each) {
    const size_t next = each->extent.begin;
    if (piece.at < last && last <= limit && next <= checkpoint.trusted && stands_alone(piece, next))
      return start_at(std::min(next, limit), next, Rank::kTerminal);
    last = each->extent.end;
  }
  const bool is_blank = last <= piece.at;
  const bool fits = checkpoint.reason == Reason::kParagraphEnd && last <= limit;
  if (checkpoint.reason == Reason::kNextWord || (!is_blank && !fits)) return std::nullopt;
  const Rank rank = is_blank ? Rank::kPlain : Rank::kTerminal;
  return start_at(std::min(checkpoint.stop, limit), checkpoint.stop, rank);
}

// `openings` are those inside the sentences.
PieceStart PieceRules::end_at_best(const PieceStart& piece, Checkpoint checkpoint,
                                   Windows::Range sentences, std::vector<Opening>& openings) const {
  const size_t limit = text_.after(piece.at, limits_.max_chars);
  size_t rest = 0;
  for (const Windows::Found* each = sentences.begin; each != sentences.end; ++each) {
    const bool is_last = each + 1 == sentences.end;
    if (!is_last) {
      const size_t next = each[1].in_text(each[1].sentence.text).begin;
      openings.push_back({each->extent.end, next, Rank::kTerminal, next});
    }
    if (rest == 0 && each->extent.end > limit &&
        (!is_last || checkpoint.reason != Reason::kTooLong))
      rest = text_.distance(piece.at, each->extent.end);
  }
  // When the end is in sight, even pieces are better than a long one and a stub.
  const size_t most = limits_.max_chars;
  const auto ideal = static_cast<int64_t>(rest == 0 ? most : rest / ((rest + most - 1) / most));
  const auto merit = [&](const Opening& each) {
    const auto length = static_cast<int64_t>(text_.distance(piece.at, each.begin));
    return std::tuple(each.rank > Rank::kBound, stands_alone(piece, each.end), each.rank,
                      -std::abs(length - ideal));
  };
  const Opening* best = nullptr;
  for (const Opening& each : openings) {
    if (piece.at < each.begin && each.begin <= limit &&
        (best == nullptr || merit(each) > merit(*best)))
      best = &each;
  }
  if (best == nullptr)
    return start_at(inside_a_token(piece.at, limit), piece.context, Rank::kGlued);
  return start_at(std::min(best->end, limit), best->context, best->rank);
}

// Whether a piece is long enough, and is more than a mark or the number of a list item.
bool PieceRules::stands_alone(const PieceStart& piece, size_t end) const {
  return text_.find(kLetter, piece.at, end) < end &&
         text_.distance(piece.at, end) >= limits_.min_chars;
}

// At a space if it has one, and otherwise not before an accent or inside a joined emoji.
size_t PieceRules::inside_a_token(size_t start, size_t limit) const {
  const size_t first = text_.skip(kSpace, start, limit);
  const auto starts = [&](size_t at) { return !continues_character(text_.view()[at]); };
  for (size_t at = limit; at > first; --at) {
    if (starts(at) && (text_.has(at - 1, kSpace) || text_.has(at, kSpace))) return at;
  }
  for (size_t at = limit; at > start; --at) {
    if (starts(at) && !text_.has(at - 1, kJoiner) && !text_.has(at, kJoiner | kCombining))
      return at;
  }
  return limit;
}

PieceStart PieceRules::start_at(size_t at, size_t context, Rank rank) const {
  return {at, context >= at ? at : std::max(context, text_.before(at, kLeftContext)), at, rank};
}

}  // namespace troncon::engine
