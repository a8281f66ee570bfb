// Runs the split stage, which gives each byte a mark.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "archive/grammar.h"
#include "search/subsets.h"

namespace troncon::engine {

// A byte whose mark is not `inside`.
struct Cut {
  uint32_t at;
  Label mark;
};

class ByteMarker {
 public:
  explicit ByteMarker(const Stage& stage);

  // The text's cuts in order, then one at its end with the mark 0.
  const Buffer<Cut>& cuts(std::string_view text);

 private:
  void forget();
  Cut* cut_quickly(std::string_view text);
  Subsets::Link last_link(uint32_t subset);
  bool settle(std::string_view text, uint32_t& subset);
  void make_room(uint32_t subset);

  const Stage& stage_;
  std::unique_ptr<Subsets> subsets_;
  // By subset and byte, where one state leads to one state: the next row, plus the mark. Else 0.
  std::vector<uint32_t> direct_;
  std::vector<Step> pending_;
  Labels marks_;
  Buffer<Cut> cuts_;
};

}  // namespace troncon::engine
