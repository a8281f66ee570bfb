#include "factor.h"

#include <algorithm>
#include <cstdlib>

#include "memo.h"

namespace troncon::engine {
namespace {

constexpr size_t kMostDetours = 1 << 16;
constexpr Cost kMostPerToken = 1 << 21;
constexpr size_t kMostCells = 1 << 25;

[[noreturn]] void fail(const Stage& stage, const char* fault) {
  throw ArchiveError("a factor of " + std::string(stage.name) + " " + fault);
}

uint64_t mix(uint64_t value) {
  value = (value ^ value >> 31U) * kGoldenRatio + 1;
  value = (value ^ value >> 32U) * kGoldenRatio;
  return value ^ value >> 29U;
}

// Gives equal hashes the same multiple of `step`, and returns the first multiple that is free.
uint32_t number_classes(const std::vector<uint64_t>& hashes, uint32_t step,
                        std::vector<uint32_t>& numbers) {
  Memo<uint32_t> classes;
  numbers.assign(hashes.size(), 0);
  for (size_t label = 1; label < hashes.size(); ++label) {
    const uint64_t key = hashes[label] | 1U;
    if (classes.find(key) == nullptr)
      classes.add(key, static_cast<uint32_t>(classes.size()) * step);
    numbers[label] = *classes.find(key);
  }
  return std::max<uint32_t>(classes.size(), 1) * step;
}

}  // namespace

Factor::Factor(const Grammar& grammar, const Stage& stage, const Part& part)
    : stage_(stage),
      fst_(part.fst),
      is_acceptor_(part.reads.empty()),
      places_(fst_.state_count(), UINT32_MAX) {
  find_classes(is_acceptor_ ? 1 : grammar.width(part.reads[0]) + 1);
  place_of(fst_.start());
}

// Two labels are alike if their arcs are the same but for them. A sum of hashes stands for the
// arcs.
void Factor::find_classes(size_t reads) {
  std::vector<uint64_t> inputs(reads);
  std::vector<uint64_t> outputs(stage_.label_count() + 1);
  for (StateId state = 0; state < fst_.state_count(); ++state) {
    const ArcRange range = fst_.arcs(state);
    for (uint32_t index = range.begin; index < range.end; ++index) {
      const Arc arc = fst_.arc(index);
      const uint64_t shape =
          mix(mix(uint64_t{state} << 32U | arc.target) + static_cast<uint64_t>(arc.cost()));
      if (arc.input < reads) inputs[arc.input] += mix(shape + arc.output);
      outputs[arc.output] += mix(shape + (is_acceptor_ ? 0 : arc.input));
      stateless_ = stateless_ && (arc.output == 0 || arc.target == fst_.start());
    }
  }
  row_size_ = number_classes(outputs, 1, columns_);
  if (row_size_ * uint64_t{reads} > kMostCells) fail(stage_, "is too large");
  state_size_ = number_classes(inputs, row_size_, rows_);
}

// Calls `arrive(label, weight, state)` for each path that reads `read` and writes one label.
template <class Arrive>
void Factor::walk(StateId source, Value read, Arrive arrive) const {
  struct Path {
    StateId state;
    Label unread;
    Label written;
    Cost cost;
  };
  std::vector<Path> paths{{source, read, 0, 0}};
  const auto follow = [&](Path path, ArcRange range) {
    for (uint32_t index = range.begin; index < range.end; ++index) {
      const Arc arc = fst_.arc(index);
      if (arc.output != 0 && path.written != 0) continue;
      const Path longer{arc.target, arc.input == 0 ? path.unread : 0, path.written | arc.output,
                        path.cost + arc.cost()};
      if (longer.unread != 0 || longer.written == 0) {
        paths.push_back(longer);
      } else if (std::abs(longer.cost) <= kMostPerToken) {
        arrive(longer.written, static_cast<int32_t>(longer.cost), longer.state);
      } else {
        fail(stage_, "has too large a weight");
      }
    }
  };
  for (size_t detours = 0; !paths.empty(); ++detours) {
    if (detours > kMostDetours) fail(stage_, "has too many paths for one token");
    const Path path = paths.back();
    paths.pop_back();
    follow(path, is_acceptor_ ? fst_.arcs(path.state) : fst_.epsilons(path.state));
    if (path.unread != 0) follow(path, fst_.matching(path.state, path.unread));
  }
}

void Factor::make_row(uint32_t state, Value read) {
  std::vector<Move> row(row_size_, {kRuledOut, 0});
  walk(states_[state / state_size_], read, [&](Label label, int32_t weight, StateId target) {
    Move& cell = row[columns_[label]];
    const uint32_t place = place_of(target);
    if (cell.weight != kRuledOut && cell.state != place) fail(stage_, "is not deterministic");
    cell = {std::min(cell.weight, weight), place};
  });
  if (stateless_) {
    std::transform(row.begin(), row.end(), &weights_[rows_[read]],
                   [](Move cell) { return cell.weight; });
  } else {
    std::copy(row.begin(), row.end(), &moves_[state + rows_[read]]);
  }
}

uint32_t Factor::place_of(StateId state) {
  if (places_[state] == UINT32_MAX) {
    const size_t place = states_.size() * state_size_;
    if (place + state_size_ > kMostCells) fail(stage_, "is too large");
    places_[state] = static_cast<uint32_t>(place);
    states_.push_back(state);
    if (stateless_) {
      weights_.resize(state_size_, kUnmade);
    } else {
      moves_.resize(place + state_size_, {kUnmade, 0});
    }
  }
  return places_[state];
}

}  // namespace troncon::engine
