#include "segmenter.h"

#include <algorithm>

#include "utf8.h"

namespace troncon::engine {

Segmenter::Segmenter(const Grammar& grammar, const Overrides& overrides)
    : grammar_(grammar),
      cascade_(grammar, overrides),
      splitter_(grammar.stage(grammar.tier("gap"))),
      join_(grammar.tier("join")),
      sentence_(grammar.tier("sentence")) {}

inline Value Segmenter::word(Span span) {
  const std::string_view text(batch_.text.data() + span.begin, span.end - span.begin);
  return cascade_.words().number(text, batch_.text.size() - span.begin);
}

const Batch& Segmenter::analyse(std::string_view text, const std::vector<Span>& blocks, bool lines,
                                const std::vector<TierId>& tiers) {
  cascade_.bound_memory();
  batch_.text = text;
  batch_.sentences.clear();
  batch_.columns.clear();
  find_pieces(blocks);
  join_pieces();
  if (lines) {
    list_lines(blocks);
  } else {
    end_sentences();
  }
  const auto too_long = [](const Sentence& each) {
    return each.end - each.first > kSentenceTokens;
  };
  if (std::any_of(batch_.sentences.begin(), batch_.sentences.end(), too_long)) {
    analyse_in_windows(tiers, lines);
  } else {
    cascade_.bind(batch_.tokens);
    for (const TierId tier : tiers) batch_.columns.push_back(cascade_.column(tier).data());
  }
  return batch_;
}

void Segmenter::find_pieces(const std::vector<Span>& blocks) {
  Tokens& pieces = batch_.tokens;
  pieces.resize(1);
  pieces.separate(0);
  for (const Span block : blocks) {
    const size_t size = block.end - block.begin;
    marks_.resize(size + 1);
    splitter_.mark(batch_.text.substr(block.begin, size), marks_.data());
    marks_[size] = 0;

    starts_.resize(size + 2);
    ends_.resize(size + 2);
    const uint8_t* const marks = marks_.data();
    uint32_t* const starts = starts_.data();
    uint32_t* const ends = ends_.data();
    // Every place is written, and kept only by counting it, so that no branch is mispredicted.
    size_t started = 0;
    size_t ended = 0;
    for (uint32_t at = 0; at <= size; ++at) {
      starts[started] = ends[ended] = at;
      ended = marks[at] != kInside ? started : ended;
      started += marks[at] >= kGlued ? 1 : 0;
    }
    add_pieces(block, started);
  }
}

void Segmenter::add_pieces(Span block, size_t count) {
  Tokens& pieces = batch_.tokens;
  size_t size = pieces.size();
  pieces.resize(size + count + (block.end - block.begin) / (kTokenBytes / 2) + 1);
  for (size_t index = 0; index < count; ++index) {
    Span span{block.begin + starts_[index], block.begin + ends_[index]};
    Value gap = marks_[starts_[index]];
    while (span.end - span.begin > kTokenBytes) {
      const Span part{span.begin, static_cast<uint32_t>(
                                      character_start(batch_.text, span.begin + kTokenBytes))};
      pieces.set(size++, part, word(part), std::exchange(gap, kGlued));
      span.begin = part.end;
    }
    pieces.set(size++, span, word(span), gap);
  }
  pieces.separate(size++);
  pieces.resize(size);
}

void Segmenter::join_pieces() {
  const Tokens& pieces = batch_.tokens;
  cascade_.bind(pieces);
  const Value* const joins = cascade_.column(join_).data();
  spare_.resize(pieces.size());
  size_t size = 0;
  for (size_t index = 0; index < pieces.size(); ++index) {
    Span span = pieces.spans[index];
    Value number = pieces.words[index];
    const Value gap = pieces.gaps[index];
    if (number != 0 && joins[index + 1] == kYes) {
      while (joins[index + 1] == kYes && pieces.spans[index + 1].end - span.begin <= kTokenBytes) {
        span.end = pieces.spans[++index].end;
      }
      number = word(span);
    }
    spare_.set(size++, span, number, gap);
  }
  spare_.resize(size);
  std::swap(batch_.tokens, spare_);
}

void Segmenter::end_sentences() {
  const Tokens& tokens = batch_.tokens;
  cascade_.bind(tokens);
  const Value* const ends = cascade_.column(sentence_).data();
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

// Runs each sentence on its own, a long one in windows that each start at the last one's best cut.
void Segmenter::analyse_in_windows(const std::vector<TierId>& tiers, bool lines) {
  const Tokens& tokens = batch_.tokens;
  stitched_.assign(tiers.size(), Column(tokens.size(), 0));
  std::vector<Sentence> cut;
  for (const Sentence& sentence : batch_.sentences) {
    for (uint32_t first = sentence.first; first < sentence.end;) {
      size_t count = std::min<size_t>(sentence.end - first, kSentenceTokens);
      spare_.resize(count + 2);
      spare_.separate(0);
      spare_.separate(count + 1);
      for (size_t at = first; at < first + count; ++at) {
        spare_.set(at - first + 1, tokens.spans[at], tokens.words[at], tokens.gaps[at]);
      }
      cascade_.bind(spare_);
      if (first + count < sentence.end) count = best_cut();
      for (size_t index = 0; index < tiers.size(); ++index) {
        std::copy_n(cascade_.column(tiers[index]).data() + 1, count, &stitched_[index][first]);
      }
      const auto end = static_cast<uint32_t>(first + count);
      cut.push_back({first, end, {tokens.spans[first].begin, tokens.spans[end - 1].end}});
      first = end;
    }
  }
  if (!lines) batch_.sentences = std::move(cut);
  for (const Column& column : stitched_) batch_.columns.push_back(column.data());
}

// How many tokens of a full window to keep: up to the last strongest boundary of its second half.
size_t Segmenter::best_cut() {
  const std::optional<TierId> boundary = grammar_.find("boundary");
  if (!boundary) return kSentenceTokens;
  const Column& strengths = cascade_.column(*boundary);
  size_t best = kSentenceTokens / 2;
  for (size_t count = best; count < kSentenceTokens; ++count) {
    if (strengths[count] >= strengths[best]) best = count;
  }
  return best;
}

void Segmenter::adopt(std::string_view text, const std::vector<Span>& spans) {
  cascade_.bound_memory();
  batch_.text = text;
  marks_.resize(text.size());
  splitter_.mark(text, marks_.data());
  Tokens& tokens = batch_.tokens;
  tokens.resize(spans.size() + 2);
  tokens.separate(0);
  tokens.separate(spans.size() + 1);
  for (size_t index = 0; index < spans.size(); ++index) {
    const Span span = spans[index];
    if (span.begin >= span.end || span.end > text.size())
      throw InputError("a token is empty or outside the text");
    tokens.set(index + 1, span, word(span), std::max<Value>(marks_[span.begin], kGlued));
  }
  cascade_.bind(tokens);
}

}  // namespace troncon::engine
