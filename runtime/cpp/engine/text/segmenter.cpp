#include "text/segmenter.h"

#include <algorithm>
#include <utility>

#include "stopwatch.h"
#include "text/pieces.h"
#include "text/utf8.h"

namespace troncon::engine {
namespace {

bool is_too_long(const Sentence& sentence) {
  return sentence.end - sentence.first > kSentenceTokens;
}

}  // namespace

Segmenter::Segmenter(const Grammar& grammar, const Overrides& overrides)
    : grammar_(grammar),
      cascade_(grammar, overrides),
      marker_(grammar.stage(grammar.tier("gap"))),
      verbatim_finder_(overrides),
      phrase_joiner_(grammar, overrides, cascade_),
      join_(grammar.tier("join")),
      sentence_(grammar.tier("sentence")) {}

const Batch& Segmenter::analyse(std::string_view text, const std::vector<Span>& blocks, bool lines,
                                const std::vector<TierId>& tiers) {
  cascade_.cache().bound_memory(text.size());
  batch_.text = text;
  batch_.sentences.clear();
  batch_.columns.clear();
  find_pieces(blocks);
  join_pieces();
  const Value* const ends = join_phrases(lines);
  if (lines) {
    list_lines(blocks);
  } else {
    end_sentences(ends);
  }
  if (std::any_of(batch_.sentences.begin(), batch_.sentences.end(), is_too_long)) {
    analyse_in_windows(tiers, lines);
  } else {
    cascade_.bind(batch_.tokens, tiers);
    for (const TierId tier : tiers) batch_.columns.push_back(cascade_.column(tier).data());
  }
  return batch_;
}

void Segmenter::find_pieces(const std::vector<Span>& blocks) {
  const Stopwatch watch("tokens", "cutting");
  Tokens& pieces = batch_.tokens;
  pieces.resize(1);
  pieces.separate(0);
  verbatim_.clear();
  for (const Span block : blocks) add_pieces(block);
  const Stopwatch numbering("tokens", "numbering");
  cascade_.cache().words().number(batch_.text, pieces.spans, pieces.words);
}

void Segmenter::add_pieces(Span block) {
  const std::string_view text = batch_.text_of(block);
  Marks& marks = marker_.marks(text);
  if (verbatim_finder_.has_phrases()) verbatim_finder_.recut(text, block.begin, marks, verbatim_);
  append_pieces(batch_.text, block, marks, batch_.tokens);
}

// Gives each piece's `join` label. A verbatim phrase joins no other piece.
const Value* Segmenter::find_joins() {
  Tokens& pieces = batch_.tokens;
  cascade_.bind(pieces);
  if (verbatim_.empty()) return cascade_.fused_column(join_).data();
  labels_ = cascade_.fused_column(join_);
  size_t index = 1;
  for (const auto [begin, phrase] : verbatim_) {
    while (pieces.words[index] == 0 || pieces.spans[index].begin != begin) ++index;
    pieces.words[index] =
        cascade_.cache().words().number_phrase(batch_.text_of(pieces.spans[index]), phrase);
    labels_[index] = labels_[index + 1] = 0;
    ++index;
  }
  return labels_.data();
}

// Tokens take the place of their pieces. Those of several pieces are then numbered afresh.
void Segmenter::join_pieces() {
  const Stopwatch watch("tokens", "joining");
  Tokens& tokens = batch_.tokens;
  const Value* const joins = find_joins();
  const size_t pieces = tokens.size();
  Span* const spans = tokens.spans.data();
  Value* const words = tokens.words.data();
  Value* const gaps = tokens.gaps.data();
  joined_.resize(pieces);
  size_t size = 1;
  size_t joined = 0;
  for (size_t index = 1; index < pieces; ++index) {
    const Span span = spans[index];
    if (joins[index] == kYes && words[size - 1] != 0 &&
        span.end - spans[size - 1].begin <= kTokenBytes) {
      spans[size - 1].end = span.end;
      joined_[joined] = size - 1;
      joined += joined == 0 || joined_[joined - 1] != size - 1 ? 1 : 0;
    } else {
      spans[size] = span;
      words[size] = words[index];
      gaps[size++] = gaps[index];
    }
  }
  tokens.resize(size);
  spare_.resize(joined);
  for (size_t index = 0; index < joined; ++index) spare_.spans[index] = spans[joined_[index]];
  cascade_.cache().words().number(batch_.text, spare_.spans, spare_.words);
  for (size_t index = 0; index < joined; ++index) words[joined_[index]] = spare_.words[index];
}

// Gives each token's `sentence` label, unless `lines`. It is found before phrases are joined, so
// that a sentence ends beside a phrase just where it would beside its words.
const Value* Segmenter::join_phrases(bool lines) {
  cascade_.bind(batch_.tokens);
  if (!phrase_joiner_.has_phrases())
    return lines ? nullptr : cascade_.fused_column(sentence_).data();
  labels_.clear();
  if (!lines) labels_ = cascade_.fused_column(sentence_);
  phrase_joiner_.join(batch_.text, batch_.tokens, labels_);
  return labels_.data();
}

void Segmenter::end_sentences(const Value* ends) {
  const Stopwatch watch("tokens", "ending sentences");
  const Tokens& tokens = batch_.tokens;
  spare_.resize(2 * tokens.size());
  spare_.separate(0);
  uint32_t size = 1;
  uint32_t first = 1;
  for (size_t index = 1; index < tokens.size(); ++index) {
    if (tokens.words[index] == 0) continue;
    spare_.set(size++, tokens.spans[index], tokens.words[index], tokens.gaps[index]);
    if (ends[index] == kYes || tokens.words[index + 1] == 0) {
      batch_.sentences.push_back(
          {first, size, {spare_.spans[first].begin, tokens.spans[index].end}});
      spare_.separate(size++);
      first = size;
    }
  }
  spare_.resize(size);
  std::swap(batch_.tokens, spare_);
}

void Segmenter::list_lines(const std::vector<Span>& lines) {
  uint32_t first = 1;
  for (const Span line : lines) {
    uint32_t end = first;
    while (batch_.tokens.words[end] != 0) ++end;
    batch_.sentences.push_back({first, end, line});
    first = end + 1;
  }
}

// Runs the batch without its long sentences, then each of those in windows that overlap.
void Segmenter::analyse_in_windows(const std::vector<TierId>& tiers, bool lines) {
  const Tokens& tokens = batch_.tokens;
  spare_ = tokens;
  for (const Sentence& sentence : batch_.sentences) {
    if (!is_too_long(sentence)) continue;
    for (size_t at = sentence.first; at < sentence.end; ++at) spare_.separate(at);
  }
  cascade_.bind(spare_, tiers);
  stitched_.clear();
  for (const TierId tier : tiers) stitched_.push_back(cascade_.column(tier));
  std::vector<Sentence> windows;
  for (const Sentence& sentence : batch_.sentences) {
    if (!is_too_long(sentence)) {
      windows.push_back(sentence);
      continue;
    }
    for (uint32_t first = sentence.first; first < sentence.end;) {
      size_t count = std::min<size_t>(sentence.end - first, kSentenceTokens);
      spare_.resize(count + 2);
      spare_.separate(0);
      spare_.separate(count + 1);
      for (size_t at = first; at < first + count; ++at) {
        spare_.set(at - first + 1, tokens.spans[at], tokens.words[at], tokens.gaps[at]);
      }
      cascade_.bind(spare_);
      if (first + count < sentence.end) count = tokens_to_keep();
      for (size_t index = 0; index < tiers.size(); ++index) {
        std::copy_n(cascade_.column(tiers[index]).data() + 1, count, &stitched_[index][first]);
      }
      const auto end = static_cast<uint32_t>(first + count);
      windows.push_back({first, end, {tokens.spans[first].begin, tokens.spans[end - 1].end}});
      first = end;
    }
  }
  if (!lines) batch_.sentences = std::move(windows);
  for (const Column& column : stitched_) batch_.columns.push_back(column.data());
}

// How many tokens of a full window to keep: up to the last strongest boundary of its second half.
size_t Segmenter::tokens_to_keep() {
  const std::optional<TierId> boundary = grammar_.find("boundary");
  if (!boundary) return kSentenceTokens;
  const Column& strengths = cascade_.column(*boundary);
  size_t best = kSentenceTokens / 2;
  for (size_t count = best; count < kSentenceTokens; ++count) {
    if (strengths[count] >= strengths[best]) best = count;
  }
  return best;
}

// The phrase that each span is, when it is read alone, or 0.
Column Segmenter::phrases_of(std::string_view text, const std::vector<Span>& spans) {
  Column phrases;
  for (const Sentence& each : analyse(text, spans, true, {}).sentences) {
    const Value word = each.end == each.first + 1 ? batch_.tokens.words[each.first] : 0;
    phrases.push_back(cascade_.cache().words().phrase_of(word));
  }
  return phrases;
}

void Segmenter::adopt(std::string_view text, const std::vector<Span>& spans) {
  for (const Span span : spans) {
    if (span.begin >= span.end || span.end > text.size())
      throw InputError("a token is empty or outside the text");
  }
  const Column phrases = phrase_joiner_.has_phrases() ? phrases_of(text, spans) : Column();
  cascade_.cache().bound_memory(text.size());
  batch_.text = text;
  const Marks& marks = marker_.marks(text);
  Tokens& tokens = batch_.tokens;
  tokens.resize(spans.size() + 2);
  tokens.separate(0);
  tokens.separate(spans.size() + 1);
  for (size_t index = 0; index < spans.size(); ++index) {
    const Span span = spans[index];
    tokens.set(index + 1, span, 0, std::max<Value>(marks[span.begin], kGlued));
  }
  Words& words = cascade_.cache().words();
  words.number(text, tokens.spans, tokens.words);
  for (size_t index = 0; index < phrases.size(); ++index) {
    if (phrases[index] == 0) continue;
    tokens.words[index + 1] = words.number_phrase(batch_.text_of(spans[index]), phrases[index]);
  }
  cascade_.bind(tokens);
}

}  // namespace troncon::engine
