// libFuzzer target: any bytes as a user's lexicon. The first byte chooses the grammar.
#include <array>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "properties.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace troncon;
  using tests::archive_path;
  static const std::array kAnnotators{Annotator(archive_path("fr.far"), "fr"),
                                      Annotator(archive_path("en.far"), "en")};
  if (size == 0) return 0;
  const std::string table(data + 1, data + size);
  // A new annotator makes its tables at its first text, which takes seconds under the sanitizers.
  const bool runs = std::hash<std::string>()(table) % 128 == 0;
  const std::string fault = tests::fault_in_lexicon(kAnnotators[data[0] % 2], table, runs);
  if (fault.empty()) return 0;
  std::cerr << fault << '\n';
  std::abort();
}
