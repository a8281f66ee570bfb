// libFuzzer target: any bytes as a user's lexicon. The first byte chooses the grammar.
#include <array>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "error.h"
#include "lexicon/table.h"
#include "properties.h"
#include "text/utf8.h"

namespace {

void read_rows_of(std::string_view table) try {
  const auto ignore = [](const auto&) {};
  troncon::engine::read_rows(table, ignore, ignore);
} catch (const troncon::engine::InputError& error) {
  if (std::string_view(error.what()).substr(0, 5) != "line ") std::abort();
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace troncon;
  using tests::archive_path;
  static const std::array kAnnotators{Annotator(archive_path("fr.far"), "fr"),
                                      Annotator(archive_path("en.far"), "en")};
  if (size == 0) return 0;
  const std::string table(data + 1, data + size);
  // Obeying a table takes seconds under the sanitizers, so most are only read into rows.
  if (std::hash<std::string>()(table) % 1024 != 0) {
    read_rows_of(std::string_view(table).substr(0, engine::valid_utf8_prefix(table)));
    return 0;
  }
  const std::string fault = tests::fault_in_lexicon(kAnnotators[data[0] % 2], table);
  if (fault.empty()) return 0;
  std::cerr << fault << '\n';
  std::abort();
}
