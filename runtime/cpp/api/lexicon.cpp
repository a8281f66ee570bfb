// Annotators that obey a user's lexicon.
#include <algorithm>

#include "guards.h"
#include "lexicon/overrides.h"
#include "text/characters.h"
#include "text/utf8.h"

namespace troncon::api {
namespace {

using engine::InputError;

// Broken UTF-16 gives broken UTF-8, which is then refused with its line.
std::string from_utf16(std::string_view bytes, size_t high_byte) {
  constexpr char32_t kLead = 0xD800, kTrail = 0xDC00, kHalves = 0x400;
  std::u32string codes;
  for (size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const char32_t unit = static_cast<uint8_t>(bytes[at + high_byte]) * 256U +
                          static_cast<uint8_t>(bytes[at + 1 - high_byte]);
    if (unit - kTrail < kHalves && !codes.empty() && codes.back() - kLead < kHalves) {
      codes.back() = 0x10000 + (codes.back() - kLead) * kHalves + unit - kTrail;
    } else {
      codes += unit;
    }
  }
  if (bytes.size() % 2 != 0) codes += kLead;
  return engine::utf8_of(codes);
}

// As `read_rows` takes it.
std::string decoded(std::string_view bytes) {
  const std::string_view mark = bytes.substr(0, 2);
  const bool is_wide = mark == "\xFF\xFE" || mark == "\xFE\xFF";
  const std::string text =
      is_wide ? from_utf16(bytes, mark[0] == '\xFF' ? 1 : 0) : std::string(bytes);
  std::string table;
  for (size_t at = 0; at < text.size(); ++at) {
    // Tables that were put end to end have a byte-order mark at the start of a line.
    if ((table.empty() || table.back() == '\n') && text.compare(at, 3, "\xEF\xBB\xBF") == 0) {
      at += 2;
    } else if (text.compare(at, 2, "\r\n") != 0) {
      table += text[at] == '\r' ? '\n' : text[at];
    }
  }
  const size_t valid = std::min(engine::valid_utf8_prefix(table), table.find('\0'));
  if (valid < table.size()) {
    const size_t line = engine::count_line_feeds(std::string_view(table).substr(0, valid)) + 1;
    throw InputError("line " + std::to_string(line) + ": not " + (is_wide ? "UTF-16" : "UTF-8") +
                     " text: save the table as UTF-8");
  }
  return table;
}

// `place` starts each notice.
troncon_annotator* with_lexicon(const troncon_annotator& annotator, std::string_view table,
                                const std::string& place) {
  auto result = std::make_unique<troncon_annotator>(annotator.plain);
  const auto notify = [&](const std::string& text) { result->notices += place + text + '\n'; };
  const auto overrides = engine::read_overrides(*annotator.plain, decoded(table), notify);
  result->engine = engine::with_overrides(*annotator.plain, overrides);
  for (const engine::Override& each : overrides) {
    if (each.field != "phrase") continue;
    result->longest_phrase = std::max(result->longest_phrase, engine::words_of(each.value).size());
  }
  return result.release();
}

engine::Bytes table_at(const std::string& path) {
  try {
    return engine::map_file(path);
  } catch (const engine::ArchiveError& error) {
    throw InputError(error.what());
  }
}

}  // namespace
}  // namespace troncon::api

troncon_error* troncon_with_lexicon(const troncon_annotator* annotator, const char* path,
                                    troncon_annotator** result) {
  using namespace troncon::api;
  return guarded([&] {
    required(result, "result") = nullptr;
    const std::string name = &required(path, "path");
    try {
      *result = with_lexicon(required(annotator, "annotator"), table_at(name).view, name + ": ");
    } catch (const InputError& error) {
      throw InputError(name + ": " + error.what());
    }
  });
}

troncon_error* troncon_with_lexicon_memory(const troncon_annotator* annotator, const char* table,
                                           size_t size, troncon_annotator** result) {
  using namespace troncon::api;
  return guarded([&] {
    required(result, "result") = nullptr;
    *result = with_lexicon(required(annotator, "annotator"), text_of(table, size, "table"), "");
  });
}

const char* troncon_notices(const troncon_annotator* annotator) {
  return annotator == nullptr ? "" : annotator->notices.c_str();
}
