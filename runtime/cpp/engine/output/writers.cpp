#include "output/writers.h"

#include <optional>
#include <stdexcept>
#include <utility>

#include "output/chunk_writer.h"
#include "output/phone_writers.h"
#include "output/token_writers.h"

namespace troncon::engine {

std::pair<TierId, TierId> phone_tiers(const Grammar& grammar, const Layout& layout) {
  const std::string name = layout.alphabet + "." + layout.liaison;
  const std::optional<TierId> phones = grammar.find(name);
  // A grammar with phones owes these two. Any other name is the caller's guess.
  if (!phones && layout.alphabet != "ipa" && layout.alphabet != "sampa") {
    throw std::invalid_argument("no alphabet '" + layout.alphabet + "' in the grammar " +
                                grammar.name());
  }
  if (!phones) throw ArchiveError("the grammar " + grammar.name() + " has no phones for " + name);
  const std::optional<TierId> own = grammar.find("liaison." + name);
  return {*phones, own ? *own : grammar.tier("liaison." + layout.liaison)};
}

std::unique_ptr<Writer> make_writer(const Grammar& grammar, const WordCache& cache,
                                    const Layout& layout) {
  if (layout.format == "jsonl") return make_json_writer(grammar, cache, layout);
  if (layout.format == "conllu") return make_conllu_writer(grammar, cache);
  if (layout.format != "text") throw InputError("no format " + layout.format);
  if (layout.alphabet.empty()) return std::make_unique<ChunkWriter>(grammar, cache);
  return make_phone_writer(grammar, cache, layout);
}

}  // namespace troncon::engine
