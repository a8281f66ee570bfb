// Numbers distinct lists of plain items, and keeps them end to end.
#pragma once

#include <cstdint>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "archive/cursor.h"
#include "containers/memo.h"

namespace troncon::engine {

template <class Item>
class Interner {
  static_assert(std::has_unique_object_representations_v<Item>, "items are compared as bytes");
  static_assert(sizeof(Item) % sizeof(uint32_t) == 0, "items are hashed four bytes at a time");

 public:
  void push(Item item) { items_.push_back(item); }

  // The number of the list pushed since the last call. It is dropped if it is not new.
  uint32_t close() {
    const uint32_t added = count();
    begins_.push_back(static_cast<uint32_t>(items_.size()));
    const uint32_t hash = hash_of(bytes(added));
    size_t at = hash & (slots_.size() - 1);
    for (; slots_[at].number != kFree; at = (at + 1) & (slots_.size() - 1)) {
      if (slots_[at].hash != hash || bytes(slots_[at].number) != bytes(added)) continue;
      begins_.pop_back();
      items_.resize(begins_.back());
      return slots_[at].number;
    }
    slots_[at] = {hash, added};
    if (2 * size_t{added} >= slots_.size()) grow();
    return added;
  }

  const std::vector<Item>& items() const { return items_; }
  uint32_t begin(uint32_t number) const { return begins_[number]; }
  uint32_t size(uint32_t number) const { return begins_[number + 1] - begins_[number]; }

 private:
  static constexpr uint32_t kFree = UINT32_MAX;

  struct Slot {
    uint32_t hash = 0;
    uint32_t number = kFree;
  };

  uint32_t count() const { return static_cast<uint32_t>(begins_.size() - 1); }

  std::string_view bytes(uint32_t number) const {
    return {reinterpret_cast<const char*>(items_.data() + begin(number)),
            size(number) * sizeof(Item)};
  }

  static uint32_t hash_of(std::string_view list) {
    uint64_t hash = list.size();
    for (size_t at = 0; at < list.size(); at += sizeof(uint32_t))
      hash = ((hash << 5U | hash >> 59U) ^ load<uint32_t>(&list[at])) * kGoldenRatio;
    return static_cast<uint32_t>(hash >> 32U);
  }

  void grow() {
    for (const Slot slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
      if (slot.number == kFree) continue;
      size_t at = slot.hash & (slots_.size() - 1);
      while (slots_[at].number != kFree) at = (at + 1) & (slots_.size() - 1);
      slots_[at] = slot;
    }
  }

  std::vector<Item> items_;
  std::vector<uint32_t> begins_{0};
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace troncon::engine
