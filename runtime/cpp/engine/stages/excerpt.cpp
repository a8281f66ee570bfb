#include "stages/excerpt.h"

#include <algorithm>

namespace troncon::engine {

void Excerpt::take_unlabelled(const Tokens& whole, const Value* labels) {
  const Value* const words = whole.words.data();
  sentences_.clear();
  size_t size = 1;
  uint32_t first = 1;
  for (uint32_t token = 1; token < whole.size(); ++token) {
    if (labels[token] != 0) continue;
    if (words[token] != 0) {
      while (words[token] != 0) ++token;
      sentences_.push_back({first, token + 1});
      size += token + 1 - first;
    }
    first = token + 1;
  }
  tokens_.words.resize(size);
  tokens_.gaps.resize(size);
  copy_out(words, tokens_.words.data());
  copy_out(whole.gaps.data(), tokens_.gaps.data());
}

void Excerpt::copy_out(const Value* whole, Value* own) const {
  *own++ = 0;
  for (const auto [begin, end] : sentences_) own = std::copy(whole + begin, whole + end, own);
}

void Excerpt::copy_back(const Value* own, Value* whole) const {
  ++own;
  for (const auto [begin, end] : sentences_) {
    std::copy_n(own, end - begin, whole + begin);
    own += end - begin;
  }
}

}  // namespace troncon::engine
