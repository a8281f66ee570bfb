#include "text/characters.h"

#include <algorithm>
#include <iterator>

#include "splitting/pending_text.h"

namespace troncon::engine {
namespace {

// The characters from `first` up to the next run have the same traits.
struct Run {
  uint32_t first;
  uint16_t traits;
};

#include "text/traits.inc"

std::string escaped(char32_t code) {
  std::string text = code <= 0xFF ? "\\x" : code <= 0xFFFF ? "\\u" : "\\U";
  for (unsigned digits = code <= 0xFF ? 2 : code <= 0xFFFF ? 4 : 8; digits-- > 0;)
    text += "0123456789abcdef"[code >> 4 * digits & 0xFU];
  return text;
}

}  // namespace

uint16_t traits_of(uint32_t code) {
  const auto has_started = [code](const Run& run) { return run.first <= code; };
  return (std::partition_point(std::begin(kRuns), std::end(kRuns), has_started) - 1)->traits;
}

std::vector<std::string_view> split_at(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
    end = text.find(separator);
    parts.push_back(text.substr(0, end));
  }
  return parts;
}

std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words;
  bool starts = true;
  for (const char32_t code : code_points(text)) {
    const bool is_space = (traits_of(code) & kSpace) != 0;
    if (starts && !is_space) words.emplace_back();
    if (!is_space) words.back() += utf8_of({&code, 1});
    starts = is_space;
  }
  return words;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (!part.empty()) text.append(text.empty() ? "" : separator).append(part);
  }
  return text;
}

std::string in_quotes(std::string_view text) {
  const auto has = [text](char mark) { return text.find(mark) != std::string_view::npos; };
  const char quote = has('\'') && !has('"') ? '"' : '\'';
  std::string result(1, quote);
  for (const char32_t code : code_points(text)) {
    if (code == '\\' || code == static_cast<char32_t>(quote)) result += '\\';
    result += (traits_of(code) & kUnprintable) != 0 ? escaped(code) : utf8_of({&code, 1});
  }
  return result + quote;
}

}  // namespace troncon::engine
