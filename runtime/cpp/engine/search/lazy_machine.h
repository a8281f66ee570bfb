// A deterministic machine that reads and writes one symbol for each token, and learns each move on
// first use. It stands for one that would be too large to build, of which real text uses little.
#pragma once

#include <functional>
#include <vector>

#include "containers/column.h"

namespace troncon::engine {

class LazyMachine {
 public:
  static constexpr uint32_t kMost = UINT16_MAX;  // Of states and symbols.

  struct Move {
    uint32_t state;
    Value written;
  };

  // It is not asked about a separator, which writes one and leads to the start state, 0.
  using Learn = std::function<Move(uint32_t state, Value read)>;

  explicit LazyMachine(bool backward);

  // No symbol read may pass `kMost`. If one learned or a state does, it fails, and is of no more
  // use.
  bool run(const Value* input, size_t size, Value* output, const Learn& learn);

 private:
  // Both halves have a state above a symbol.
  struct Slot {
    uint32_t key;
    uint32_t move;
  };

  template <bool kBackward>
  void run(const Value* input, size_t size, Value* output);
  uint32_t find_or_learn(uint32_t key);
  Slot& slot_of(uint32_t key);
  void grow(size_t tokens);

  bool backward_;
  bool has_failed_ = false;
  const Learn* learn_ = nullptr;
  std::vector<Slot> slots_;
  unsigned shift_ = 0;
  std::vector<Slot> learned_;  // In order, so that the common moves keep their first slots.
};

}  // namespace troncon::engine
