// Opening and closing.
#include <set>

#include "guards.h"
#include "text/characters.h"

namespace {

using troncon::api::guarded;
using troncon::api::required;
using troncon::engine::ArchiveError;
using troncon::engine::Bytes;
using troncon::engine::Engine;

troncon_annotator* load(Bytes archive, const char* grammar) {
  const std::string name = &required(grammar, "grammar");
  return new troncon_annotator(std::make_shared<const Engine>(std::move(archive), name));
}

// The phonetic alphabets are known by name, and a voice's by its field `spacing.A`.
std::string alphabets_of(const troncon::engine::Grammar& grammar) {
  constexpr std::string_view kSpacing = "spacing.";
  std::set<std::string> names{"arpabet", "ipa", "sampa"};
  for (const auto& [field, tier] : grammar.fields()) {
    if (field.substr(0, kSpacing.size()) == kSpacing) names.emplace(field.substr(kSpacing.size()));
  }
  std::vector<std::string> found;
  for (const std::string& name : names) {
    if (grammar.fields().count(name + ".standard") != 0) found.push_back(name);
  }
  return troncon::engine::joined(found, " ");
}

}  // namespace

troncon_annotator::troncon_annotator(std::shared_ptr<const Engine> loaded)
    : engine(std::move(loaded)), plain(engine), alphabets(alphabets_of(engine->grammar())) {}

const char* troncon_version() { return TRONCON_VERSION; }

troncon_error* troncon_open(const char* path, const char* grammar, troncon_annotator** annotator) {
  return guarded([&] {
    required(annotator, "annotator") = nullptr;
    const std::string name = &required(path, "path");
    try {
      *annotator = load(troncon::engine::map_file(name), grammar);
    } catch (const ArchiveError& error) {
      throw ArchiveError(name + ": " + error.what());
    }
  });
}

troncon_error* troncon_open_memory(const void* archive, size_t size, const char* grammar,
                                   troncon_annotator** annotator) {
  return guarded([&] {
    required(annotator, "annotator") = nullptr;
    const auto bytes = troncon::api::text_of(static_cast<const char*>(archive), size, "archive");
    *annotator = load({bytes, nullptr, {}}, grammar);
  });
}

const char* troncon_alphabets(const troncon_annotator* annotator) {
  return annotator == nullptr ? "" : annotator->alphabets.c_str();
}

void troncon_annotator_free(troncon_annotator* annotator) { delete annotator; }
