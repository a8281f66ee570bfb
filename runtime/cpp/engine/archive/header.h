// The header that every type of OpenFst FST starts with.
#pragma once

#include <cstdint>
#include <string_view>

#include "archive/cursor.h"

namespace troncon::engine {

struct Header {
  uint32_t start = 0;
  uint32_t states = 0;
  uint32_t arcs = 0;
  std::string_view symbols;  // The output symbols, from epsilon on.
  size_t symbol_count = 0;   // Without epsilon.
};

// Refuses any other type of FST, and leaves the cursor at the FST's own data.
Header read_header(Cursor& cursor, std::string_view type);

inline void require(bool holds, const char* fault) {
  if (!holds) throw ArchiveError(fault);
}

}  // namespace troncon::engine
