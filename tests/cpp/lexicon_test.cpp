#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>

#include "properties.h"

namespace troncon::tests {
namespace {

const Annotator& french() {
  static const Annotator kAnnotator(archive_path("fr.far"));
  return kAnnotator;
}

std::string phones_of(const Annotator& annotator, std::string_view word) {
  return annotator.phonemize(word).at(0).tokens.at(0).ipa;
}

TEST_CASE("a lexicon gives tags, spoken forms, phones and phrases, to the new annotator alone") {
  const Annotator listed = french().with_lexicon_table(
      "zorbe\tVERB\nRdV\t\trendez-vous\nNew York\tPROPN\t\tnu jɔʁk\n🙂\t\tsourire\n");
  const std::vector<Token> tokens = listed.phonemize("Le rdv zorbe à New York 🙂").at(0).tokens;
  REQUIRE(tokens.size() == 6);
  CHECK(tokens[1].ipa == "ʁɑ̃devu");
  CHECK(tokens[2].upos == "VERB");
  CHECK(tokens[4].text == "New York");
  CHECK(tokens[4].ipa == "nu jɔʁk");
  CHECK(tokens[5].spoken == "sourire");
  CHECK(french().annotate("New York").at(0).tokens.size() == 2);
  CHECK(listed.with_lexicon_table("").annotate("New York").at(0).tokens.size() == 2);
}

TEST_CASE("a table may be saved as a spreadsheet saves it") {
  using namespace std::string_view_literals;
  for (const std::string_view table :
       {"\xEF\xBB\xBFsep=;\r\nMes mots;\r\nMot;Phonétique\r\n\"été\";[bo]\r\n"sv,
        "# a \"comment\rword,ipa\re\xCC\x81te\xCC\x81, bo"sv,
        "\xFF\xFE\xE9\0t\0\xE9\0\t\0\t\0\t\0b\0o\0\t\0\x3D\xD8\x42\xDE"sv,
        "\xFE\xFF\0\xE9\0t\0\xE9\0|\0|\0|\0b\0o"sv}) {
    CHECK(phones_of(french().with_lexicon_table(table), "été") == "bo");
  }
}

TEST_CASE("a bad table is refused with its line, and an unknown column is told of") {
  const auto refusal = [](std::string_view table) -> std::string {
    try {
      return french().with_lexicon_table(table).notices();
    } catch (const Error& error) {
      return std::to_string(error.kind()) + " " + error.what();
    }
  };
  CHECK(refusal("a;NOUN\n\xE9t\xE9;NOUN") == "2 line 2: not UTF-8 text: save the table as UTF-8");
  CHECK(refusal("\xFF\xFE\x3D\xD8") == "2 line 1: not UTF-16 text: save the table as UTF-8");
  CHECK(refusal("a;NOUN\nA;VERB") == "2 line 2: 'A' contradicts 'a' on line 1");
  CHECK(refusal("a;;;b7") == "2 line 1: '7' in 'b7' is not an IPA phone of fr");
  CHECK(refusal("word;tag;size\na;NOUN;3") ==
        "line 1: column 'size' is not read (only word, tag, spoken, ipa, note)\n");
}

TEST_CASE("a lexicon's path is UTF-8") {
  const std::string path = archive_path("mots-été-日本.tsv");
  const std::string missing = path + ": No such file or directory";
  std::filesystem::remove(std::filesystem::u8path(path));
  CHECK_THROWS_WITH_AS(static_cast<void>(french().with_lexicon(path)), missing.c_str(), Error);
  std::ofstream(std::filesystem::u8path(path)) << "chat\t\t\tminu\n";
  CHECK(phones_of(french().with_lexicon(path), "chat") == "minu");
}

}  // namespace
}  // namespace troncon::tests
