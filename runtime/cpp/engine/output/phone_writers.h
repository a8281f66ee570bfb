// A sentence as one line of phones.
#pragma once

#include "output/writers.h"

namespace troncon::engine {

std::unique_ptr<Writer> make_phone_writer(const Grammar& grammar, const WordCache& cache,
                                          const Layout& layout);

}  // namespace troncon::engine
