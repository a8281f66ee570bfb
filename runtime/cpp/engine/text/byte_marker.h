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
  // Where one state was last live, and how many bytes have been read since. Their marks are those
  // that they had the first time, so a row leads on only by bytes that bear them out.
  struct Row {
    uint32_t subset;
    uint32_t guessed;
  };

  void forget();
  Cut* cut_quickly(std::string_view text);
  Subsets::Link last_link(uint32_t subset);
  bool settle(std::string_view text, uint32_t& subset);
  uint32_t add_row(Row row);
  uint32_t row_of(uint32_t subset);
  void remember(uint32_t source, std::string_view bytes, uint32_t subset);

  const Stage& stage_;
  std::unique_ptr<Subsets> subsets_;
  // By row and byte: the next row, plus the mark. Else 0.
  std::vector<uint32_t> direct_;
  std::vector<Row> rows_;
  std::vector<uint32_t> settled_rows_;  // By subset.
  std::vector<Step> pending_;
  Labels marks_;
  Buffer<Cut> cuts_;
};

}  // namespace troncon::engine
