#include "splitting/pending_text.h"

#include <algorithm>

#include "error.h"

namespace troncon::engine {

void PendingText::append(std::string_view bytes, Characters& characters) {
  const size_t old = size();
  text_.append(bytes);
  traits_.resize(size());
  points_.resize(size() + 1);
  uint16_t* const traits = traits_.data() + old;
  uint32_t* const points = points_.data() + old + 1;
  uint32_t count = points_[old];
  for (size_t at = 0; at < bytes.size();) {
    uint32_t code = static_cast<uint8_t>(bytes[at]);
    points[at] = ++count;
    if (code < 0x80) {
      traits[at++] = characters.traits(code);
      continue;
    }
    const size_t length = code < 0xE0 ? 2 : code < 0xF0 ? 3 : 4;
    if (at + length > bytes.size()) throw InputError("a fragment ends inside a character");
    code &= 0x7FU >> length;
    for (size_t next = 1; next < length; ++next)
      code = code << 6U | (static_cast<uint8_t>(bytes[at + next]) & 0x3FU);
    std::fill_n(traits + at, length, characters.traits(code));
    std::fill_n(points + at, length, count);
    at += length;
  }
}

void PendingText::drop(size_t bytes) {
  text_.erase(0, bytes);
  traits_.erase(traits_.begin(), traits_.begin() + bytes);
  points_.erase(points_.begin(), points_.begin() + bytes);
}

size_t PendingText::after(size_t at, size_t code_points) const {
  const size_t left = distance(at, size());
  if (code_points >= left) return size() + code_points - left;
  // Each leap takes what is missing for bytes, and so cannot go too far.
  size_t end = at;
  while (distance(at, end) < code_points) end += code_points - distance(at, end);
  while (points_[end + 1] == points_[end]) ++end;
  return end;
}

size_t PendingText::before(size_t at, size_t code_points) const {
  if (distance(0, at) <= code_points) return 0;
  const auto is_far = [&](uint32_t count) { return points_[at] - count >= code_points; };
  return std::partition_point(points_.data(), &points_[at], is_far) - points_.data() - 1;
}

}  // namespace troncon::engine
