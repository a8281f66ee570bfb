// Opening and closing.
#include "guards.h"

namespace {

using troncon::api::guarded;
using troncon::api::required;
using troncon::engine::ArchiveError;
using troncon::engine::Bytes;
using troncon::engine::Engine;

troncon_annotator* load(Bytes archive, const char* grammar) {
  const std::string name = &required(grammar, "grammar");
  return new troncon_annotator{std::make_shared<const Engine>(std::move(archive), name)};
}

}  // namespace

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
    *annotator = load({bytes, nullptr}, grammar);
  });
}

void troncon_annotator_free(troncon_annotator* annotator) { delete annotator; }
