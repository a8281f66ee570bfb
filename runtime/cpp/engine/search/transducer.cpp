#include "search/transducer.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace troncon::engine {

bool Transducer::apply(const Labels& input, Labels& output) {
  output.clear();
  for (size_t begin = 0, end = 0; begin < input.size(); begin = end) {
    end = step_through_part(input, begin);
    if (!walk_back(&input[begin], end - begin, output)) return false;
  }
  return true;
}

bool Transducer::label(const Labels& input, const Column& ends, Labels& output) {
  output.resize(ends.size());
  size_t part_begin = 0;
  size_t part_end = 0;
  for (size_t index = 0, begin = 0; index < ends.size(); begin = ends[index++] + 1) {
    if (begin == part_end) part_end = step_through_part(input, part_begin = begin);
    output[index] = last_label(begin - part_begin, ends[index] - part_begin);
    if (output[index] != kEnd) continue;
    Labels best;
    if (!search_with_ties(fst_, Labels(&input[begin], &input[ends[index]]), best) ||
        best.size() != 1) {
      return false;
    }
    output[index] = best[0];
  }
  return true;
}

// The label that a string's steps write, or `kEnd` if that is not sure. The last link is unsure if
// there may be two, so paths that tie before the label have written nothing.
Label Transducer::last_label(size_t begin, size_t end) const {
  const Subsets::Link* const links = subsets_->links();
  Subsets::Link link = links[trail_[end]];
  if (link.length != 1) return link.length == 2 ? subsets_->outputs()[link.output + 1] : kEnd;
  while (end > begin) {
    link = links[trail_[--end] + link.previous];
    if (link.length != 0) return link.length == 1 ? subsets_->outputs()[link.output] : kEnd;
  }
  return kEnd;
}

// Memory is checked between parts, which hold whole strings. It gives the part's end.
size_t Transducer::step_through_part(const Labels& input, size_t begin) {
  constexpr size_t kPart = 8192;
  constexpr uint32_t kDictionaryStates = 30000;
  size_t end = std::min(begin + kPart, input.size());
  while (input[end - 1] != kEnd) ++end;
  if (!subsets_ || subsets_->is_full()) subsets_ = std::make_unique<Subsets>(fst_, one_label_);
  if (begin == 0) subsets_->known_steps().expect_many(input.size());
  if (fst_.state_count() < kDictionaryStates) {
    step_through(&input[begin], end - begin);
  } else {
    search_through(&input[begin], end - begin);
  }
  return end;
}

// In an FST as large as a dictionary, only the first steps of a string are likely to come again.
void Transducer::search_through(const Label* input, size_t size) {
  constexpr size_t kLearnedSteps = 3;
  trail_.resize(size);
  uint32_t subset = Subsets::kStart;
  for (size_t at = 0, begin = 0; at < size;) {
    if (at - begin < kLearnedSteps || subsets_->knows(subset, input[at])) {
      const Step taken = subsets_->step(subset, input[at]);
      trail_[at++] = taken.links;
      subset = taken.subset;
    } else {
      at += subsets_->search_rest(subset, input + at, &trail_[at]);
      subset = Subsets::kStart;
    }
    if (subset == Subsets::kStart) begin = at;
  }
}

// Each look-up waits for the last, so several runs of strings advance side by side.
void Transducer::step_through(const Label* input, size_t size) {
  constexpr size_t kLanes = 16;
  trail_.resize(size);
  uint32_t* trail = trail_.data();
  Subsets& subsets = *subsets_;
  if (size < 4 * kLanes) {
    for (Step taken{Subsets::kStart, 0}; size > 0; --size)
      *trail++ = (taken = subsets.step(taken.subset, *input++)).links;
    return;
  }
  std::array<size_t, kLanes + 1> begins{};
  std::array<uint32_t, kLanes> reached{};
  size_t shared = size;
  for (size_t lane = 0; lane < kLanes; ++lane) {
    size_t end = std::max(begins[lane], (lane + 1) * size / kLanes);
    while (end > 0 && input[end - 1] != kEnd) ++end;
    begins[lane + 1] = end;
    shared = std::min(shared, end - begins[lane]);
  }
  const auto advance = [&](size_t lane, size_t at, Step taken) {
    reached[lane] = taken.subset;
    trail[at] = taken.links;
  };
  const StepTable& known = subsets.known_steps();
  std::array<size_t, kLanes> waiting{};
  for (size_t done = 0; done < shared; ++done) {
    size_t count = 0;
    for (size_t lane = 0; lane < kLanes; ++lane) {
      const size_t at = begins[lane] + done;
      if (const uint32_t cell = known.cell(reached[lane], input[at])) {
        advance(lane, at, StepTable::unpack(cell));
      } else {
        known.expect_hashed(reached[lane], input[at]);
        waiting[count++] = lane;
      }
    }
    for (size_t index = 0; index < count; ++index) {
      const size_t lane = waiting[index];
      const size_t at = begins[lane] + done;
      advance(lane, at, subsets.step(reached[lane], input[at]));
    }
  }
  for (size_t lane = 0; lane < kLanes; ++lane) {
    for (size_t at = begins[lane] + shared; at < begins[lane + 1]; ++at)
      advance(lane, at, subsets.step(reached[lane], input[at]));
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
