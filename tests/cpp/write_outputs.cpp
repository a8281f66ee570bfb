// write_outputs ARCHIVE GRAMMAR TEXT FOLDER: writes each kind of output that libtroncon has for a
// text, so that `platforms` can compare them.
#include <fstream>
#include <iostream>

#include "properties.h"

namespace troncon::tests {
namespace {

std::string listed_tokens(const Annotator& annotator, const std::string& text) {
  std::ostringstream lines;
  for (const Sentence& sentence : annotator.phonemize(text)) {
    for (const Token& token : sentence.tokens)
      lines << token.start << ' ' << token.end << ' ' << token.tag << ' ' << token.ipa << '\n';
  }
  return lines.str();
}

std::string listed_pieces(const Annotator& annotator, const std::string& text) {
  std::ostringstream lines;
  for (const Piece& piece : Splitter(annotator).finish(text))
    lines << piece.start << ' ' << piece.end << ' ' << piece.boundary << '\n';
  return lines.str();
}

void write_outputs(const Annotator& annotator, const std::string& text, const std::string& stem) {
  const auto write = [&](const std::string& name, const std::string& output) {
    std::ofstream file(stem + "." + name, std::ios::binary);
    if (output.empty()) throw std::runtime_error("the output " + name + " is empty");
    if (!(file << output).flush()) throw std::runtime_error("cannot write " + stem + "." + name);
  };
  write("chunks", annotator.render(text));
  Options options;
  options.jobs = 2;
  for (const std::string& alphabet : annotator.alphabets()) {
    options.alphabet = alphabet;
    write(alphabet, annotator.render(text, options));
  }
  options.alphabet = "ipa";
  for (const char* const format : {"jsonl", "conllu"}) {
    options.format = format;
    write(format, annotator.render(text, options));
  }
  write("tokens", listed_tokens(annotator, text));
  write("pieces", listed_pieces(annotator, text));
}

}  // namespace
}  // namespace troncon::tests

int main(int argc, char** argv) try {
  if (argc != 5) throw std::runtime_error("usage: write_outputs ARCHIVE GRAMMAR TEXT FOLDER");
  const std::string grammar = argv[2];
  troncon::tests::write_outputs(troncon::Annotator(argv[1], grammar),
                                troncon::tests::read_file(argv[3]), argv[4] + ("/" + grammar));
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
