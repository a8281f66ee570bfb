#include <doctest/doctest.h>

#include <random>

#include "properties.h"

namespace troncon::tests {
namespace {

std::string repeated(std::string_view unit, size_t size) {
  std::string text;
  while (text.size() < size) text += unit;
  return text;
}

// Each format, with and without phones and lines.
Options nth_options(size_t number, bool has_phones) {
  const std::vector<std::string> formats = {"text", "jsonl", "conllu"};
  Options options;
  options.format = formats[number % 3];
  options.lines = number % 2 == 1;
  if (has_phones && number % 5 < 3) options.alphabet = number % 5 == 0 ? "sampa" : "ipa";
  return options;
}

TEST_CASE("any mix of words, marks and broken bytes gets a result") {
  std::vector<std::string> parts;
  const std::string seeds = read_file(archive_path("words.txt"));
  for (size_t start = 0, end = 0; (end = seeds.find('\n', start)) != std::string::npos;) {
    parts.push_back(seeds.substr(start, end - start));
    start = end + 1;
  }
  parts.insert(parts.end(), {"\n", "\r", "\n\n", "\t", "\xC3", "\xFF", std::string(1, '\0')});
  std::mt19937 random(2);  // NOLINT(cert-*,bugprone-random-generator-seed): repeatable on purpose
  for (const std::string grammar : {"fr", "fr-limsi", "fr-lipss", "en"}) {
    const TextChecker checker(grammar);
    for (size_t trial = 0; trial < 150; ++trial) {
      std::string text;
      for (size_t count = random() % 40; count > 0; --count) {
        text += parts[random() % parts.size()] + (random() % 3 == 0 ? "" : " ");
      }
      CAPTURE(grammar);
      CAPTURE(text);
      CHECK(checker.fault(nth_options(trial, grammar != "en"), text) == "");
    }
  }
}

TEST_CASE("endless words, numbers, marks and sentences are cut and go on") {
  const TextChecker checker("fr");
  size_t number = 0;
  for (const char* unit : {"a", "7", ".", "\xC3\xA9", "\x80", "le chat ", "1 ", "a-", "(", " "}) {
    CAPTURE(unit);
    CHECK(checker.fault(nth_options(number++, true), repeated(unit, 70000)) == "");
  }
}

TEST_CASE("results do not change when full caches are emptied") {
  std::string text;
  std::string expected;
  for (size_t number = 0; number < 600000; number += 2) {
    const std::string words =
        "le m" + std::to_string(number) + " le m" + std::to_string(number + 1);
    text += words + ".\n";
    expected += "(" + words + ")SN . #FT\n";
  }
  CHECK((rendered(Annotator(archive_path("small.far"), "small"), {}, text, 1 << 16) == expected));
}

}  // namespace
}  // namespace troncon::tests
