// Keeps a user's text from being read as an output format's own marks.
#pragma once

#include <string_view>

#include "output.h"

namespace troncon::engine {

enum class Escape : uint8_t {
  kOneLine,  // A tab or any line end becomes a space.
  kText,     // Likewise, and `(`, `)`, `#` and `\` get a backslash.
  kJson,
};

void write_escaped(std::string_view text, Escape escape, Output& output);

}  // namespace troncon::engine
