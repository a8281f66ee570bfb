// Unicode's composed normal form, NFC (annex 15). Text must be well-formed UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace troncon::engine {

std::u32string code_points(std::string_view text);
std::string utf8_of(std::u32string_view codes);
char32_t combining_class(char32_t code);

// NFD, except that Hangul syllables stay whole.
std::u32string decomposed(std::u32string_view text);

// In UTF-8.
std::string composed(std::u32string_view text);

// False only if this text in NFC leaves any other text in NFC that it is appended to.
inline bool may_compose_backward(std::string_view text) {
  const bool is_punctuation = text >= "\xE2\x80" && text < "\xE2\x83";  // U+2000 to U+20BF
  return text >= "\xCC" && !is_punctuation;                             // from U+0300
}

}  // namespace troncon::engine
