// Analyses many short windows of a text in one batch, each as if it were a text of its own.
#pragma once

#include "text/blocks.h"

namespace troncon::engine {

class Windows {
 public:
  // A sentence that has tokens. `shift` leads from the batch's offsets to the text's.
  struct Found {
    Sentence sentence;
    uint32_t shift;
    Span extent;  // In the text, from its first token to its last.

    Span in_text(Span span) const { return {span.begin + shift, span.end + shift}; }
  };

  // The sentences of one window.
  struct Range {
    const Found* begin;
    const Found* end;
  };

  const Batch& analyse(std::string_view text, const std::vector<Span>& windows, bool lines,
                       const std::vector<TierId>& tiers, Segmenter& segmenter);

  Range operator[](size_t window) const {
    return {found_.data() + firsts_[window], found_.data() + firsts_[window + 1]};
  }

 private:
  std::string joined_;
  std::vector<Span> blocks_;
  std::vector<Found> found_;
  std::vector<size_t> firsts_;
};

}  // namespace troncon::engine
