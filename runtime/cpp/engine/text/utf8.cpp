#include "text/utf8.h"

#include <algorithm>

namespace troncon::engine {
namespace {

// Counts in a byte at a time, which the compiler vectorises well.
template <class Test>
size_t count_bytes(std::string_view text, Test test) {
  constexpr size_t kRun = 240;
  size_t total = 0;
  for (; text.size() >= kRun; text.remove_prefix(kRun)) {
    uint8_t count = 0;
    for (size_t at = 0; at < kRun; ++at) count += test(text[at]) ? 1 : 0;
    total += count;
  }
  return total + static_cast<size_t>(std::count_if(text.begin(), text.end(), test));
}

// Whether a byte is wrong after the three before it (Unicode, table 3-7). It has no branches.
inline uint8_t is_fault(uint8_t third, uint8_t second, uint8_t first, uint8_t byte) {
  const auto bit = [](bool holds) { return static_cast<uint8_t>(holds); };
  // NOLINTBEGIN(bugprone-signed-bitwise): byte-wide operands let the caller's loop be vectorised.
  const uint8_t expected = bit(first >= 0xC0) | bit(second >= 0xE0) | bit(third >= 0xF0);
  return (expected ^ bit((byte & 0xC0U) == 0x80)) | bit((byte & 0xFEU) == 0xC0) | bit(byte > 0xF4) |
         (bit(first == 0xE0) & bit(byte < 0xA0)) | (bit(first == 0xED) & bit(byte > 0x9F)) |
         (bit(first == 0xF0) & bit(byte < 0x90)) | (bit(first == 0xF4) & bit(byte > 0x8F));
  // NOLINTEND(bugprone-signed-bitwise)
}

}  // namespace

size_t count_code_points(std::string_view text) {
  return count_bytes(text, [](char byte) { return !continues_character(byte); });
}

size_t count_line_feeds(std::string_view text) {
  return count_bytes(text, [](char byte) { return byte == '\n'; });
}

size_t character_start(std::string_view text, size_t at) {
  const size_t least = at - 3;
  while (at > least && continues_character(text[at])) --at;
  return at;
}

size_t valid_utf8_prefix(std::string_view text) {
  constexpr size_t kRun = 256;
  const auto* const bytes = reinterpret_cast<const uint8_t*>(text.data());
  const auto byte = [&](size_t at) -> uint8_t { return at < text.size() ? bytes[at] : 0; };
  size_t at = 0;
  while (at <= text.size()) {
    if (at >= 3 && at + kRun <= text.size()) {
      uint8_t faults = 0;
      for (size_t each = at; each < at + kRun; ++each) {
        faults |= is_fault(bytes[each - 3], bytes[each - 2], bytes[each - 1], bytes[each]);
      }
      if (faults == 0) {
        at += kRun;
        continue;
      }
    }
    // Near an end or a fault. An index before the text wraps around, and reads as 0.
    for (const size_t end = std::min(at < 3 ? 3 : at + kRun, text.size() + 1); at < end; ++at) {
      if (is_fault(byte(at - 3), byte(at - 2), byte(at - 1), byte(at)) == 0) continue;
      if (byte(at - 1) >= 0xC0) return at - 1;
      if (byte(at - 2) >= 0xE0) return at - 2;
      return byte(at - 3) >= 0xF0 ? at - 3 : at;
    }
  }
  return text.size();
}

}  // namespace troncon::engine
