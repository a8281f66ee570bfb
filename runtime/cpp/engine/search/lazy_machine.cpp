#include "search/lazy_machine.h"

#include <algorithm>

#include "search/lanes.h"

namespace troncon::engine {
namespace {

constexpr unsigned kSymbolBits = 16;
constexpr unsigned kLeastSlotBits = 10;
constexpr unsigned kMostSlotBits = 17;
constexpr uint32_t kScatter = 0x9E3779B1;

}  // namespace

LazyMachine::LazyMachine(bool backward) : backward_(backward) {}

bool LazyMachine::run(const Value* input, size_t size, Value* output, const Learn& learn) {
  grow(size);
  warm(slots_, size);
  learn_ = &learn;
  backward_ ? run<true>(input, size, output) : run<false>(input, size, output);
  return !has_failed_;
}

template <bool kBackward>
void LazyMachine::run(const Value* input, size_t size, Value* output) {
  const Slot* const slots = slots_.data();
  const unsigned shift = shift_;
  run_in_lanes<kBackward>(size, [=](uint32_t state, size_t token) {
    const uint32_t key = state | input[token];
    const Slot& slot = slots[key * kScatter >> shift];
    const uint32_t move = slot.key == key ? slot.move : find_or_learn(key);
    output[token] = move & kMost;
    return move & ~kMost;
  });
}

[[gnu::cold, gnu::noinline]] uint32_t LazyMachine::find_or_learn(uint32_t key) {
  Slot& slot = slot_of(key);
  if (slot.key == key || has_failed_) return slot.move;
  const Move move = (key & kMost) == 0 ? Move{0, 0} : (*learn_)(key >> kSymbolBits, key & kMost);
  has_failed_ = (move.state | move.written) > kMost;
  if (has_failed_) return 0;
  const Slot made{key, move.state << kSymbolBits | move.written};
  if (2 * learned_.size() < slots_.size()) learned_.push_back(slot = made);
  return made.move;
}

// The first slot stays free, and so gives a separator's move from the start.
LazyMachine::Slot& LazyMachine::slot_of(uint32_t key) {
  size_t place = key * kScatter >> shift_;
  while (place == 0 || (slots_[place].key != key && slots_[place].key != 0))
    place = (place + 1) & (slots_.size() - 1);
  return slots_[place];
}

// Slots move only between runs, and are kept sparse, since a collision is a mispredicted branch.
void LazyMachine::grow(size_t tokens) {
  const size_t wanted = std::max(4 * learned_.size(), tokens / 8);
  unsigned bits = kLeastSlotBits;
  while (bits < kMostSlotBits && wanted >> bits != 0) ++bits;
  if (slots_.size() >> bits != 0) return;
  shift_ = 32 - bits;
  slots_.assign(size_t{1} << bits, {0, 0});
  for (const Slot slot : learned_) slot_of(slot.key) = slot;
}

}  // namespace troncon::engine
