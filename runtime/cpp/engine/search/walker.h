// Follows the paths of many short strings at once, through an FST that offers few for each.
#pragma once

#include <string_view>

#include "archive/fst.h"
#include "containers/strings.h"

namespace troncon::engine {

// It makes no table, so it suits a dictionary, of which each word takes a part of its own. All
// paths take a step in turn, so their cache misses overlap. Paths are never merged. One that grows
// dearer waits, and is mostly beaten by then. A string that takes too many steps is left unsettled.
class Walker {
 public:
  struct Path {
    uint32_t string;
    uint32_t at;  // Among the bytes of all strings.
    StateId state;
    uint32_t cost;
    uint32_t written;  // Its last label among `Scratch::written`, or 0.
  };

  struct Written {
    uint32_t previous;
    Label label;
  };

  // A string's best whole path so far.
  struct Search {
    uint32_t end;
    uint32_t cost;
    uint32_t written;
    uint32_t least_waiting;
    int32_t steps_left;
    bool is_tied;
  };

  // Buffers that all walkers of a thread share.
  struct Scratch {
    Buffer<Path> paths;
    Buffer<Path> next;
    Buffer<Path> waiting;
    Buffer<Written> written;
    Buffer<Search> searches;
    Buffer<char> bytes;
  };

  // Whether it is too large for its steps to come again, and has no weight below 0.
  static bool fits(const Fst& fst);

  Walker(const Fst& fst, Scratch& scratch) : fst_(fst), scratch_(scratch) {}

  // Walks the strings that have these numbers.
  void walk(const Strings& strings, const Value* numbers, size_t count);

  // Whether a string of the last walk has one best output.
  bool is_settled(size_t string) const {
    const Search& search = scratch_.searches[string];
    return search.cost != kNoPath && search.steps_left >= 0 && !search.is_tied;
  }

  // That output, which lasts until the next call.
  std::string_view bytes(size_t string) const;

 private:
  static constexpr uint32_t kNoPath = 1U << 30U;

  void advance();
  void resume();
  void accept(Search& search, uint32_t cost, uint32_t written) const;

  const Fst& fst_;
  Scratch& scratch_;
  const char* bytes_ = nullptr;
};

}  // namespace troncon::engine
