// Turns batches into Python objects.
#pragma once

#include "binding.h"

namespace troncon::engine {

// Turns a tier's values into strings, or None. A value that comes again mostly gets the same one.
class Decoder {
 public:
  Decoder(const WordCache& cache, TierId tier, size_t tokens) : cache_(cache), tier_(tier) {
    constexpr size_t kMostKept = 1 << 13;
    size_t size = 1;
    while (size < std::min(tokens, kMostKept)) size *= 2;
    kept_.resize(size);
  }

  const nb::object& operator()(Value value) {
    Kept& kept = kept_[value & (kept_.size() - 1)];
    if (kept.value != value || !kept.object.is_valid()) {
      const std::string_view text = cache_.decode(tier_, value);
      kept = {value, text.empty() ? nb::none()
                                  : decoded(text, tier_ == kText ? "surrogatepass" : "replace")};
    }
    return kept.object;
  }

  nb::list column(const Value* begin, const Value* end) {
    nb::list values;
    for (; begin != end; ++begin) values.append((*this)(*begin));
    return values;
  }

 private:
  struct Kept {
    Value value;
    nb::object object;
  };

  const WordCache& cache_;
  TierId tier_;
  std::vector<Kept> kept_;
};

// Each gives a list with an item for each sentence, the bytes used, and the new position.
// The items of the first are tuples of a start, a text, spans and columns.
nb::object analyse(const Engine& engine, const nb::bytes& data, const Names& names, bool lines,
                   bool final, const Counts& counts);

// The first columns fill these `members` of each token. Then come the modality, and any spacing.
nb::object sentences(const Engine& engine, const nb::bytes& data, const Names& names, bool lines,
                     bool final, const Counts& counts, const Names& members,
                     const std::string& alphabet, const nb::type_object& sentence_class,
                     const nb::type_object& token_class);

}  // namespace troncon::engine
