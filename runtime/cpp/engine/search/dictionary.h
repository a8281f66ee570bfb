// Lists of words, affixes or patterns with their labels, as a double array: one look-up for each
// byte, and none once a word has left a list.
#pragma once

#include <memory>
#include <vector>

#include "archive/fst.h"
#include "containers/strings.h"

namespace troncon::engine {

class Dictionary {
 public:
  // Null, unless the FST is a union of a few deterministic ones and each path writes one label.
  // An arc that reads must have no weight, and one that does not must make an offer.
  static std::unique_ptr<Dictionary> of(const Fst& fst, bool backward);

  // Writes the label of each of these strings, or 0 for one that has none.
  void label(const Strings& strings, const Value* numbers, size_t count, Value* output) const;

 private:
  class Builder;

  // A way to end a string that has `least` bytes left or more. An ending is only seen with none.
  struct Offer {
    Cost cost;
    uint32_t least;
  };

  // A state's cell for a symbol is at their sum, if that cell's low bits name the symbol. Above
  // them is the next state, or for the first two symbols, the number of an offer.
  static constexpr uint32_t kEnding = 0;
  static constexpr uint32_t kOpen = 1;  // Its offer takes any bytes that are left.
  static constexpr uint32_t kFirstByte = 2;
  static constexpr unsigned kSymbolBits = 9;
  static constexpr uint32_t kFree = (1U << kSymbolBits) - 1;

  struct Cell {
    uint32_t step = kFree;
    Label output = 0;

    uint32_t symbol() const { return step & kFree; }
    uint32_t target() const { return step >> kSymbolBits; }
  };

  // The least rank wins. It has a cost above a label, which settles ties.
  static constexpr int64_t kRanksByCost = uint64_t{1} << 32U;
  static constexpr int64_t kNoRank = INT32_MAX * kRanksByCost;
  static constexpr size_t kPart = 256;

  // Lowers the ranks of up to `kPart` strings, by the paths from one start.
  void rank(uint32_t start, const Strings& strings, const Value* numbers, size_t size,
            int64_t* ranks) const;

  std::vector<Cell> cells_;
  std::vector<Offer> offers_{{0, UINT32_MAX}};  // The first is never taken.
  std::vector<uint32_t> starts_;
  bool has_affixes_ = false;  // Whether a state that a byte leads to has an open offer.
  bool backward_ = false;
};

}  // namespace troncon::engine
