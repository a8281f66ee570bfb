// What the grammar makes of a lexicon's cells: keys, words and phones.
#pragma once

#include "engine.h"

namespace troncon::engine {

struct TokenValue {
  Span span;
  std::string value;
};

// A field's value for each token of the text, as one sentence.
std::vector<TokenValue> token_values(const Engine& engine, std::string_view text,
                                     const char* field);

// Its value for the whole text as one token.
std::string word_value(const Engine& engine, std::string_view text, const char* field);

// The values, with a space between two tokens that do not touch.
std::string joined_as_written(const std::vector<TokenValue>& tokens);

// The tokens' values as words. An elided one leans on the next.
std::string said_words(const Engine& engine, std::string_view text, const char* field);

// The grammar's phones for IPA as people type it, or an InputError.
std::string typed_phones(const Engine& engine, std::string_view ipa);

}  // namespace troncon::engine
