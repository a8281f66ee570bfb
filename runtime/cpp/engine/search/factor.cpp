#include "search/factor.h"

#include <algorithm>
#include <cstdlib>
#include <tuple>
#include <utility>

#include "containers/memo.h"

namespace troncon::engine {
namespace {

constexpr size_t kMostDetours = 1 << 16;
constexpr Cost kMostPerToken = 32000;
constexpr size_t kMostCells = 1 << 25;

[[noreturn]] void fail(const Stage& stage, const char* fault) {
  throw ArchiveError("a factor of " + std::string(stage.name) + " " + fault);
}

int16_t weight_of(const Stage& stage, Cost cost) {
  if (std::abs(cost) > kMostPerToken) fail(stage, "has a weight beyond 32,000");
  return static_cast<int16_t>(cost);
}

uint64_t mix(uint64_t value) { return (value ^ value >> 32U) * kGoldenRatio + 1; }

// Labels are alike if their arcs are the same but for them. Each label's arcs are compared with
// those of its twin, the first label with the same hash. Alike labels get the same multiple of
// `step`, and the result is the first multiple that is free.
template <class Split>
uint64_t number_classes(const Fst& fst, const std::vector<uint64_t>& hashes, Split label_and_rest,
                        uint32_t step, std::vector<uint32_t>& numbers) {
  const uint32_t arcs = fst.arcs(fst.state_count() - 1).end;
  Memo<Label> firsts;
  std::vector<Label> twins(hashes.size());
  std::vector<uint32_t> reached(hashes.size());  // In the list of the twin's arcs.
  for (Label label = 1; label < hashes.size(); ++label) {
    Label& first = firsts[hashes[label] | 1U];
    if (first == 0) first = label;
    reached[label] = arcs + (twins[label] = first);
  }
  Buffer<uint32_t> next(arcs + hashes.size());  // Links those lists, whose heads are at its end.
  for (StateId state = 0; state < fst.state_count() && firsts.size() + 1 < twins.size(); ++state) {
    const ArcRange range = fst.arcs(state);
    for (uint32_t index = range.begin; index < range.end; ++index) {
      const auto [label, rest] = label_and_rest(fst.arc(index));
      if (label == 0 || label >= twins.size()) continue;
      uint32_t& at = reached[label];
      if (twins[label] != label && at != reached[twins[label]] && next[at] >= range.begin &&
          label_and_rest(fst.arc(next[at])).second == rest) {
        at = next[at];
      } else {
        if (std::exchange(twins[label], label) == label) next[at] = index;
        at = index;
      }
    }
  }
  uint64_t count = 0;
  numbers.assign(hashes.size(), 0);
  for (Label label = 1; label < hashes.size(); ++label) {
    const bool is_alike = twins[label] != label && reached[label] == reached[twins[label]];
    numbers[label] = is_alike ? numbers[twins[label]] : static_cast<uint32_t>(count++) * step;
  }
  return std::max<uint64_t>(count, 1) * step;
}

}  // namespace

Factor::Factor(const Grammar& grammar, const Stage& stage, const Part& part)
    : stage_(stage),
      fst_(part.fst.checked()),
      is_acceptor_(part.reads.empty()),
      numbers_(fst_.state_count(), kNoState) {
  find_classes(is_acceptor_ ? 1 : grammar.width(part.reads[0]) + 1);
  if (!is_acceptor_ && part.reads[0].offset != 0) edge_ = grammar.width(part.reads[0]);
  rows_[0] = rows_[edge_];
  number_of(fst_.start());
}

void Factor::find_classes(size_t reads) {
  const auto by_input = [](Arc arc) {
    return std::pair(arc.input, std::tuple(arc.output, arc.target, arc.weight));
  };
  const auto by_output = [&](Arc arc) {
    return std::pair(arc.output, std::tuple(is_acceptor_ ? 0 : arc.input, arc.target, arc.weight));
  };
  std::vector<uint64_t> inputs(reads);
  std::vector<uint64_t> outputs(stage_.label_count() + 1);
  std::vector<uint8_t> ends_token(fst_.state_count());
  ends_token[fst_.start()] = 1;
  for (StateId state = 0; state < fst_.state_count(); ++state) {
    const ArcRange range = fst_.arcs(state);
    for (uint32_t index = range.begin; index < range.end; ++index) {
      const Arc arc = fst_.arc(index);
      const uint64_t shape =
          mix(mix(uint64_t{state} << 32U | arc.target) + static_cast<uint64_t>(arc.cost()));
      if (arc.input < reads) inputs[arc.input] += mix(mix(shape + arc.output));
      outputs[arc.output] += mix(mix(shape + (is_acceptor_ ? 0 : arc.input)));
      if (arc.output != 0) ends_token[arc.target] = 1;
    }
  }
  state_count_ = static_cast<uint32_t>(std::count(ends_token.begin(), ends_token.end(), 1));
  stateless_ = state_count_ == 1;
  if (state_count_ >= kNoState || state_count_ * uint64_t{outputs.size()} > kMostCells)
    fail(stage_, "is too large");
  row_size_ =
      static_cast<uint32_t>(number_classes(fst_, outputs, by_output, state_count_, columns_));
  const uint64_t cells = number_classes(fst_, inputs, by_input, row_size_, rows_);
  if (cells > kMostCells) fail(stage_, "is too large");
  weights_.resize(stateless_ ? cells : 0, kUnmade);
  known_writings_.resize(stateless_ ? fst_.state_count() : 0);
  made_rows_.resize(stateless_ ? reads : 0);
  moves_.resize(stateless_ ? 0 : cells, {kUnmade, kNoState});
}

// Calls `arrive(label, cost, state)` for each path that reads `read` and writes one label.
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
      if (arc.output != 0 && arc.input == 0 && path.unread != 0)
        fail(stage_, "writes before it reads");
      const Path longer{arc.target, arc.input == 0 ? path.unread : 0, arc.output,
                        path.cost + arc.cost()};
      longer.written == 0 ? paths.push_back(longer)
                          : arrive(longer.written, longer.cost, longer.state);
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

// Many rows pass through the same states after their read, so each is walked once.
Span Factor::writings_from(StateId state) {
  Span& known = known_writings_[state];
  if (known.begin != 0) return known;
  if (writings_.size() > kMostCells) fail(stage_, "is too large");
  const auto begin = static_cast<uint32_t>(writings_.size());
  walk(state, 0, [&](Label label, Cost cost, StateId /*start*/) {
    const Writing last = writings_.back();
    if (writings_.size() == begin || columns_[last.label] != columns_[label] || last.cost != cost)
      writings_.push_back({label, cost});
  });
  return known = {begin, static_cast<uint32_t>(writings_.size())};
}

void Factor::make_stateless_row(Value read) {
  int16_t* const row = &weights_[rows_[read]];
  std::fill_n(row, row_size_, kRuledOut);
  const auto arrive = [&](Label label, Cost cost, StateId /*start*/) {
    row[columns_[label]] = std::min(row[columns_[label]], weight_of(stage_, cost));
  };
  const Label label = read != 0 ? read : edge_;
  if (is_acceptor_ || fst_.epsilons(fst_.start()).size() > 0)
    return walk(fst_.start(), label, arrive);
  const ArcRange range = fst_.matching(fst_.start(), label);
  for (uint32_t index = range.begin; index < range.end; ++index) {
    const Arc arc = fst_.arc(index);
    if (arc.output != 0) {
      arrive(arc.output, arc.cost(), arc.target);
      continue;
    }
    const Span span = writings_from(arc.target);
    for (uint32_t at = span.begin; at < span.end; ++at)
      arrive(writings_[at].label, arc.cost() + writings_[at].cost, arc.target);
  }
}

void Factor::make_row(State state, Value read) {
  if (stateless_) return make_stateless_row(read);
  const size_t row = size_t{rows_[read]} + state;
  for (size_t cell = row; cell < row + row_size_; cell += state_count_)
    moves_[cell].weight = kRuledOut;
  walk(states_[state], read != 0 ? read : edge_, [&](Label label, Cost cost, StateId target) {
    Move& move = moves_[row + columns_[label]];
    const State earlier = std::exchange(move.state, number_of(target));
    if (move.weight != kRuledOut && earlier != move.state) fail(stage_, "is not deterministic");
    move.weight = std::min(move.weight, weight_of(stage_, cost));
  });
}

void Factor::order_columns(const std::vector<uint32_t>& uses) {
  std::vector<std::pair<uint32_t, uint32_t>> columns(row_size_);  // Uses, then place.
  for (Label label = 1; label < uses.size(); ++label) {
    columns[columns_[label]] = {columns[columns_[label]].first + uses[label], columns_[label]};
  }
  std::sort(columns.rbegin(), columns.rend());
  std::vector<uint32_t> places(row_size_);
  for (uint32_t place = 0; place < row_size_; ++place) places[columns[place].second] = place;
  for (uint32_t& column : columns_) column = places[column];
  std::fill(weights_.begin(), weights_.end(), kUnmade);
  std::fill(made_rows_.begin(), made_rows_.end(), nullptr);
}

[[gnu::cold, gnu::noinline]] const int16_t* Factor::find_row(Value read) {
  if (weights_[rows_[read]] == kUnmade) make_row(0, read);
  return made_rows_[read] = &weights_[rows_[read]];
}

const Factor::Move* Factor::all_moves(State state) {
  for (Value read = is_acceptor_ ? 0 : 1; read < rows_.size(); ++read) move(state, read, 1);
  return &moves_[state];
}

Factor::State Factor::number_of(StateId state) {
  if (numbers_[state] == kNoState) {
    numbers_[state] = static_cast<State>(states_.size());
    states_.push_back(state);
  }
  return numbers_[state];
}

}  // namespace troncon::engine
