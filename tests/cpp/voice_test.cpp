#include <doctest/doctest.h>

#include "properties.h"

namespace troncon::tests {
namespace {

using Ids = std::vector<int64_t>;

TEST_CASE("an annotator names its alphabets, and writes each") {
  const Annotator english(archive_path("en.far"), "en");
  const std::vector<std::string> names{"arpabet", "espeak", "espeak-gb", "ipa", "misaki", "sampa"};
  CHECK(english.alphabets() == names);
  Options options;
  options.alphabet = "espeak";
  CHECK(english.render("Good, thanks.", options) == "ɡˈʊd, θˈæŋks.\n");
  for (const std::string& name : names) {
    options.alphabet = name;
    CHECK(!english.phonemize("cat", options).at(0).tokens.at(0).ipa.empty());
  }
}

TEST_CASE("a splitter takes fragments that end inside a character, and restarts after an error") {
  Splitter splitter(Annotator(archive_path("fr.far")), 24);
  const std::string text = "Il a été là. Le thé est prêt, mais la crème manque.";
  CHECK_THROWS_WITH_AS(splitter.finish("Le th\xC3"), "the text is not UTF-8 at byte 5", Error);
  std::vector<Piece> pieces;
  for (const char byte : text) {
    for (const Piece& piece : splitter.feed({&byte, 1})) pieces.push_back(piece);
  }
  CHECK(pieces.size() == 1);
  for (const Piece& piece : splitter.finish()) pieces.push_back(piece);
  REQUIRE(pieces.size() == 3);
  CHECK(pieces[0].text == "Il a été là. ");
  CHECK(pieces[0].boundary == "FT");
  CHECK(pieces[1].text == "Le thé est prêt, ");
  CHECK(text.substr(pieces[2].start, pieces[2].end - pieces[2].start) == "mais la crème manque.");
  CHECK(splitter.finish("Oui.").at(0).start == 0);
  CHECK_THROWS_WITH_AS(Splitter(Annotator(archive_path("small.far"), "small"), 5, 6),
                       "min_chars is 6, which is over max_chars, 5", Error);
}

TEST_CASE("Piper's ids are padded, and a near symbol stands for one that the voice lacks") {
  Symbols symbols("piper", {{"_", 0}, {"^", 1}, {"$", 2}, {" ", 3}, {"a", 4}, {"r", 5}, {"r", 6}});
  CHECK(symbols.ids(" ɹa\na$ \n") == Ids{1, 0, 5, 6, 0, 4, 0, 3, 0, 4, 0, 2});
  CHECK(symbols.lacking() == "ɹ$");
  CHECK_THROWS_WITH_AS(Symbols("piper", {{"$", 2}}), "the symbols lack '^'", Error);
  CHECK_THROWS_AS(Symbols("other", {}), Error);
}

TEST_CASE("Kokoro's ids are not padded, and are few") {
  Symbols symbols("kokoro", {{"$", 0}, {"l", 1}, {"ə", 2}, {"-", 3}});
  CHECK(symbols.ids("lə-") == Ids{0, 1, 2, 0});
  CHECK(symbols.ids(std::string(510, 'l')).size() == 512);
  CHECK_THROWS_WITH_AS(symbols.ids(std::string(511, 'l')),
                       "Kokoro takes 510 symbols, not 511: split the text", Error);
}

}  // namespace
}  // namespace troncon::tests
