#include "lexicon/cells.h"

#include "error.h"
#include "text/characters.h"
#include "text/utf8.h"

namespace troncon::engine {
namespace {

constexpr size_t kCellCharacters = 1 << 17;

[[noreturn]] void refuse(const std::string& cause) {
  throw InputError("badly quoted cell: " + cause);
}

}  // namespace

Cells read_record(const std::vector<std::string_view>& lines, size_t& next, char separator) {
  enum : uint8_t { kStart, kBare, kQuoted, kAfterQuote } state = kStart;
  Cells cells(1);
  do {
    if (next == lines.size()) refuse("unexpected end of data");
    for (const char byte : lines[next++]) {
      if (state == kQuoted && byte == '"') {
        state = kAfterQuote;
      } else if (state != kQuoted && byte == separator) {
        cells.emplace_back();
        state = kStart;
      } else if (state == kStart && (byte == '"' || byte == ' ')) {
        state = byte == '"' ? kQuoted : kStart;
      } else if (state == kAfterQuote && byte != '"') {
        refuse(std::string("'") + separator + "' expected after '\"'");
      } else {
        cells.back() += byte;
        state = state == kStart || state == kBare ? kBare : kQuoted;
      }
    }
    cells.back() += ' ';
  } while (state == kQuoted);
  for (std::string& cell : cells) {
    cell = joined(words_of(cell), " ");
    if (count_code_points(cell) > kCellCharacters)
      throw InputError("a cell is longer than " + std::to_string(kCellCharacters) + " characters");
  }
  return cells;
}

}  // namespace troncon::engine
