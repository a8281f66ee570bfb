#include "factor.h"

#include <algorithm>
#include <cstdlib>

namespace troncon::engine {
namespace {

constexpr size_t kMostDetours = 1 << 16;
constexpr Cost kMostPerToken = 1 << 22;

[[noreturn]] void fail(const Stage& stage, const char* fault) {
  throw ArchiveError("a factor of " + std::string(stage.name) + " " + fault);
}

}  // namespace

Factor::Factor(const Grammar& grammar, const Stage& stage, const Part& part)
    : stage_(stage),
      fst_(part.fst),
      width_(part.reads.empty() ? 1 : grammar.width(part.reads[0]) + 1),
      numbers_(fst_.state_count(), UINT32_MAX) {
  const uint32_t arcs = fst_.arcs(fst_.state_count() - 1).end;
  for (uint32_t index = 0; index < arcs && stateless_; ++index) {
    stateless_ = fst_.arc(index).output == 0 || fst_.arc(index).target == fst_.start();
  }
  stateless_ = stateless_ && fst_.epsilons(fst_.start()).size() == 0;
  weights_.resize(stateless_ ? width_ : 0);
  number_of(fst_.start());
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
    follow(path, read == 0 ? fst_.arcs(path.state) : fst_.epsilons(path.state));
    if (path.unread != 0) follow(path, fst_.matching(path.state, path.unread));
  }
}

const int32_t* Factor::make_weights(Value read) {
  std::vector<int32_t>& row = weights_[read];
  row.assign(stage_.label_count() + 1, kRuledOut);
  walk(fst_.start(), read,
       [&](Label label, int32_t weight, StateId) { row[label] = std::min(row[label], weight); });
  return row.data();
}

const Factor::Move* Factor::make_moves(uint32_t state, Value read) {
  std::vector<Move>& row = rows_.emplace_back(stage_.label_count() + 1, Move{kRuledOut, 0});
  walk(states_[state], read, [&](Label label, int32_t weight, StateId target) {
    const uint32_t number = number_of(target);
    if (row[label].weight != kRuledOut && row[label].state != number) {
      fail(stage_, "is not deterministic");
    }
    row[label] = {std::min(row[label].weight, weight), number};
  });
  return moves_[state * width_ + read] = row.data();
}

uint32_t Factor::number_of(StateId state) {
  if (numbers_[state] == UINT32_MAX) {
    numbers_[state] = static_cast<uint32_t>(states_.size());
    states_.push_back(state);
    moves_.resize(states_.size() * width_);
    final_costs_.push_back(fst_.final_cost(state));
  }
  return numbers_[state];
}

}  // namespace troncon::engine
