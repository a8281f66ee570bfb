// The part of a stream that is still needed, with what the splitter asks of each character.
#pragma once

#include <atomic>
#include <functional>
#include <string>

#include "containers/column.h"

namespace troncon::engine {

// The host gives each character these bits, from its own Unicode tables or from `traits_of`.
enum Trait : uint16_t {
  kSpace = 1 << 0,
  kNoBreakSpace = 1 << 1,
  kAlphanumeric = 1 << 2,
  kInWord = 1 << 3,
  kLetter = 1 << 4,
  kMayEndSentence = 1 << 5,
  kCombining = 1 << 6,
  kJoiner = 1 << 7,
  kPunctuation = 1 << 8,
  kOpening = 1 << 9,
  kClosing = 1 << 10,
  kDash = 1 << 11,
};

// It asks once for each character, and threads may share it.
class Characters {
 public:
  explicit Characters(std::function<uint16_t(uint32_t)> ask) : ask_(std::move(ask)) {}
  Characters(const Characters&) = delete;
  Characters& operator=(const Characters&) = delete;

  uint16_t traits(uint32_t code) {
    if (code >= known_.size()) return ask_(code);
    uint16_t found = known_[code].load(std::memory_order_relaxed);
    if (found == 0) known_[code].store(found = ask_(code) | kAsked, std::memory_order_relaxed);
    return found;
  }

 private:
  static constexpr uint16_t kAsked = 1 << 15;

  std::function<uint16_t(uint32_t)> ask_;
  std::vector<std::atomic<uint16_t>> known_ = std::vector<std::atomic<uint16_t>>(1 << 17);
};

// Places are offsets in bytes. Each byte has the traits of its character.
class PendingText {
 public:
  // It takes whole characters of UTF-8.
  void append(std::string_view bytes, Characters& characters);
  void drop(size_t bytes);

  std::string_view view() const { return text_; }
  size_t size() const { return text_.size(); }
  bool has(size_t at, unsigned traits) const { return (traits_[at] & traits) != 0; }

  // The first place from `at` with one of these traits, or without any. Else `end`.
  size_t find(unsigned traits, size_t at, size_t end) const {
    while (at < end && !has(at, traits)) ++at;
    return at;
  }
  size_t skip(unsigned traits, size_t at, size_t end) const {
    while (at < end && has(at, traits)) ++at;
    return at;
  }

  // In code points.
  size_t distance(size_t from, size_t to) const { return points_[to] - points_[from]; }
  // Beyond the end, each code point counts as one byte.
  size_t after(size_t at, size_t code_points) const;
  size_t before(size_t at, size_t code_points) const;

 private:
  std::string text_;
  Buffer<uint16_t> traits_;
  Buffer<uint32_t> points_{0};  // The code points that start before each byte. They may wrap.
};

}  // namespace troncon::engine
