// A hash table from 64-bit keys to small values, which only grows or empties.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "containers/column.h"

namespace troncon::engine {

constexpr uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;

// The key 0 marks a free slot, so it cannot be stored.
template <class Item>
class Memo {
 public:
  Memo() { clear(); }

  const Item* find(uint64_t key) const {
    const Slot& slot = slots_[place(key)];
    return slot.key == key ? &slot.value : nullptr;
  }

  void expect(uint64_t key) const { prefetch(&slots_[home(key)]); }

  // The key must be new.
  void add(uint64_t key, Item value) {
    // A small table is kept sparse, since a collision is a mispredicted branch.
    if (++size_ * (slots_.size() < kLarge ? 4 : 2) > slots_.size()) {
      std::vector<Slot> old(slots_.size() * 2);
      old.swap(slots_);
      --shift_;
      for (const Slot& slot : old) {
        if (slot.key != 0) slots_[place(slot.key)] = slot;
      }
    }
    slots_[place(key)] = {key, value};
  }

  Item& operator[](uint64_t key) {
    if (find(key) == nullptr) add(key, {});
    return slots_[place(key)].value;
  }

  void clear() {
    slots_ = std::vector<Slot>(size_t{1} << kFirstBits);
    shift_ = 64 - kFirstBits;
    size_ = 0;
  }

  size_t size() const { return size_; }
  size_t memory() const { return slots_.size() * sizeof(Slot); }

 private:
  struct Slot {
    uint64_t key;
    Item value;
  };

  static constexpr unsigned kFirstBits = 6;
  static constexpr size_t kLarge = 1 << 15;

  size_t home(uint64_t key) const { return (key * kGoldenRatio) >> shift_; }

  size_t place(uint64_t key) const {
    size_t index = home(key);
    while (slots_[index].key != key && slots_[index].key != 0) {
      index = (index + 1) & (slots_.size() - 1);
    }
    return index;
  }

  std::vector<Slot> slots_;
  unsigned shift_ = 0;
  size_t size_ = 0;
};

}  // namespace troncon::engine
