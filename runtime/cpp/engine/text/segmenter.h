// Cuts blocks of text into tokens and sentences, and runs the cascade on them.
#pragma once

#include <string_view>
#include <vector>

#include "text/byte_marker.h"
#include "text/phrase_joiner.h"
#include "text/verbatim_finder.h"

namespace troncon::engine {

constexpr size_t kSentenceTokens = 1000;

// Tokens `first` up to `end` of a batch, and the text that they stand in.
struct Sentence {
  uint32_t first;
  uint32_t end;
  Span text;
};

// A batch of sentences. It is valid until its segmenter runs again.
struct Batch {
  std::string_view text;
  Tokens tokens;
  std::vector<Sentence> sentences;
  std::vector<const Value*> columns;

  std::string_view text_of(Span span) const {
    return text.substr(span.begin, span.end - span.begin);
  }
};

class Segmenter {
 public:
  Segmenter(const Grammar& grammar, const Overrides& overrides);

  // Blocks are spans of `text`, and no stage sees past one. With `lines`, each is one sentence.
  const Batch& analyse(std::string_view text, const std::vector<Span>& blocks, bool lines,
                       const std::vector<TierId>& tiers);

  // Binds the cascade to the caller's own tokens, as one sentence.
  void adopt(std::string_view text, const std::vector<Span>& spans);

  Cascade& cascade() { return cascade_; }

 private:
  void find_pieces(const std::vector<Span>& blocks);
  void add_pieces(Span block);
  const Value* find_joins();
  void join_pieces();
  const Value* join_phrases(bool lines);
  void end_sentences(const Value* ends);
  void list_lines(const std::vector<Span>& lines);
  void analyse_in_windows(const std::vector<TierId>& tiers, bool lines);
  size_t tokens_to_keep();
  Column phrases_of(std::string_view text, const std::vector<Span>& spans);

  const Grammar& grammar_;
  Cascade cascade_;
  ByteMarker marker_;
  VerbatimFinder verbatim_finder_;
  PhraseJoiner phrase_joiner_;
  TierId join_;
  TierId sentence_;
  Batch batch_;
  Tokens spare_;
  std::vector<VerbatimFinder::Found> verbatim_;
  Column labels_;  // Of `join` or `sentence`, where the lexicon changes them.
  Buffer<size_t> joined_;
  std::vector<Column> stitched_;
};

}  // namespace troncon::engine
