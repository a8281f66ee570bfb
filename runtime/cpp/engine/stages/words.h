// Numbers the distinct texts of tokens, so that work on a word is done once.
#pragma once

#include <string_view>
#include <vector>

#include "containers/column.h"
#include "containers/strings.h"

namespace troncon::engine {

class Words {
 public:
  Words();

  // Writes the number of each span's text. An empty span has the number 0.
  void number(std::string_view text, const Buffer<Span>& spans, Column& numbers);

  // A text that stands for a phrase of the user's lexicon is a word apart. Any other has phrase 0.
  Value number_phrase(std::string_view text, Value phrase);
  Value phrase_of(Value word) const {
    return keys_[word].is_hash() ? static_cast<Value>(~keys_[word].high) : 0;
  }

  const Strings& texts() const { return texts_; }
  size_t size() const { return texts_.size(); }

  // Forgets the words from this number on.
  void keep(size_t count);

 private:
  // A short word's bytes and length, or else a hash and the complement of its phrase.
  struct Key {
    uint64_t low;
    uint64_t high;

    bool is_hash() const { return high >> 63U != 0; }
    bool operator==(Key other) const { return ((low ^ other.low) | (high ^ other.high)) == 0; }
  };

  static constexpr size_t kPart = 512;  // Spans whose keys stay in the first cache.

  static Key key_of(std::string_view text, Span span);
  void number_part(std::string_view text, const Span* spans, uint32_t size, Value* output);
  size_t first_slot(Key key) const;
  void fill_slots();
  Value find_or_add(std::string_view word, Key key);

  Strings texts_;
  std::vector<Key> keys_{Key{0, 0}};
  std::vector<Value> slots_;
  unsigned shift_ = 0;
};

}  // namespace troncon::engine
