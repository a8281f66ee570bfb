#include "splitting/splitter.h"

#include <doctest/doctest.h>

#include <random>

#include "properties.h"

namespace troncon::tests {
namespace {

using namespace engine;

uint16_t rough_traits(uint32_t code) {
  if (code <= ' ') return code == '\n' ? kSpace | kMayEndSentence : kSpace;
  if (code >= 'A') return code == 0x301 ? kCombining : kAlphanumeric + kInWord + kLetter;
  return kPunctuation + kMayEndSentence + (code == '(' ? kOpening : kClosing);
}

std::vector<std::string> pieces_of(const Engine& engine, PieceLimits limits,
                                   const std::vector<std::string>& fragments) {
  static Characters characters(rough_traits);
  const Grammar& grammar = engine.grammar();
  engine::Splitter splitter(limits, {grammar.tier("boundary"), grammar.tier("upos")}, characters);
  std::vector<std::string> pieces;
  const auto keep = [&](std::string_view piece, std::string_view) { pieces.emplace_back(piece); };
  engine.with_segmenter([&](Segmenter& segmenter) {
    for (const std::string& fragment : fragments) splitter.feed(fragment, false, segmenter, keep);
    splitter.feed("", true, segmenter, keep);
  });
  return pieces;
}

TEST_CASE("pieces join back into a text with phrases, and do not depend on its fragments") {
  const std::vector<std::string> parts = {"le ", "chat ", "New ", "York", " ",  "\n", "\r",
                                          ". ",  ", ",    "(",    ")",    "😀", "é",  "\xCC\x81"};
  const Engine engine(map_file(archive_path("fr.far")), "fr",
                      {{"phrase", "New York", "new york"},
                       {"phrase", "😀", "\t😀"},
                       {"user_tag", "New York", "PROPN"}});
  std::mt19937 random(3);  // NOLINT(cert-*,bugprone-random-generator-seed): repeatable on purpose
  for (size_t trial = 0; trial < 40; ++trial) {
    const size_t most = 1 + random() % 90;
    const PieceLimits limits{most, 1 + random() % most, trial % 3 == 0, trial % 2};
    std::vector<std::string> fragments(trial < 4 ? 4000 : random() % 200);
    std::string text;
    for (std::string& fragment : fragments) text += fragment = parts[random() % parts.size()];
    const std::vector<std::string> pieces = pieces_of(engine, limits, {text});
    std::string joined;
    for (const std::string& piece : pieces) joined += piece;
    CHECK(joined == text);
    CHECK((pieces == pieces_of(engine, limits, fragments)));
  }
}

}  // namespace
}  // namespace troncon::tests
