// The output formats. A writer keeps caches, so it belongs to one segmenter.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "output/output.h"
#include "text/segmenter.h"

namespace troncon::engine {

// What to write. With an `alphabet`, the output has phones, and `text` is a line of them.
struct Layout {
  std::string format = "text";  // text, jsonl or conllu
  std::string alphabet;         // empty, or one of the grammar's
  std::string liaison = "standard";

  bool operator==(const Layout& other) const {
    return format == other.format && alphabet == other.alphabet && liaison == other.liaison;
  }
};

class Writer {
 public:
  virtual ~Writer() = default;

  // The columns that `write` needs in its batch.
  const std::vector<TierId>& tiers() const { return tiers_; }

  // `offset` is the number of code points before the batch's text.
  virtual void write(const Batch& batch, size_t offset, Output& output) = 0;

 protected:
  std::vector<TierId> tiers_;
};

std::unique_ptr<Writer> make_writer(const Grammar& grammar, const WordCache& cache,
                                    const Layout& layout);

// The tiers of a token's `ipa` and `liaison` in a layout that has an alphabet.
std::pair<TierId, TierId> phone_tiers(const Grammar& grammar, const Layout& layout);

}  // namespace troncon::engine
