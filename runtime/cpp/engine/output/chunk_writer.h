// The text format: `(Il est arrivé)SV #fm (à)ST (Paris)SN . #FT`
#pragma once

#include <vector>

#include "output/writers.h"

namespace troncon::engine {

class ChunkWriter : public Writer {
 public:
  ChunkWriter(const Grammar& grammar, const WordCache& cache);

  void write(const Batch& batch, size_t offset, Output& output) override;

 private:
  // What follows a word, up to the next one.
  struct Ending {
    Span bytes;
    bool stays_open;  // The sequence goes on if the next token has the same label.
  };

  void note_new_words();
  void write_sentence(const Batch& batch, const Sentence& sentence, Output& output) const;

  const WordCache& cache_;
  size_t generation_ = 0;
  std::vector<uint8_t> is_plain_;     // By word: it can be copied from the input.
  std::vector<uint8_t> in_sequence_;  // By sequence label.
  std::vector<Ending> endings_;       // By sequence and boundary label.
  size_t boundary_count_;
  size_t longest_ending_ = 0;
  Output ending_bytes_;
};

}  // namespace troncon::engine
