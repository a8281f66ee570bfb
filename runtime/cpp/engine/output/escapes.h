// Keeps a user's text from being read as an output format's own marks.
#pragma once

#include <string>
#include <string_view>

#include "output/output.h"

namespace troncon::engine {

enum class Escape : uint8_t {
  kOneLine,  // A tab or any line end becomes a space.
  kText,     // Likewise, and `(`, `)`, `#` and `\` get a backslash.
  kJson,
};

// False only if no format changes the text.
bool may_need_escape(std::string_view text);

// Returns the end of what it wrote, which is at most 6 bytes for each one, or 2 outside JSON.
char* escape_into(char* at, std::string_view text, Escape escape);

void write_escaped(std::string_view text, Escape escape, Output& output);

// A token as the validator of Universal Dependencies takes it, once it is on one line: in NFC, and
// with no U+FFFD, no two spaces together and none at either end.
std::string conllu_form(std::string_view text);

}  // namespace troncon::engine
