#include "transducer.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace troncon::engine {

bool Transducer::apply(const Labels& input, Labels& output) {
  constexpr size_t kPart = 16384;  // Labels between two checks of the memory.
  output.clear();
  for (size_t begin = 0, end = 0; begin < input.size(); begin = end) {
    end = std::min(begin + kPart, input.size());
    while (input[end - 1] != kEnd) ++end;
    if (!subsets_ || subsets_->is_full()) subsets_ = std::make_unique<Subsets>(fst_);
    step_through(&input[begin], end - begin);
    if (!walk_back(&input[begin], end - begin, output)) return false;
  }
  return true;
}

// Each look-up waits for the last, so several runs of strings advance side by side.
void Transducer::step_through(const Label* input, size_t size) {
  constexpr size_t kLanes = 32;
  trail_.resize(size);
  uint32_t* const trail = trail_.data();
  Subsets& subsets = *subsets_;
  std::array<size_t, kLanes + 1> begins{};
  std::array<uint32_t, kLanes> reached{};
  size_t shared = size;
  for (size_t lane = 0; lane < kLanes; ++lane) {
    size_t end = std::max(begins[lane], (lane + 1) * size / kLanes);
    while (end > 0 && input[end - 1] != kEnd) ++end;
    begins[lane + 1] = end;
    shared = std::min(shared, end - begins[lane]);
  }
  const auto advance = [&](size_t lane, size_t at) {
    const Subsets::Step taken = subsets.step(reached[lane], input[at]);
    reached[lane] = taken.subset;
    trail[at] = taken.links;
  };
  for (size_t done = 0; done < shared; ++done) {
    for (size_t lane = 0; lane < kLanes; ++lane)
      subsets.expect(reached[lane], input[begins[lane] + done]);
    for (size_t lane = 0; lane < kLanes; ++lane) advance(lane, begins[lane] + done);
  }
  for (size_t lane = 0; lane < kLanes; ++lane) {
    for (size_t at = begins[lane] + shared; at < begins[lane + 1]; ++at) advance(lane, at);
  }
}

// Labels are written last first. There is always room for a padded output for each step left.
bool Transducer::walk_back(const Label* input, size_t size, Labels& output) {
  constexpr size_t kPadded = Subsets::kPaddedOutput;
  const Subsets::Link* const links = subsets_->links();
  const Label* const outputs = subsets_->outputs();
  const uint32_t* const trail = trail_.data();
  const size_t first = output.size();
  size_t written = first;
  Label* buffer = nullptr;
  const auto make_room = [&](size_t room) {
    if (output.size() < written + room) output.resize(written + room);
    buffer = output.data();
  };
  make_room(size * kPadded);
  uint32_t member = 0;
  for (size_t at = size; at-- > 0;) {
    const Subsets::Link link = links[trail[at] + member];
    member = link.previous;
    if (link.length <= kPadded) {
      std::memcpy(buffer + written, outputs + link.output, kPadded * sizeof(Label));
      written += link.length;
    } else if (link.length != Subsets::kUnsure) {
      make_room(link.length + at * kPadded);
      std::copy_n(outputs + link.output, link.length, buffer + written);
      written += link.length;
    } else {
      // The whole string is searched again, in place of what was written of it.
      size_t end = at;
      while (input[end] != kEnd) ++end;
      while (end > at && buffer[--written] != kEnd) continue;
      while (at > 0 && input[at - 1] != kEnd) --at;
      Labels best;
      if (!search_with_ties(fst_, Labels(input + at, input + end), best)) return false;
      best.push_back(kEnd);
      make_room(best.size() + at * kPadded);
      std::reverse_copy(best.begin(), best.end(), buffer + written);
      written += best.size();
      member = 0;
    }
  }
  std::reverse(buffer + first, buffer + written);
  output.resize(written);
  return true;
}

}  // namespace troncon::engine
