// What a word stage gave for each input: a value of its last read, after a prefix of labels.
#pragma once

#include <vector>

#include "containers/column.h"
#include "containers/memo.h"

namespace troncon::engine {

// Most values only ever follow one prefix, so the first has a place in a plain array.
class WordResults {
 public:
  static constexpr uint32_t kNoPrefix = UINT32_MAX;

  // Writes the results of first prefixes, and lists the other tokens. Values are below `bound`.
  void recall(const Value* prefixes, const Value* lasts, size_t size, size_t bound, Value* output,
              Column& others) {
    if (firsts_.size() < bound) firsts_.resize(bound, {kNoPrefix, 0});
    others.resize(size);
    const First* const firsts = firsts_.data();
    Value* other = others.data();
    for (uint32_t token = 0; token < size; ++token) {
      const First first = firsts[lasts[token]];
      output[token] = first.result;
      *other = token;
      other += first.prefix != prefixes[token] ? 1 : 0;
    }
    others.resize(other - others.data());
  }

  // The place of a result, which holds 0 if it is new. The next call may move it.
  Value& at(uint32_t prefix, Value last) {
    First& first = firsts_[last];
    if (first.prefix == kNoPrefix) first.prefix = prefix;
    return first.prefix == prefix ? first.result : others_[uint64_t{prefix} << 32U | last];
  }

  void clear() {
    firsts_.resize(1);
    others_.clear();
  }

  size_t memory() const { return firsts_.size() * sizeof(First) + others_.memory(); }

 private:
  struct First {
    uint32_t prefix;
    Value result;
  };

  std::vector<First> firsts_{{0, 0}};  // A separator gives a separator.
  Memo<Value> others_;
};

}  // namespace troncon::engine
