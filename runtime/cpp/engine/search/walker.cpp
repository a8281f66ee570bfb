#include "search/walker.h"

#include <algorithm>

namespace troncon::engine {
namespace {

constexpr int32_t kSpareSteps = 96;
constexpr int32_t kStepsByByte = 32;
constexpr size_t kMostCounted = 256;  // Bytes of one string that earn it steps.

}  // namespace

bool Walker::fits(const Fst& fst) {
  constexpr uint32_t kLeastStates = 1 << 16;
  if (fst.state_count() < kLeastStates) return false;
  bool is_negative = false;
  for (StateId id = 0; id < fst.state_count() && !is_negative; ++id) {
    const ArcRange range = fst.arcs(id);
    is_negative = fst.final_cost(id) < 0;
    for (uint32_t index = range.begin; index < range.end; ++index)
      is_negative |= fst.arc(index).weight < 0;
  }
  return !is_negative;
}

void Walker::walk(const Strings& strings, const Value* numbers, size_t count) {
  const char* const first = strings[0].data();
  bytes_ = first;
  scratch_.written = {{0, 0}};
  scratch_.searches.resize(count);
  scratch_.paths.resize(count);
  scratch_.waiting.clear();
  for (uint32_t string = 0; string < count; ++string) {
    const std::string_view text = strings[numbers[string]];
    const auto begin = static_cast<uint32_t>(text.data() - first);
    const auto end = static_cast<uint32_t>(begin + text.size());
    const auto counted = static_cast<int32_t>(std::min(text.size(), kMostCounted));
    scratch_.searches[string] = {end, kNoPath, 0, 0, kSpareSteps + kStepsByByte * counted, false};
    scratch_.paths[string] = {string, begin, fst_.start(), 0, 0};
  }
  while (!scratch_.paths.empty()) {
    advance();
    if (scratch_.paths.empty()) resume();
  }
}

// Takes one step of every path.
void Walker::advance() {
  constexpr size_t kAhead = 8;
  const Fst& fst = fst_;
  const Path* const paths = scratch_.paths.data();
  const size_t count = scratch_.paths.size();
  size_t kept = 0;
  auto last = static_cast<uint32_t>(scratch_.written.size());
  for (size_t index = 0; index < count; ++index) {
    fst.expect(paths[std::min(index + 2 * kAhead, count - 1)].state);
    fst.expect_first_arcs(paths[std::min(index + kAhead, count - 1)].state);
    Path path = paths[index];
    Search& search = scratch_.searches[path.string];
    if (path.cost > search.cost || --search.steps_left < 0) continue;
    const uint32_t arcs = fst.arcs(path.state).size();
    if (kept + arcs > scratch_.next.size()) scratch_.next.resize(kept + arcs + count);
    if (last + arcs > scratch_.written.size()) scratch_.written.resize(last + arcs + count);
    const auto take = [&](Arc arc, uint32_t at) {
      scratch_.written[last] = {path.written, arc.output};
      Path taken{path.string, at, arc.target, path.cost, arc.output != 0 ? last : path.written};
      last += arc.output != 0 ? 1 : 0;
      if (arc.weight == 0) {
        scratch_.next[kept++] = taken;
        return;
      }
      taken.cost += static_cast<uint32_t>(arc.cost());
      if (taken.cost >= kNoPath / 2) search.steps_left = -1;
      if (taken.cost <= search.cost) scratch_.waiting.push_back(taken);
    };
    const ArcRange epsilons = fst.epsilons(path.state);
    for (uint32_t arc = epsilons.begin; arc < epsilons.end; ++arc) take(fst.arc(arc), path.at);
    if (path.at != search.end) {
      const ArcRange range = fst.matching(path.state, byte_label(bytes_[path.at]));
      for (uint32_t arc = range.begin; arc < range.end; ++arc) take(fst.arc(arc), path.at + 1);
    } else if (const Cost cost = fst.final_cost(path.state); cost != kNever) {
      accept(search, path.cost + static_cast<uint32_t>(cost), path.written);
    }
  }
  scratch_.written.resize(last);
  scratch_.next.resize(kept);
  scratch_.paths.swap(scratch_.next);
}

// Lets the cheapest waiting paths of each string go on, and drops those that cannot win.
void Walker::resume() {
  Search* const searches = scratch_.searches.data();
  for (const Path& path : scratch_.waiting) searches[path.string].least_waiting = kNoPath;
  for (const Path& path : scratch_.waiting) {
    uint32_t& least = searches[path.string].least_waiting;
    least = std::min(least, path.cost);
  }
  scratch_.paths.resize(scratch_.waiting.size());
  Path* resumed = scratch_.paths.data();
  Path* left = scratch_.waiting.data();
  for (const Path path : scratch_.waiting) {
    const Search& search = searches[path.string];
    const auto may_win =
        static_cast<size_t>(path.cost <= search.cost) & static_cast<size_t>(search.steps_left >= 0);
    const auto is_least = static_cast<size_t>(path.cost == search.least_waiting);
    *resumed = *left = path;
    resumed += may_win & is_least;
    left += may_win & ~is_least;
  }
  scratch_.paths.resize(resumed - scratch_.paths.data());
  scratch_.waiting.resize(left - scratch_.waiting.data());
}

// Paths that cost and write the same are no tie.
inline void Walker::accept(Search& search, uint32_t cost, uint32_t written) const {
  if (cost < search.cost) {
    search.cost = cost;
    search.written = written;
    search.is_tied = false;
  } else if (cost == search.cost) {
    const Written* const labels = scratch_.written.data();
    uint32_t rival = search.written;
    while (rival != written && labels[rival].label == labels[written].label) {
      rival = labels[rival].previous;
      written = labels[written].previous;
    }
    search.is_tied |= rival != written;
  }
}

std::string_view Walker::bytes(size_t string) const {
  scratch_.bytes.resize(scratch_.written.size());
  const Written* const labels = scratch_.written.data();
  char* const end = scratch_.bytes.data() + scratch_.bytes.size();
  char* at = end;
  for (uint32_t last = scratch_.searches[string].written; last != 0; last = labels[last].previous)
    *--at = static_cast<char>(labels[last].label);
  return {at, static_cast<size_t>(end - at)};
}

}  // namespace troncon::engine
