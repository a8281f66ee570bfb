#include "output/escapes.h"

#include <algorithm>

#include "text/composition.h"

namespace troncon::engine {
namespace {

constexpr size_t kMostGrowth = 6;  // `\u0000`

// The bytes that may need more than copying, in any format.
constexpr std::array<bool, 256> kSpecial = [] {
  std::array<bool, 256> special{};
  for (size_t byte = 0; byte < ' '; ++byte) special[byte] = true;
  for (const char byte : std::string_view("\"#()\\\xC2\xE2"))
    special[static_cast<uint8_t>(byte)] = true;
  return special;
}();

// U+0085, U+2028 or U+2029 at the start of `text`, or 0. Some readers end a line at them.
uint32_t wide_line_end(std::string_view text) {
  if (text.substr(0, 2) == "\xC2\x85") return 0x85;
  if (text.substr(0, 3) == "\xE2\x80\xA8") return 0x2028;
  return text.substr(0, 3) == "\xE2\x80\xA9" ? 0x2029 : 0;
}

char* write_json(uint32_t code, char* at) {
  constexpr std::string_view kNamed = "\"\\\b\f\n\r\t";
  constexpr std::string_view kNames = "\"\\bfnrt";
  constexpr std::string_view kHex = "0123456789abcdef";
  *at++ = '\\';
  const size_t named = code < 0x80 ? kNamed.find(static_cast<char>(code)) : std::string_view::npos;
  if (named != std::string_view::npos) {
    *at++ = kNames[named];
    return at;
  }
  *at++ = 'u';
  for (const unsigned shift : {12, 8, 4, 0}) *at++ = kHex[(code >> shift) & 15U];
  return at;
}

// As Python's `str.isspace`, which the validator asks.
bool is_space(char32_t code) {
  constexpr std::u32string_view kWide = U"\x85\xA0\u1680\u2028\u2029\u202F\u205F\u3000";
  return (code >= '\t' && code <= '\r') || (code >= 0x1C && code <= ' ') ||
         (code >= 0x2000 && code <= 0x200A) || kWide.find(code) != std::u32string_view::npos;
}

}  // namespace

std::string conllu_form(std::string_view text) {
  const auto is_plain = [](uint8_t byte) { return byte > ' ' && byte < 0x80; };
  if (std::all_of(text.begin(), text.end(), is_plain)) return std::string(text);
  std::u32string form;
  for (const char32_t code : code_points(text)) {
    if (!is_space(code) || (!form.empty() && !is_space(form.back()))) {
      form += code == 0xFFFD ? U'?' : code;
    } else if (!form.empty()) {
      form.back() = ' ';
    }
  }
  if (!form.empty() && is_space(form.back())) form.pop_back();
  return form.empty() ? "_" : composed(form);
}

bool may_need_escape(std::string_view text) {
  return std::any_of(text.begin(), text.end(),
                     [](char byte) { return kSpecial[static_cast<uint8_t>(byte)]; });
}

char* escape_into(char* at, std::string_view text, Escape escape) {
  for (size_t index = 0; index < text.size(); ++index) {
    const char byte = text[index];
    const auto code = static_cast<uint8_t>(byte);
    if (!kSpecial[code]) {
      *at++ = byte;
      continue;
    }
    const uint32_t wide = wide_line_end(text.substr(index));
    if (wide != 0) index += wide == 0x85 ? 1 : 2;
    if (escape == Escape::kJson && (wide != 0 || code < ' ' || byte == '"' || byte == '\\')) {
      at = write_json(wide != 0 ? wide : code, at);
    } else if (wide != 0 || (code >= '\t' && code <= '\r') || (code >= 0x1C && code <= 0x1E)) {
      *at++ = ' ';
    } else {
      if (escape == Escape::kText && (byte == '(' || byte == ')' || byte == '#' || byte == '\\'))
        *at++ = '\\';
      *at++ = byte;
    }
  }
  return at;
}

void write_escaped(std::string_view text, Escape escape, Output& output) {
  output.commit(escape_into(output.room(text.size() * kMostGrowth), text, escape));
}

}  // namespace troncon::engine
