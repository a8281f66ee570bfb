// phones TEXT: prints each token of a French text with its tag, its phones and its boundary.
#include <iostream>
#include <troncon/troncon.hpp>

#ifndef FRENCH_ARCHIVE  // CMake gives the installed one.
#define FRENCH_ARCHIVE "fr.far"
#endif

int main(int argc, char** argv) try {
  if (argc != 2) {
    std::cerr << "usage: phones TEXT\n";
    return 2;
  }
  const troncon::Annotator annotator(FRENCH_ARCHIVE, "fr");
  for (const troncon::Sentence& sentence : annotator.phonemize(argv[1])) {
    for (const troncon::Token& token : sentence.tokens) {
      std::cout << token.text << '\t' << token.upos << '\t' << token.ipa << '\t' << token.boundary
                << '\n';
    }
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
