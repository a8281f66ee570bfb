// Strings by number, and their passage to and from labels.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

#include "archive/fst.h"
#include "containers/column.h"

namespace troncon::engine {

// Number 0 is empty.
class Strings {
 public:
  // Bytes are read in blocks of this size, so as many follow the last string.
  static constexpr size_t kBlock = 16;

  std::string_view operator[](Value number) const {
    return {bytes_.data() + ends_[number], ends_[number + 1] - ends_[number]};
  }

  Value add(std::string_view text) {
    const size_t begin = ends_.back();
    hold(begin + text.size());
    text.copy(bytes_.data() + begin, text.size());
    ends_.push_back(static_cast<uint32_t>(begin + text.size()));
    return static_cast<Value>(size() - 1);
  }

  // Adds strings that stand end to end, given the count of the bytes that follow each.
  void add_all(std::string_view bytes, const Column& following) {
    const auto end = static_cast<uint32_t>(ends_.back() + bytes.size());
    hold(end);
    bytes.copy(bytes_.data() + ends_.back(), bytes.size());
    ends_.resize(ends_.size() + following.size());
    uint32_t* added = ends_.data() + ends_.size() - following.size();
    for (const uint32_t count : following) *added++ = end - count;
  }

  // The same for all their bytes in reverse, so that the last string comes first.
  void add_reversed(std::string_view bytes, const Column& following) {
    const uint32_t begin = ends_.back();
    hold(begin + bytes.size());
    std::reverse_copy(bytes.begin(), bytes.end(), bytes_.data() + begin);
    for (size_t index = following.size() - 1; index-- > 0;)
      ends_.push_back(begin + following[index]);
    ends_.push_back(static_cast<uint32_t>(begin + bytes.size()));
  }

  // Writes the labels of one of the strings, and up to a block more.
  static void write_labels(std::string_view text, Label* labels) {
    for (size_t begin = 0; begin < text.size(); begin += kBlock) {
      const auto block = load<std::array<char, kBlock>>(text.data() + begin);
      std::transform(block.begin(), block.end(), labels + begin, byte_label);
    }
  }

  // Forgets the strings from this number on.
  void keep(size_t count) { ends_.resize(std::min(count, size()) + 1); }

  size_t size() const { return ends_.size() - 1; }
  size_t memory() const { return ends_.back() + ends_.size() * sizeof(uint32_t); }

 private:
  void hold(size_t size) {
    if (bytes_.size() < size + kBlock) bytes_.resize(size + kBlock);
  }

  std::vector<char> bytes_ = std::vector<char>(kBlock);
  Buffer<uint32_t> ends_{0, 0};
};

}  // namespace troncon::engine
