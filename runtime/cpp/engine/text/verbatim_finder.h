// Finds the phrases that a user's lexicon lists by their own bytes, and makes each one piece.
#pragma once

#include <array>

#include "stages/word_cache.h"
#include "text/byte_marker.h"

namespace troncon::engine {

class VerbatimFinder {
 public:
  struct Found {
    uint32_t begin;  // In the batch's text.
    Value phrase;
  };

  explicit VerbatimFinder(const Overrides& overrides);

  bool has_phrases() const { return has_phrases_; }

  // Changes a block's marks at the leftmost and longest matches, which are added to `found`.
  void recut(std::string_view block, uint32_t offset, Marks& marks,
             std::vector<Found>& found) const;

 private:
  Value longest(std::string_view text) const;

  const std::vector<std::string>& phrases_;
  bool has_phrases_ = false;
  std::array<bool, 256> starts_one_{};
};

}  // namespace troncon::engine
