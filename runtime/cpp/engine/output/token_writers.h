// The formats that list each token with its fields: JSON Lines and CoNLL-U.
#pragma once

#include "output/writers.h"

namespace troncon::engine {

std::unique_ptr<Writer> make_json_writer(const Grammar& grammar, const WordCache& cache,
                                         const Layout& layout);
std::unique_ptr<Writer> make_conllu_writer(const Grammar& grammar, const WordCache& cache);

}  // namespace troncon::engine
