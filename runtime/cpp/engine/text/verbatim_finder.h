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

  // The block's cuts, changed around the leftmost and longest matches, which are added to `found`.
  const Buffer<Cut>& recut(std::string_view block, uint32_t offset, const Buffer<Cut>& cuts,
                           std::vector<Found>& found);

 private:
  Value longest(std::string_view text) const;

  const std::vector<std::string>& phrases_;
  bool has_phrases_ = false;
  std::array<bool, 256> starts_one_{};
  Buffer<Cut> cuts_;
};

}  // namespace troncon::engine
