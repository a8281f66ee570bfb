// libFuzzer target: any bytes as text. The first two bytes choose the options.
#include <array>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "properties.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace troncon;
  using tests::TextChecker;
  static const std::array<TextChecker, 3> kCheckers{TextChecker("fr"), TextChecker("fr-limsi"),
                                                    TextChecker("en")};
  if (size < 2) return 0;
  const size_t grammar = data[0] % kCheckers.size();
  Options options;
  options.lines = (data[0] & 4U) != 0;
  options.format = std::array{"text", "jsonl", "conllu"}[data[1] % 3];
  options.liaison = std::array{"casual", "standard", "formal"}[data[1] / 3 % 3];
  options.alphabet = std::array{"", "ipa", "sampa", "espeak"}[data[1] / 9 % 4];

  // A few inputs are repeated, to reach the limits on tokens, sentences and paragraphs.
  const std::string unit(data + 2, data + size);
  const size_t wanted = data[0] == 0xFF && data[1] >= 0xF0 ? 70000 : data[0] >= 0xFC ? 5000 : 0;
  std::string text = unit;
  while (!unit.empty() && text.size() < wanted) text += unit;

  const std::string fault = kCheckers[grammar].fault(options, text);
  if (fault.empty()) return 0;
  std::cerr << fault << '\n';
  std::abort();
}
