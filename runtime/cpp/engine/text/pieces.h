// From the marks of a block's bytes to its pieces.
#pragma once

#include "text/byte_marker.h"

namespace troncon::engine {

// Adds the spans and gaps of the pieces, then a separator. A piece that is too long is cut.
void append_pieces(std::string_view text, Span block, const Marks& marks, Tokens& pieces);

}  // namespace troncon::engine
