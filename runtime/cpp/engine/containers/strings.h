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

  // Adds `count` strings of labels, each closed by 0.
  void add_labels(const Buffer<Label>& labels, size_t count) {
    uint32_t at = ends_.back();
    hold(at + labels.size() - count);
    ends_.resize(ends_.size() + count);
    uint32_t* end = ends_.data() + ends_.size() - count;
    char* const bytes = bytes_.data();
    for (const Label label : labels) {
      bytes[at] = static_cast<char>(label);
      *end = at;
      at += label != 0 ? 1 : 0;
      end += label == 0 ? 1 : 0;
    }
  }

  // Writes a string's labels, and up to a block more. It gives their end.
  Label* write_labels(Value number, Label* labels) const {
    const std::string_view text = (*this)[number];
    for (size_t begin = 0; begin < text.size(); begin += kBlock) {
      const auto block = load<std::array<char, kBlock>>(text.data() + begin);
      std::transform(block.begin(), block.end(), labels + begin, byte_label);
    }
    return labels + text.size();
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
