// Numbers distinct lists of plain items, and keeps them end to end.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <type_traits>
#include <vector>

namespace troncon::engine {

template <class Item>
class Interner {
  static_assert(std::has_unique_object_representations_v<Item>, "items are compared as bytes");

 public:
  void push(Item item) { items_.push_back(item); }

  // The number of the list pushed since the last call. It is dropped if it is not new.
  uint32_t close() {
    const uint32_t added = count();
    begins_.push_back(static_cast<uint32_t>(items_.size()));
    uint32_t& slot = slot_of(added);
    if (slot != kFree) {
      begins_.pop_back();
      items_.resize(begins_.back());
      return slot;
    }
    slot = added;
    if (2 * size_t{added} >= slots_.size()) {
      slots_.assign(2 * slots_.size(), kFree);
      for (uint32_t number = 0; number <= added; ++number) slot_of(number) = number;
    }
    return added;
  }

  const std::vector<Item>& items() const { return items_; }
  uint32_t begin(uint32_t number) const { return begins_[number]; }
  uint32_t size(uint32_t number) const { return begins_[number + 1] - begins_[number]; }

 private:
  static constexpr uint32_t kFree = UINT32_MAX;

  uint32_t count() const { return static_cast<uint32_t>(begins_.size() - 1); }

  std::string_view bytes(uint32_t number) const {
    return {reinterpret_cast<const char*>(items_.data() + begin(number)),
            size(number) * sizeof(Item)};
  }

  uint32_t& slot_of(uint32_t number) {
    for (size_t at = std::hash<std::string_view>()(bytes(number));; ++at) {
      uint32_t& slot = slots_[at & (slots_.size() - 1)];
      if (slot == kFree || bytes(slot) == bytes(number)) return slot;
    }
  }

  std::vector<Item> items_;
  std::vector<uint32_t> begins_{0};
  std::vector<uint32_t> slots_ = std::vector<uint32_t>(16, kFree);
};

}  // namespace troncon::engine
