#include "search/transducer.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace troncon::engine {

using Link = Subsets::Link;

// Memory is checked between parts, which hold whole strings.
bool Transducer::apply(const Labels& input, Labels& output) {
  constexpr size_t kPart = 8192;
  output.clear();
  for (size_t begin = 0, end = 0; begin < input.size(); begin = end) {
    end = std::min(begin + kPart, input.size());
    while (input[end - 1] != kEnd) ++end;
    if (begin == 0 && subsets_) subsets_->known_steps().expect_many(input.size());
    step_through(&input[begin], end - begin);
    if (!walk_back(&input[begin], end - begin, output)) return false;
  }
  return true;
}

bool Transducer::label(const Labels& input, const Column& ends, Labels& output) {
  step_through(input.data(), input.size());
  output.resize(ends.size());
  for (size_t index = 0, begin = 0; index < ends.size(); begin = ends[index++] + 1) {
    output[index] = last_label(begin, ends[index]);
    if (output[index] != kEnd) continue;
    Labels& best = scratch_.searched;
    if (!subsets_->search(&input[begin], best) || best.size() != 1) return false;
    output[index] = best[0];
  }
  return true;
}

// The label that a string's steps write, or `kEnd` if that is not sure. The last link is unsure if
// there may be two, so paths that tie before the label have written nothing.
Label Transducer::last_label(size_t begin, size_t end) const {
  const Link* const links = subsets_->links();
  const uint32_t* const trail = scratch_.trail.data();
  Link link = links[trail[end]];
  while (link.length == 0 && end > begin) link = links[trail[--end] + link.previous];
  return link.length == 1 ? link.output : kEnd;
}

// Bytes are written from the buffer's end, and there is always room for a link's for each step
// left. The count of those written so far takes the place of each step in the trail.
bool Transducer::spell(const Labels& input, Column& ends, std::string_view& bytes) {
  constexpr size_t kHeld = Subsets::kHeldBytes;
  constexpr size_t kAhead = 24;
  step_through(input.data(), input.size());
  Buffer<char>& buffer = scratch_.bytes;
  if (buffer.size() < input.size() * kHeld) buffer.resize(input.size() * kHeld);
  const Link* const links = subsets_->links();
  uint32_t* const trail = scratch_.trail.data();
  trail[input.size()] = 0;
  char* top = buffer.data() + buffer.size();
  size_t written = 0;
  size_t member = 0;
  for (size_t at = input.size(); at-- > 0;) {
    if (at >= kAhead) prefetch(links + trail[at - kAhead]);
    const Link& link = (links + trail[at])[member];
    member = link.previous;
    if (const size_t length = link.length; length <= kHeld) {
      std::memcpy(top - written - kHeld, &link.output, kHeld);
      written += length;
    } else {
      size_t begin = at;
      size_t end = at;
      if (!find_long_output(link, input.data(), begin, end)) return false;
      at = begin;
      const Labels& output = scratch_.searched;
      written = trail[end + 1] + output.size();
      if (const size_t room = written + at * kHeld; buffer.size() < room)
        buffer.insert(buffer.begin(), room, 0);
      top = buffer.data() + buffer.size();
      std::transform(output.begin(), output.end(), top - written,
                     [](Label label) { return static_cast<char>(label); });
    }
    trail[at] = static_cast<uint32_t>(written);
  }
  for (Value& end : ends) end = trail[end + 1];
  bytes = {top - written, written};
  return true;
}

// Labels are written last first. There is always room for two for each step left.
bool Transducer::walk_back(const Label* input, size_t size, Labels& output) {
  const Link* const links = subsets_->links();
  uint32_t* const trail = scratch_.trail.data();
  const size_t first = output.size();
  output.resize(first + 2 * size);
  Label* buffer = output.data() + first;
  size_t written = trail[size] = 0;
  size_t member = 0;
  for (size_t at = size; at-- > 0;) {
    const Link link = (links + trail[at])[member];
    member = link.previous;
    if (link.length <= 1) {
      buffer[written] = kEnd;
      written += input[at] == kEnd ? 1 : 0;
      buffer[written] = link.output;
      written += link.length;
    } else {
      size_t begin = at;
      size_t end = at;
      if (!find_long_output(link, input, begin, end)) return false;
      at = begin;
      Labels& found = scratch_.searched;
      if (input[end] == kEnd) found.push_back(kEnd);
      written = trail[end + 1];
      output.resize(first + written + found.size() + 2 * at);
      buffer = output.data() + first;
      std::reverse_copy(found.begin(), found.end(), buffer + written);
      written += found.size();
    }
    trail[at] = static_cast<uint32_t>(written);
  }
  std::reverse(buffer, buffer + written);
  output.resize(first + written);
  return true;
}

// Puts in the scratch what a link does not hold: the output of the steps from `at` to `end`, which
// are both its own at first. An unsure link widens them to its whole string, which is searched.
bool Transducer::find_long_output(Link link, const Label* input, size_t& at, size_t& end) {
  if (link.length != Subsets::kUnsure) {
    const Label* const output = subsets_->outputs() + link.output;
    scratch_.searched.assign(output, output + link.length);
    return true;
  }
  while (input[end] != kEnd) ++end;
  while (at > 0 && input[at - 1] != kEnd) --at;
  return subsets_->search(input + at, scratch_.searched);
}

// Each look-up waits for the last, so several runs of strings advance side by side.
void Transducer::step_through(const Label* input, size_t size) {
  constexpr size_t kLanes = 8;
  if (!subsets_ || subsets_->is_full()) subsets_ = std::make_unique<Subsets>(fst_, writes_);
  Subsets& subsets = *subsets_;
  scratch_.trail.resize(size + 1);
  uint32_t* const trail = scratch_.trail.data();
  std::array<size_t, kLanes + 1> begins{};
  size_t shared = size;
  for (size_t lane = 0; lane < kLanes; ++lane) {
    size_t end = std::max(begins[lane], (lane + 1) * size / kLanes);
    while (end > 0 && input[end - 1] != kEnd) ++end;
    begins[lane + 1] = end;
    shared = std::min(shared, end - begins[lane]);
  }
  // A lane's subset is that of its row, unless it has none.
  std::array<uint32_t, kLanes> rows{};
  std::array<uint32_t, kLanes> rowless{};
  const auto subset_of = [&](size_t lane, uint32_t row) {
    return row == StepTable::kNoRow ? rowless[lane] : StepTable::subset_at(row);
  };
  const StepTable& known = subsets.known_steps();
  const uint32_t* cells = known.cells();
  for (size_t done = 0; done < shared; ++done) {
#pragma GCC unroll 8
    for (size_t lane = 0; lane < kLanes; ++lane) {
      const size_t at = begins[lane] + done;
      if (const uint32_t cell = cells[rows[lane] + known.column(input[at])]) {
        rows[lane] = StepTable::next_row(cell);
        trail[at] = StepTable::unpack(cell).links;
      } else {
        const Step taken = subsets.rare_step(subset_of(lane, rows[lane]), input[at]);
        rows[lane] = StepTable::row_of(rowless[lane] = taken.subset);
        trail[at] = taken.links;
        cells = known.cells();
      }
    }
  }
#pragma GCC unroll 8
  for (size_t lane = 0; lane < kLanes; ++lane) rowless[lane] = subset_of(lane, rows[lane]);
  for (size_t lane = 0; lane < kLanes; ++lane) {
    Step taken{rowless[lane], 0};
    for (size_t at = begins[lane] + shared; at < begins[lane + 1]; ++at)
      trail[at] = (taken = subsets.step(taken.subset, input[at])).links;
  }
}

}  // namespace troncon::engine
