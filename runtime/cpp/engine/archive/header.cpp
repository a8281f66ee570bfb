#include "archive/header.h"

#include <string>
#include <tuple>

namespace troncon::engine {
namespace {

constexpr int32_t kFstMagic = 2125659606;
constexpr int32_t kSymbolsMagic = 2125658996;
constexpr int32_t kUnalignedVersion = 2;  // Of const and compact FSTs alike.
constexpr uint32_t kHasInputSymbols = 1;
constexpr uint32_t kHasOutputSymbols = 2;

// Skips a symbol table, and gives its entries and their number.
std::pair<std::string_view, size_t> skip_symbols(Cursor& cursor) {
  require(cursor.number<int32_t>() == kSymbolsMagic, "a symbol table has a bad header");
  cursor.string();
  cursor.number<int64_t>();
  const auto count = cursor.number<int64_t>();
  require(count > 0, "a symbol table is empty");
  const std::string_view entries = cursor.rest();
  for (int64_t index = 0; index < count; ++index) {
    cursor.string();
    require(cursor.number<int64_t>() == index, "symbols are not numbered in order");
  }
  return {entries, static_cast<size_t>(count - 1)};
}

}  // namespace

Header read_header(Cursor& cursor, std::string_view type) {
  require(cursor.number<int32_t>() == kFstMagic, "not an FST");
  if (cursor.string() != type) throw ArchiveError("not a " + std::string(type) + " FST");
  require(cursor.string() == "standard", "its arcs are not standard");
  require(cursor.number<int32_t>() == kUnalignedVersion, "an unknown version of FST");
  const auto flags = cursor.number<uint32_t>();
  require((flags & ~(kHasInputSymbols | kHasOutputSymbols)) == 0, "it has unknown flags");
  cursor.number<uint64_t>();  // Properties, which are not trusted.
  const auto start = cursor.number<int64_t>();
  const auto states = cursor.number<int64_t>();
  const auto arcs = cursor.number<int64_t>();
  require(states < INT32_MAX && arcs >= 0 && arcs < INT32_MAX, "it is too large");
  require(start >= 0 && start < states, "it has no start state");
  Header header;
  header.start = static_cast<uint32_t>(start);
  header.states = static_cast<uint32_t>(states);
  header.arcs = static_cast<uint32_t>(arcs);
  if ((flags & kHasInputSymbols) != 0) skip_symbols(cursor);
  if ((flags & kHasOutputSymbols) != 0)
    std::tie(header.symbols, header.symbol_count) = skip_symbols(cursor);
  return header;
}

}  // namespace troncon::engine
