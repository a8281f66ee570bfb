// A tier's values for a batch of sentences.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace troncon::engine {

// Leaves new elements as they are, since `resize` is always followed by writing them.
template <class T>
struct Uninitialised : std::allocator<T> {
  template <class U>
  struct rebind {
    using other = Uninitialised<U>;
  };

  template <class U, class... Arguments>
  void construct(U* place, Arguments&&... arguments) {
    if constexpr (sizeof...(Arguments) > 0) new (place) U{std::forward<Arguments>(arguments)...};
  }
};

template <class T>
using Buffer = std::vector<T, Uninitialised<T>>;

// A label, or the number of a string. In every column a separator, 0, stands before and after each
// sentence, so that most stages are one flat loop.
using Value = uint32_t;
using Column = Buffer<Value>;
using Inputs = std::vector<const Value*>;  // What a stage reads.

// Starts to fetch memory that is soon read.
inline void prefetch([[maybe_unused]] const void* place) {
#ifdef __GNUC__
  __builtin_prefetch(place);
#endif
}

// Before many look-ups in a table, fetching all of it in order is quicker than missing at random.
template <class T>
void warm(const std::vector<T>& table, size_t look_ups) {
  constexpr size_t kLine = 64 / sizeof(T);
  if (look_ups < 2 * table.size() / kLine) return;
  for (size_t index = 0; index < table.size(); index += kLine) prefetch(&table[index]);
}

// Byte offsets into a text.
struct Span {
  uint32_t begin;
  uint32_t end;
};

constexpr size_t kTokenBytes = 1024;  // The longest token.

// Three columns of equal length. Each has a separator before and after each sentence.
struct Tokens {
  Buffer<Span> spans;
  Column words;
  Column gaps;

  size_t size() const { return words.size(); }

  void resize(size_t size) {
    spans.resize(size);
    words.resize(size);
    gaps.resize(size);
  }

  void set(size_t index, Span span, Value word, Value gap) {
    spans[index] = span;
    words[index] = word;
    gaps[index] = gap;
  }

  void separate(size_t index) { set(index, {0, 0}, 0, 0); }
};

}  // namespace troncon::engine
