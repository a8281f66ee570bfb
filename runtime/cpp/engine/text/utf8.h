// What the engine needs to know of UTF-8.
#pragma once

#include <cstdint>
#include <string_view>

namespace troncon::engine {

inline bool continues_character(char byte) { return (static_cast<uint8_t>(byte) & 0xC0U) == 0x80; }

size_t count_code_points(std::string_view text);
size_t count_line_feeds(std::string_view text);

// Counts the code points before each of a rising series of bytes, from `before` at the text's
// start.
struct CodePointCounter {
  std::string_view text;
  size_t before = 0;
  size_t counted = 0;

  size_t operator()(size_t byte) {
    for (; counted < byte; ++counted) before += continues_character(text[counted]) ? 0 : 1;
    return before;
  }
};

// Steps back from `at` over at most three continuation bytes.
size_t character_start(std::string_view text, size_t at);

// The length of the longest prefix that is well-formed UTF-8.
size_t valid_utf8_prefix(std::string_view text);

}  // namespace troncon::engine
