#include "lexicon/overrides.h"

#include <algorithm>
#include <map>

#include "lexicon/readings.h"
#include "text/characters.h"

namespace troncon::engine {
namespace {

constexpr size_t kWordBytes = 1024;  // The engine makes no longer token.

using Values = std::vector<std::pair<std::string, std::string>>;  // Fields and their values.

bool has_field(const Engine& engine, std::string_view name) {
  return engine.grammar().fields().count(name) != 0;
}

// The word as lexicons know it, and whether it is a phrase: several tokens, or verbatim.
std::pair<std::string, bool> listed_as(const Engine& engine, const std::string& word) {
  if (word.size() > kWordBytes)
    throw InputError("the word is longer than " + std::to_string(kWordBytes) + " bytes");
  // The grammar may leave a symbol out of the key, as it does an emoji.
  bool is_verbatim = word_value(engine, word, "key").empty();
  for (const char32_t code : code_points(word)) {
    if ((traits_of(code) & kOtherSymbol) != 0 &&
        word_value(engine, utf8_of({&code, 1}), "key").empty())
      is_verbatim = true;
  }
  if (is_verbatim) return {'\t' + word, true};
  // A word follows it, since a dot at the very end is the sentence's and not an abbreviation's.
  std::vector<TokenValue> keys = token_values(engine, word + " x", "key");
  if (keys.empty() || keys.back().span.begin < word.size()) {
    keys = token_values(engine, word, "key");
  } else {
    keys.pop_back();
  }
  return {joined_as_written(keys), keys.size() > 1};
}

std::string checked_tag(const Grammar& grammar, const std::string& typed) {
  std::string tag = typed;
  for (char& each : tag) each = each >= 'a' && each <= 'z' ? each - 'a' + 'A' : each;
  std::vector<std::string> tags;
  for (const std::string_view label : grammar.stage(grammar.tier("user_tag")).labels()) {
    if (label == "_") continue;
    if (label == tag) return tag;
    tags.emplace_back(label);
  }
  throw InputError(in_quotes(typed) + " is not a tag: the tags are " + joined(tags, " ") +
                   " (with no header, the columns are word, tag, spoken, ipa)");
}

Values values_of(const Engine& engine, const Row& row) {
  const std::string& name = engine.grammar().name();
  if (!row.tag.empty() && !has_field(engine, "user_tag"))
    throw InputError("the grammar " + name + " takes no tags");
  if (!row.ipa.empty() && !has_field(engine, "phones"))
    throw InputError("the grammar " + name + " takes no phones");
  Values values;
  if (!row.tag.empty()) values.emplace_back("user_tag", checked_tag(engine.grammar(), row.tag));
  if (!row.spoken.empty()) values.emplace_back("spoken", row.spoken);
  if (!row.spoken.empty() && has_field(engine, "pronounceable")) {
    values.emplace_back("pronounceable", said_words(engine, row.spoken, "pronounceable"));
    if (values.back().second.empty() && row.ipa.empty())
      throw InputError("the spoken form " + in_quotes(row.spoken) + " has nothing to pronounce");
  }
  if (!row.ipa.empty()) values.emplace_back("phones", typed_phones(engine, row.ipa));
  return values;
}

// A phrase that ends in a preposition or a conjunction is one: `parce que`, `in front of`.
std::string phrase_tag(const Engine& engine, const std::string& phrase) {
  const std::vector<TokenValue> tags = token_values(engine, phrase + " x", "upos");
  const auto is_verb = [](const TokenValue& tag) { return tag.value == "VERB"; };
  if (tags.size() < 2 || std::any_of(tags.begin(), tags.end() - 1, is_verb)) return "";
  const std::string& last = tags[tags.size() - 2].value;
  return last == "ADP" || last == "SCONJ" ? last : "";
}

// What a phrase's own tokens give, so that listing it changes only what its rows say.
Values read_word_by_word(const Engine& engine, const std::string& phrase, bool is_respelled) {
  Values values;
  if (has_field(engine, "user_tag")) {
    const std::string tag = phrase_tag(engine, phrase);
    if (!tag.empty()) values.emplace_back("user_tag", tag);
  }
  if (is_respelled) return values;
  values.emplace_back("spoken", said_words(engine, phrase, "spoken"));
  if (has_field(engine, "pronounceable"))
    values.emplace_back("pronounceable", said_words(engine, phrase, "pronounceable"));
  if (has_field(engine, "phones") && has_field(engine, "typed_phones") &&
      has_field(engine, "ipa.standard")) {
    const std::string ipa = joined_as_written(token_values(engine, phrase, "ipa.standard"));
    try {
      values.emplace_back("phones", typed_phones(engine, ipa));
    } catch (const InputError&) {
      return values;  // It is silent, and so are the phones of its spoken form.
    }
  }
  return values;
}

class Lexicon {
 public:
  explicit Lexicon(const Engine& engine) : engine_(engine) {}

  void add(const Row& row) {
    const auto [key, is_phrase] = listed_as(engine_, row.word);
    if (is_phrase && keys_.emplace(row.word, key).second)
      phrases_.push_back({"phrase", row.word, key});
    for (const auto& [field, value] : values_of(engine_, row)) {
      const auto [found, is_new] = places_.insert({{field, key}, {given_.size(), row.line}});
      if (is_new) given_.push_back({field, row.word, value});
      const Override& earlier = given_[found->second.index];
      if (earlier.value != value) {
        throw InputError(in_quotes(row.word) + " contradicts " + in_quotes(earlier.word) +
                         " on line " + std::to_string(found->second.line));
      }
    }
  }

  std::vector<Override> overrides() const {
    std::vector<Override> words;
    std::copy_if(given_.begin(), given_.end(), std::back_inserter(words),
                 [&](const Override& each) { return keys_.count(each.word) == 0; });
    const auto listed =
        phrases_.empty() || words.empty() ? nullptr : with_overrides(engine_, words);
    std::vector<Override> all = phrases_;
    all.insert(all.end(), given_.begin(), given_.end());
    std::map<std::string, std::string> last_spellings;
    for (const Override& phrase : phrases_) last_spellings[phrase.value] = phrase.word;
    for (const auto& [key, word] : last_spellings) {
      const bool is_respelled = places_.count({"spoken", key}) != 0;
      for (const auto& [field, value] :
           read_word_by_word(listed ? *listed : engine_, word, is_respelled)) {
        if (places_.count({field, key}) == 0) all.push_back({field, word, value});
      }
    }
    return all;
  }

 private:
  struct Place {
    size_t index;  // In `given_`.
    size_t line;
  };

  const Engine& engine_;
  std::vector<Override> phrases_;
  std::vector<Override> given_;
  std::map<std::string, std::string> keys_;                      // Of each phrase.
  std::map<std::pair<std::string, std::string>, Place> places_;  // By field and key.
};

}  // namespace

std::vector<Override> read_overrides(const Engine& engine, std::string_view table,
                                     const Notify& notify) {
  Lexicon lexicon(engine);
  read_rows(table, [&](const Row& row) { lexicon.add(row); }, notify);
  return lexicon.overrides();
}

std::unique_ptr<const Engine> with_overrides(const Engine& engine,
                                             const std::vector<Override>& overrides) {
  return std::make_unique<const Engine>(engine.archive().bytes(), engine.grammar().name(),
                                        overrides, Checksums::kSkip);
}

}  // namespace troncon::engine
