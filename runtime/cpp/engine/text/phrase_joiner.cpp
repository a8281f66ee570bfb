#include "text/phrase_joiner.h"

#include <algorithm>
#include <utility>

namespace troncon::engine {

void PhraseJoiner::join(std::string_view text, Tokens& tokens, Column& carried) {
  WordCache& cache = cascade_.cache();
  if (std::exchange(generation_, cache.generation()) != cache.generation()) starts_none_.clear();
  starts_none_.resize(cache.words().size());
  const Column& keys = cascade_.column(grammar_.tier("key"));
  size_t size = 0;
  for (size_t first = 0; first < tokens.size(); ++size) {
    Value word = tokens.words[first];
    const Match match = starts_none_[word] ? Match{0, first} : longest(tokens, keys, first);
    const Span span{tokens.spans[first].begin, tokens.spans[match.last].end};
    if (match.phrase != 0)
      word =
          cache.words().number_phrase(text.substr(span.begin, span.end - span.begin), match.phrase);
    tokens.set(size, span, word, tokens.gaps[first]);
    if (!carried.empty()) carried[size] = carried[match.last];
    first = match.last + 1;
  }
  tokens.resize(size);
}

PhraseJoiner::Match PhraseJoiner::longest(const Tokens& tokens, const Column& keys, size_t first) {
  const Strings& spellings = cascade_.cache().strings(grammar_.tier("key"));
  const Buffer<Span>& spans = tokens.spans;
  Match best{0, first};
  listed_.clear();
  auto found = phrases_.begin();
  for (size_t last = first; tokens.words[last] != 0; ++last) {
    const bool is_verbatim = cascade_.cache().words().phrase_of(tokens.words[last]) != 0;
    if (is_verbatim || spans[last].end - spans[first].begin > kTokenBytes) break;
    if (last > first && spans[last].begin > spans[last - 1].end) listed_ += ' ';
    listed_ += spellings[keys[last]];
    found = std::lower_bound(found, phrases_.end(), listed_);
    if (found == phrases_.end() || found->compare(0, listed_.size(), listed_) != 0) {
      if (last == first) starts_none_[tokens.words[first]] = true;
      break;
    }
    if (*found == listed_) best = {static_cast<Value>(found - phrases_.begin() + 1), last};
  }
  return best;
}

}  // namespace troncon::engine
