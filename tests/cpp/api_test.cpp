#include <doctest/doctest.h>

#include "properties.h"

namespace troncon::tests {
namespace {

Annotator small() { return Annotator(archive_path("small.far"), "small"); }

// Frees the error, and gives its kind and message.
std::string described(troncon_error* error) {
  const detail::Owned<troncon_error> owned(error, troncon_error_free);
  if (!owned) return "no error";
  return std::to_string(troncon_error_kind_of(error)) + " " + troncon_error_message(error);
}

TEST_CASE("tokens carry their fields, and byte offsets into the unchanged text") {
  const auto sentences = small().phonemize(" \xC3\x89t\xC3\xA9.\r\nLe chat dort ?");
  REQUIRE(sentences.size() == 2);
  CHECK(sentences[0].text == "\xC3\x89t\xC3\xA9.");
  CHECK(sentences[0].modality == "assertive");
  CHECK(sentences[1].modality == "interrogative");
  REQUIRE(sentences[1].tokens.size() == 4);
  const Token& article = sentences[1].tokens[0];
  CHECK(article.text == "Le");
  CHECK(article.start == 9);
  CHECK(article.end == 11);
  CHECK(article.spoken == "le");
  CHECK(article.upos == "DET");
  CHECK(article.sequence == "N");
  CHECK(article.boundary.empty());
  CHECK(article.ipa == "l\xC9\x99");
  CHECK(sentences[1].tokens[3].boundary == "FT");
}

TEST_CASE("each line is a sentence, also an empty one") {
  Options options;
  options.lines = true;
  const auto sentences = small().annotate("Un. Deux.\n\nTrois", options);
  REQUIRE(sentences.size() == 3);
  CHECK(sentences[0].tokens.size() == 4);
  CHECK(sentences[1].tokens.empty());
  CHECK(sentences[2].start == 11);
  CHECK(small().annotate({}).empty());
}

TEST_CASE("a stream answers at the end of a paragraph, outlives its annotator, and restarts") {
  Stream stream(small());
  CHECK(stream.feed("Le chat").empty());
  CHECK(stream.feed(" dort.\n\nLa") == "(Le chat)SN (dort)SV . #FT\n");
  CHECK(stream.finish(" fin") == "(La fin)SN #FT\n");
  CHECK(stream.finish("La suite") == "(La suite)SN #FT\n");
}

TEST_CASE("an overlong line is an error with its number, after which a stream starts afresh") {
  Options options;
  options.lines = true;
  const std::string text = "Un\n" + std::string((1 << 20) + 1, 'a') + "\n";
  const char* const message = "line 2 is longer than 1 MiB";
  CHECK_THROWS_WITH_AS(small().annotate(text, options), message, Error);
  Stream stream(small(), options);
  CHECK_THROWS_WITH_AS(stream.finish(text), message, Error);
  CHECK(stream.finish("La fin") == "(La fin)SN #FT\n");
}

TEST_CASE("a fragment may end inside a character, but broken UTF-8 is refused with its place") {
  CHECK(rendered(small(), {}, "Le th\xC3\xA9", 1) == "(Le th\xC3\xA9)SN #FT\n");
  const char* const message = "the text is not UTF-8 at byte 10";
  CHECK_THROWS_WITH_AS(small().annotate("Un.\n\nLe th\xE9 noir"), message, Error);
  CHECK_THROWS_WITH_AS(rendered(small(), {}, "Un.\n\nLe th\xE9 noir", 1), message, Error);
  CHECK_THROWS_WITH_AS(rendered(small(), {}, "Un.\n\nLe th\xC3", 3), message, Error);
}

TEST_CASE("an archive may lie in the caller's memory, at any alignment") {
  const std::string bytes = " " + read_file(archive_path("small.far"));
  const Annotator annotator = Annotator::from_memory(std::string_view(bytes).substr(1), "small");
  CHECK(rendered(annotator, {}, "Le chat") == "(Le chat)SN #FT\n");
}

TEST_CASE("the C API returns errors and lets no exception out") {
  const std::string path = archive_path("small.far");
  troncon_annotator* annotator = nullptr;
  CHECK(described(troncon_open("absent.far", "fr", &annotator)) ==
        "1 absent.far: No such file or directory");
  CHECK(described(troncon_open(path.c_str(), "large", &annotator)).rfind("1 " + path, 0) == 0);
  CHECK(described(troncon_open(nullptr, "fr", &annotator)) == "3 path is a null pointer");
  CHECK(described(troncon_open(path.c_str(), "fr", nullptr)) == "3 annotator is a null pointer");
  CHECK(annotator == nullptr);
  REQUIRE(described(troncon_open(path.c_str(), "small", &annotator)) == "no error");

  troncon_options options{};
  troncon_analysis* analysis = nullptr;
  troncon_stream* stream = nullptr;
  CHECK(described(troncon_analyse(annotator, nullptr, 1, nullptr, &analysis)) ==
        "3 text is a null pointer");
  options.format = "xml";
  CHECK(described(troncon_stream_open(annotator, &options, &stream)) ==
        "3 no format 'xml': choose from text jsonl conllu");
  options.format = nullptr;
  options.alphabet = "sampa";
  CHECK(described(troncon_stream_open(annotator, &options, &stream)).front() == '1');
  CHECK(stream == nullptr);

  REQUIRE(described(troncon_analyse(annotator, "Le chat", 7, nullptr, &analysis)) == "no error");
  troncon_annotator_free(annotator);
  size_t count = 0;
  const troncon_sentence* const sentences = troncon_sentences(analysis, &count);
  REQUIRE(count == 1);
  CHECK(std::string(sentences[0].tokens[1].upos) == "NOUN");
  CHECK(sentences[0].tokens[1].ipa == nullptr);
  troncon_analysis_free(analysis);
}

}  // namespace
}  // namespace troncon::tests
