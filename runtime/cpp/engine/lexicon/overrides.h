// From a user's table of words to what it overrides in a grammar. What a word's key is, how a
// spoken form is read and which phones exist are all asked of the grammar.
#pragma once

#include "engine.h"
#include "lexicon/table.h"

namespace troncon::engine {

// `engine` has no overrides itself. The table is as `read_rows` takes it.
std::vector<Override> read_overrides(const Engine& engine, std::string_view table,
                                     const Notify& notify);

// The same grammar on the same bytes, which are not checked again.
std::unique_ptr<const Engine> with_overrides(const Engine& engine,
                                             const std::vector<Override>& overrides);

}  // namespace troncon::engine
