#include "lexicon/readings.h"

#include <algorithm>

#include "text/characters.h"

namespace troncon::engine {
namespace {

// Slashes, brackets, length, syllable marks and ties, which dictionaries print.
constexpr std::u32string_view kDecoration = U"/\\[]\u02D0\u02D1:.\u203F\u035C\u0361";
// Dropped too, unless the grammar reads the first of them.
constexpr std::u32string_view kStress = U"\u02C8\u02CC'\u2019";

bool has_unknown_phone(const std::string& phones) { return phones.find('?') != std::string::npos; }

bool is_unknown(const Engine& engine, std::u32string_view symbols) {
  return has_unknown_phone(word_value(engine, utf8_of(symbols), "typed_phones"));
}

void erase_each(std::u32string_view marks, std::u32string& text) {
  const auto is_mark = [marks](char32_t code) { return marks.find(code) != marks.npos; };
  text.erase(std::remove_if(text.begin(), text.end(), is_mark), text.end());
}

[[noreturn]] void refuse_symbol(const Engine& engine, const std::u32string& symbols,
                                std::string_view ipa) {
  size_t last = 0;
  while (last + 1 < symbols.size() && !is_unknown(engine, symbols.substr(0, last + 1))) ++last;
  const size_t first = last > 0 && combining_class(symbols[last]) != 0 ? last - 1 : last;
  const std::string symbol = composed(symbols.substr(first, last + 1 - first));
  throw InputError(in_quotes(symbol) + " in " + in_quotes(ipa) + " is not an IPA phone of " +
                   engine.grammar().name() +
                   (symbol == "?" ? ": save the table as UTF-8, which can hold IPA" : ""));
}

}  // namespace

std::vector<TokenValue> token_values(const Engine& engine, std::string_view text,
                                     const char* field) {
  const TierId tier = engine.grammar().tier(field);
  std::vector<TokenValue> tokens;
  Position position;
  engine.analyse({text, true, true}, {tier}, position,
                 [&](const Batch& batch, const WordCache& cache, size_t) {
                   for (const Sentence& sentence : batch.sentences) {
                     for (size_t index = sentence.first; index < sentence.end; ++index) {
                       tokens.push_back({batch.tokens.spans[index],
                                         std::string(cache.decode(tier, batch.columns[0][index]))});
                     }
                   }
                 });
  return tokens;
}

std::string word_value(const Engine& engine, std::string_view text, const char* field) {
  const TierId tier = engine.grammar().tier(field);
  std::string value;
  engine.with_tokens(text, {{0, static_cast<uint32_t>(text.size())}}, [&](Cascade& cascade) {
    value = cascade.cache().decode(tier, cascade.column(tier)[1]);
  });
  return value;
}

std::string joined_as_written(const std::vector<TokenValue>& tokens) {
  std::string text;
  uint32_t reached = 0;
  for (const auto& [span, value] : tokens) {
    if (value.empty()) continue;
    text.append(text.empty() || reached == span.begin ? "" : " ").append(value);
    reached = span.end;
  }
  return text;
}

std::string said_words(const Engine& engine, std::string_view text, const char* field) {
  std::vector<std::string> values;
  for (TokenValue& token : token_values(engine, text, field))
    values.push_back(std::move(token.value));
  std::string words = joined(values, " ");
  for (size_t at = 0; (at = words.find("' ", at)) != std::string::npos;) words.erase(++at, 1);
  return words;
}

std::string typed_phones(const Engine& engine, std::string_view ipa) {
  std::u32string bare = decomposed(code_points(ipa));
  erase_each(kDecoration, bare);
  if (bare.find_first_of(kStress) != bare.npos && is_unknown(engine, kStress.substr(0, 1)))
    erase_each(kStress, bare);
  std::replace(bare.begin(), bare.end(), U'-', U' ');
  std::vector<std::string> words;
  for (const std::string& symbols : words_of(utf8_of(bare))) {
    words.push_back(word_value(engine, symbols, "typed_phones"));
    if (has_unknown_phone(words.back())) refuse_symbol(engine, code_points(symbols), ipa);
  }
  std::string phones = joined(words, " ");
  if (phones.empty()) throw InputError(in_quotes(ipa) + " has no phone");
  return phones;
}

}  // namespace troncon::engine
