#include "text/composition.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <utility>

#include "text/utf8.h"

namespace troncon::engine {
namespace {

struct ClassRange {
  char32_t first, last, value;
};
struct Decomposition {
  char32_t code, first, second;  // `second` is 0 if there is none.
};
struct Composition {
  char32_t first, second, code;
};

#include "text/unicode_tables.inc"

constexpr char32_t kFirstMark = 0x300;
// A Hangul syllable is computed from a lead, a vowel and maybe a tail (Unicode, section 3.12).
constexpr char32_t kSyllable = 0xAC00, kLead = 0x1100, kVowel = 0x1161, kNoTail = 0x11A7;
constexpr char32_t kLeads = 19, kVowels = 21, kTails = 28;

// The first row for which `is_before` fails, or null.
template <class Row, size_t kSize, class Test>
const Row* first_from(const std::array<Row, kSize>& rows, Test is_before) {
  const Row* const found = std::partition_point(rows.data(), rows.data() + kSize, is_before);
  return found == rows.data() + kSize ? nullptr : found;
}

// Hangul syllables stay whole, since they would only be put together again.
// NOLINTNEXTLINE(misc-no-recursion): the tables nest three deep.
void decompose(char32_t code, std::u32string& into) {
  const auto* const row =
      first_from(kDecompositions, [&](const auto& each) { return each.code < code; });
  if (row == nullptr || row->code != code) return into.push_back(code);
  decompose(row->first, into);
  if (row->second != 0) decompose(row->second, into);
}

void order_marks(std::u32string& text) {
  const auto is_base = [](char32_t code) { return combining_class(code) == 0; };
  for (auto at = text.begin(); at != text.end();) {
    const auto marks = std::find_if_not(at, text.end(), is_base);
    at = std::find_if(marks, text.end(), is_base);
    std::multimap<char32_t, char32_t> by_class;  // Equal ones keep their order.
    std::for_each(marks, at, [&](char32_t code) { by_class.emplace(combining_class(code), code); });
    std::transform(by_class.begin(), by_class.end(), marks, [](auto each) { return each.second; });
  }
}

// The character that stands for both, or 0.
char32_t composite(char32_t first, char32_t second) {
  if (second < kFirstMark) return 0;
  if (first - kLead < kLeads && second - kVowel < kVowels) {
    return kSyllable + (((first - kLead) * kVowels + second - kVowel) * kTails);
  }
  if (first - kSyllable < kLeads * kVowels * kTails && (first - kSyllable) % kTails == 0 &&
      second > kNoTail && second < kNoTail + kTails) {
    return first + second - kNoTail;
  }
  const auto* const row = first_from(kCompositions, [&](const auto& each) {
    return std::pair(each.first, each.second) < std::pair(first, second);
  });
  return row != nullptr && row->first == first && row->second == second ? row->code : 0;
}

void append_utf8(char32_t code, std::string& text) {
  constexpr std::array<char32_t, 4> kLeadBits = {0, 0xC0, 0xE0, 0xF0};
  unsigned rest = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(kLeadBits[rest] | (code >> (6 * rest)));
  while (rest-- > 0) text += static_cast<char>(0x80U | ((code >> (6 * rest)) & 0x3FU));
}

}  // namespace

char32_t combining_class(char32_t code) {
  if (code < kFirstMark) return 0;
  const auto* const row = first_from(kClasses, [&](const auto& each) { return each.last < code; });
  return row != nullptr && row->first <= code ? row->value : 0;
}

std::u32string code_points(std::string_view text) {
  std::u32string codes;
  for (const char byte : text) {
    const char32_t bits = static_cast<uint8_t>(byte);
    if (continues_character(byte) && !codes.empty()) {
      codes.back() = (codes.back() << 6U) | (bits & 0x3FU);
    } else {
      const char32_t mask = bits < 0x80 ? 0x7F : bits < 0xE0 ? 0x1F : bits < 0xF0 ? 0x0F : 0x07;
      codes.push_back(bits & mask);
    }
  }
  return codes;
}

std::string utf8_of(std::u32string_view codes) {
  std::string text;
  for (const char32_t code : codes) append_utf8(code, text);
  return text;
}

std::u32string decomposed(std::u32string_view text) {
  std::u32string parts;
  for (const char32_t code : text) decompose(code, parts);
  order_marks(parts);
  return parts;
}

std::string composed(std::u32string_view text) {
  std::u32string joined;
  size_t base = std::u32string::npos;
  for (const char32_t code : decomposed(text)) {
    const char32_t rank = combining_class(code);
    const bool reaches = base != std::u32string::npos &&
                         (base + 1 == joined.size() || combining_class(joined.back()) < rank);
    if (const char32_t both = reaches ? composite(joined[base], code) : 0) {
      joined[base] = both;
      continue;
    }
    if (rank == 0) base = joined.size();
    joined += code;
  }
  return utf8_of(joined);
}

}  // namespace troncon::engine
