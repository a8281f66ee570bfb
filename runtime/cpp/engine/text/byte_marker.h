// Runs the split stage, which gives each byte a mark.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "archive/grammar.h"
#include "search/subsets.h"

namespace troncon::engine {

// A mark for each byte of a text, and then `kMarkPadding` zeros.
using Marks = Buffer<uint8_t>;
constexpr size_t kMarkPadding = 8;

class ByteMarker {
 public:
  explicit ByteMarker(const Stage& stage);

  // They stay until the next call.
  Marks& marks(std::string_view text);

 private:
  // Where one state was last live, and how many bytes have been read since. Their marks are those
  // that they had the first time, so a row leads on only by bytes that bear them out.
  struct Row {
    uint32_t subset;
    uint32_t guessed;
  };

  void forget();
  bool mark_quickly(std::string_view text);
  void guess_window(std::string_view text, size_t begin);
  size_t follow_rows(std::string_view text, size_t at, uint32_t& row);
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
  Labels settled_;
  Marks marks_;
  Span window_{0, 0};
  Buffer<uint32_t> window_cells_;
};

}  // namespace troncon::engine
