#include "text/pieces.h"

#include <algorithm>
#include <array>
#include <utility>

#include "archive/cursor.h"
#include "text/utf8.h"

namespace troncon::engine {
namespace {

// Marks are read a group at a time, as the bits of a byte, so that no branch is mispredicted.
constexpr uint32_t kGroup = kMarkPadding;
constexpr uint32_t kRound = 128 * kGroup;

struct BitPlaces {
  std::array<std::array<uint16_t, kGroup>, 256> places{};
  std::array<uint8_t, 256> counts{};

  constexpr BitPlaces() {
    for (uint32_t bits = 0; bits < counts.size(); ++bits) {
      for (uint16_t place = 0; place < kGroup; ++place) {
        if ((bits >> place & 1U) != 0) places[bits][counts[bits]++] = place;
      }
    }
  }
};

// Writes `first` plus the place of each bit, and needs room for a whole group.
uint16_t* list_bits(uint32_t bits, uint16_t first, uint16_t* list) {
  static constexpr BitPlaces kBits;
  std::array<uint16_t, kGroup> places = kBits.places[bits];
  for (uint16_t& place : places) place += first;
  std::memcpy(list, places.data(), sizeof places);
  return list + kBits.counts[bits];
}

// A bit for each of a group's marks that is at least `least`.
uint32_t reaching(uint64_t marks, Label least) {
  constexpr uint64_t kOnes = 0x0101010101010101;
  constexpr uint64_t kTops = kOnes * 0x80;
  constexpr uint64_t kGathering = 0x0002040810204081;
  const uint64_t tops = (((marks | kTops) - kOnes * least) | marks) & kTops;
  return static_cast<uint32_t>(tops * kGathering >> 56U);
}

// Lists where pieces begin and end, in the spans from `size` on. It gives the new size.
size_t find_spans(Span block, const Marks& marks, size_t size, Buffer<Span>& spans) {
  std::array<uint16_t, kRound + kGroup> begins;
  std::array<uint16_t, kRound + kGroup> ends;
  const uint32_t length = block.end - block.begin + 1;  // The last piece ends at the padding.
  size_t ended = size;
  uint32_t open = 0;
  for (uint32_t round = 0; round < length; round += kRound) {
    const char* const bytes = reinterpret_cast<const char*>(&marks[round]);
    uint16_t* begin = begins.data();
    uint16_t* end = ends.data();
    for (uint16_t at = 0; at < std::min(kRound, length - round); at += kGroup) {
      const auto group = load<uint64_t>(bytes + at);
      const uint32_t starts = reaching(group, kGlued);
      const uint32_t inside = reaching(group, kInside) & ~starts;
      // A start's bit is carried across the bytes inside its piece.
      const uint32_t carried = inside + (starts << 1U) + open;
      open = carried >> kGroup;
      begin = list_bits(starts, at, begin);
      end = list_bits(carried & ~inside & UINT8_MAX, at, end);
    }
    spans.resize(size + (begin - begins.data()));
    const uint32_t first = block.begin + round;
    for (const uint16_t* at = begins.data(); at != begin; ++at) spans[size++].begin = first + *at;
    for (const uint16_t* at = ends.data(); at != end; ++at) spans[ended++].end = first + *at;
  }
  return size;
}

void cut_long_pieces(std::string_view text, size_t first, Tokens& pieces) {
  const Buffer<Span> spans(&pieces.spans[first], pieces.spans.data() + pieces.size());
  const Column gaps(&pieces.gaps[first], pieces.gaps.data() + pieces.size());
  pieces.resize(first);
  for (size_t index = 0; index < spans.size(); ++index) {
    Value gap = gaps[index];
    for (Span rest = spans[index]; rest.begin < rest.end;) {
      const auto end = static_cast<uint32_t>(rest.end - rest.begin > kTokenBytes
                                                 ? character_start(text, rest.begin + kTokenBytes)
                                                 : rest.end);
      pieces.resize(pieces.size() + 1);
      pieces.set(pieces.size() - 1, {std::exchange(rest.begin, end), end}, 0,
                 std::exchange(gap, kGlued));
    }
  }
}

}  // namespace

void append_pieces(std::string_view text, Span block, const Marks& marks, Tokens& pieces) {
  const size_t first = pieces.size();
  const size_t size = find_spans(block, marks, first, pieces.spans);
  pieces.resize(size);
  const Span* const spans = pieces.spans.data();
  Value* const gaps = pieces.gaps.data();
  uint32_t longest = 0;
  for (size_t index = first; index < size; ++index) {
    gaps[index] = marks[spans[index].begin - block.begin];
    longest = std::max(longest, spans[index].end - spans[index].begin);
  }
  if (longest > kTokenBytes) cut_long_pieces(text, first, pieces);
  pieces.resize(pieces.size() + 1);
  pieces.separate(pieces.size() - 1);
}

}  // namespace troncon::engine
