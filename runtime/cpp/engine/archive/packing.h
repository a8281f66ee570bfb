// Reads the compact FSTs of format 2. docs/archive.md gives the packed form.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "archive/fst.h"

namespace troncon::engine {

// The cells of a `packed` line, not yet checked.
struct Packing {
  int64_t states;
  int64_t arcs;
  int64_t output_bits;
  int64_t weight_bits;
  int64_t least_weight;
};

// The FST that a packed entry stands for, with all that `Fst::check` promises.
Fst unpack(std::string_view bytes, const Packing& packing, Label most_output);

// The bytes of a `compact_string` FST.
std::string unpack_string(std::string_view bytes);

}  // namespace troncon::engine
