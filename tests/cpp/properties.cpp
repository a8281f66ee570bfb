#include "properties.h"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>

#include "text/utf8.h"

namespace troncon::tests {
namespace {

bool has_visible_ascii(std::string_view text) {
  return std::any_of(text.begin(), text.end(), [](char byte) { return byte > ' ' && byte < 0x7F; });
}

std::string fault_in_spans(const std::vector<Sentence>& sentences, std::string_view text) {
  size_t reached = 0;
  for (const Sentence& sentence : sentences) {
    if (sentence.start < reached || sentence.end > text.size()) return "sentences overlap";
    for (const Token& token : sentence.tokens) {
      if (token.start < reached || token.start >= token.end) return "tokens overlap or are empty";
      if (token.start < sentence.start || token.end > sentence.end) return "a token strays";
      if (has_visible_ascii(text.substr(reached, token.start - reached))) return "text is lost";
      reached = token.end;
    }
  }
  return has_visible_ascii(text.substr(reached)) ? "the end is lost" : "";
}

}  // namespace

std::string archive_path(const std::string& name) {
  const char* const folder = std::getenv("TRONCON_TEST_ARCHIVES");  // NOLINT(concurrency-mt-unsafe)
  if (folder == nullptr) throw std::runtime_error("TRONCON_TEST_ARCHIVES is not set");
  return folder + ("/" + name);
}

std::string read_file(const std::string& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

std::string rendered(const Annotator& annotator, const Options& options, std::string_view text,
                     size_t step) {
  Stream stream(annotator, options);
  std::string output;
  for (; text.size() > step; text.remove_prefix(step)) output += stream.feed(text.substr(0, step));
  return output.append(stream.finish(text));
}

TextChecker::TextChecker(const std::string& grammar)
    : annotator_(archive_path(grammar.substr(0, 2) + ".far"), grammar),
      engine_(engine::map_file(archive_path(grammar.substr(0, 2) + ".far")), grammar) {}

std::string TextChecker::fault(Options options, std::string_view bytes) const {
  if (engine::valid_utf8_prefix(bytes) == bytes.size()) return fault_in_utf8(options, bytes);
  engine::Position position;
  std::string output;
  const engine::Layout layout{options.format, options.alphabet, options.liaison};
  if (engine_.render({bytes, options.lines, true}, layout, 1, position, output) != bytes.size()) {
    return "the engine left bytes unused";
  }
  try {
    rendered(annotator_, options, bytes, bytes.size() / 2 + 1);
    return "broken UTF-8 is accepted";
  } catch (const Error& error) {
    if (error.kind() != TRONCON_BAD_INPUT) throw;
  }
  std::string mended;
  while (!bytes.empty()) {
    const size_t valid = engine::valid_utf8_prefix(bytes);
    mended += bytes.substr(0, valid);
    bytes.remove_prefix(std::min(valid + 1, bytes.size()));
  }
  return fault_in_utf8(std::move(options), mended);
}

std::string TextChecker::fault_in_utf8(Options options, std::string_view text) const {
  const std::vector<Sentence> sentences = annotator_.annotate(text, options);
  if (std::string fault = fault_in_spans(sentences, text); !fault.empty()) return fault;
  const std::string whole = rendered(annotator_, options, text);
  const auto lines = static_cast<size_t>(std::count(whole.begin(), whole.end(), '\n'));
  if (options.format != "conllu" && lines != sentences.size()) return "not one line a sentence";
  options.jobs = 3;
  const size_t step = text.size() / 3 + 1;
  return rendered(annotator_, options, text, step) == whole ? "" : "fragments change the output";
}

std::string fault_in_lexicon(const Annotator& plain, std::string_view table) {
  std::optional<Annotator> listed;
  try {
    listed = plain.with_lexicon_table(table);
  } catch (const Error& error) {
    const std::string message = error.what();
    const bool is_clear = error.kind() == TRONCON_BAD_INPUT && message.rfind("line ", 0) == 0 &&
                          message.find('\n') == std::string::npos &&
                          engine::valid_utf8_prefix(message) == message.size();
    return is_clear ? "" : "an unclear error: " + message;
  }
  const std::string_view text = table.substr(0, engine::valid_utf8_prefix(table));
  std::string joined;
  for (const Piece& piece : Splitter(*listed, 12).finish(text)) joined += piece.text;
  return joined == text ? fault_in_spans(listed->phonemize(text), text) : "the pieces lose text";
}

bool run_unchecked_archive(std::string_view archive) {
  using namespace troncon::engine;
  constexpr std::string_view kSample = "Le chat dort, et les porte-cl\xC3\xA9s tintent.\n\n\xFF ?";
  // A block of the exact size, so that the sanitizer sees any read past its end.
  const auto copy = std::make_shared<const std::vector<char>>(archive.begin(), archive.end());
  try {
    const Engine engine({{copy->data(), copy->size()}, copy}, "small", {{"phones", "La", "la"}},
                        Checksums::kSkip);
    for (const Layout& layout : {Layout{"text", ""}, Layout{"text", "ipa"}, Layout{"jsonl", "ipa"},
                                 Layout{"conllu", ""}}) {
      Position position;
      std::string output;
      engine.render({kSample, layout.format == "conllu", true}, layout, 1, position, output);
    }
    engine.with_tokens(kSample, {{0, 2}, {3, 7}},
                       [&](Cascade& cascade) { cascade.weigh(engine.grammar().tier("tag")); });
    engine.grammar().constant("motto");
    return true;
  } catch (const ArchiveError&) {
    return false;
  } catch (const InputError&) {  // The override names a label that the damaged tier lacks.
    return false;
  }
}

}  // namespace troncon::tests
