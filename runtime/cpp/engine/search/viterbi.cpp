#include "search/viterbi.h"

#include <algorithm>
#include <array>

#include "containers/memo.h"

namespace troncon::engine {
namespace {

// A path's score is its cost, then the path it came from, then its candidate, in one number. The
// last two count within their tokens.
constexpr unsigned kIndexBits = 14;
constexpr unsigned kLinkBits = 2 * kIndexBits;
constexpr uint64_t kMostIndex = (1U << kIndexBits) - 1;
constexpr uint64_t kLinkMask = (1U << kLinkBits) - 1;
constexpr uint64_t kFirstScore = uint64_t{1} << 63U;  // Costs may fall below it.

// With more live paths than this, it pays to look for all that can merge.
constexpr size_t kFewPaths = 12;
constexpr uint32_t kManyPaths = 128;
constexpr unsigned kSlotBits = 10;

// A state of each factor, in 16 bits each.
using States = uint64_t;

constexpr unsigned kStateBits = 16;
constexpr States kAnyNoState = 0x0001000100010001U * Factor::kNoState;

Factor::State state_of(States states, size_t factor) {
  return static_cast<Factor::State>(states >> factor * kStateBits);
}

// The best path to some states.
struct Path {
  uint64_t score;
  States states;
};

template <size_t kFactors>
class Search {
 public:
  Search(const Trellis& trellis, const std::vector<StatefulFactor>& factors)
      : candidates_(trellis.candidates.data()),
        firsts_(trellis.firsts.data()),
        size_(trellis.firsts.size() - 1),
        paths_(256),
        begins_(trellis.firsts.size()) {
    for (size_t index = 0; index < kFactors; ++index) {
      Factor& factor = *factors[index].factor;
      tables_[index] = {&factor, factors[index].input, factor.moves(), factor.rows(),
                        factor.columns()};
    }
  }

  bool run(Value* output) {
    output[0] = 0;
    for (uint32_t token = 1, first = 1; token < size_; first = ++token) {
      paths_[0] = {kFirstScore, 0};
      begins_[token - 1] = 0;
      begins_[token] = 1;
      for (; firsts_[token] < firsts_[token + 1]; ++token) {
        if (!advance(token)) return false;
      }
      output[token] = 0;
      if (first < token && !finish(first, token - 1, output)) return false;
    }
    return true;
  }

 private:
  struct Table {
    Factor* factor;
    const Value* input;
    const Factor::Move* moves;
    const uint32_t* rows;
    const uint32_t* columns;

    Value read(uint32_t token) const { return input != nullptr ? input[token] : 0; }
  };

  // A candidate's moves from state 0.
  using Moves = std::array<const Factor::Move*, kFactors>;

  // The states that a candidate leads to, with the score that it adds.
  static Path take(const Moves& moves, States from) {
    Cost weight = 0;
    States states = 0;
    for (size_t factor = 0; factor < kFactors; ++factor) {
      const Factor::Move& move = moves[factor][state_of(from, factor)];
      weight += move.weight;
      states |= States{move.state} << factor * kStateBits;
    }
    return {static_cast<uint64_t>(weight) << kLinkBits, states};
  }

  // Extends every live path by every candidate. A path merges at once only with the one made just
  // before it.
  bool advance(uint32_t token) {
    const uint32_t count = firsts_[token + 1] - firsts_[token];
    const uint32_t begin = begins_[token];
    const size_t live = begin - begins_[token - 1];
    if (count * live > kMostIndex) throw ArchiveError("a choice has too many paths");
    if (paths_.size() < begin + count * live) paths_.resize(2 * (begin + count * live));
    Path* const targets = &paths_[begin];
    Moves rows{};
    for (size_t factor = 0; factor < kFactors; ++factor)
      rows[factor] = tables_[factor].moves + tables_[factor].rows[tables_[factor].read(token)];

    Path* end = targets;
    for (uint32_t index = 0; index < count; ++index) {
      const Candidate& candidate = candidates_[firsts_[token] + index];
      if (is_barred(candidate.weight)) continue;
      Moves moves = rows;
      for (size_t factor = 0; factor < kFactors; ++factor)
        moves[factor] += tables_[factor].columns[candidate.label];
      uint64_t added = (static_cast<uint64_t>(Cost{candidate.weight}) << kLinkBits) + index;
      Path last{0, kAnyNoState};
      for (const Path* source = targets - live; source != targets;
           ++source, added += 1U << kIndexBits) {
        Path path = take(moves, source->states);
        if ((path.states & kAnyNoState) != 0) {
          make_rows(token, source->states);
          path = take(moves, source->states);
          if ((path.states & kAnyNoState) != 0) continue;
        }
        path.score += (source->score & ~kLinkMask) + added;
        const auto is_new = static_cast<uint64_t>(path.states != last.states);
        last = {better(token, path.score, last.score | (0 - is_new)), path.states};
        end += is_new;
        end[-1] = last;
      }
    }
    auto size = static_cast<uint32_t>(end - targets);
    if (size > kFewPaths && count > 1) size = merge(token, targets, size);
    begins_[token + 1] = begin + size;
    return size > 0;
  }

  // Merges through a small hash table. A collision only leaves two paths where one would do, and
  // sorting many paths first keeps those from piling up.
  uint32_t merge(uint32_t token, Path* paths, uint32_t count) {
    if (count > kManyPaths) {
      std::sort(paths, paths + count,
                [](const Path& left, const Path& right) { return left.states < right.states; });
    }
    uint32_t size = 0;
    for (uint32_t index = 0; index < count; ++index) {
      const Path path = paths[index];
      uint16_t& slot = slots_[path.states * kGoldenRatio >> (64 - kSlotBits)];
      if (slot < size && paths[slot].states == path.states) {
        paths[slot].score = better(token, path.score, paths[slot].score);
      } else {
        slot = static_cast<uint16_t>(size);
        paths[size++] = path;
      }
    }
    return size;
  }

  uint64_t better(uint32_t token, uint64_t left, uint64_t right) const {
    if ((left ^ right) <= kLinkMask) return precedes(token, left, right) ? left : right;
    return std::min(left, right);
  }

  // A move with no state is ruled out, or its row has yet to be made.
  [[gnu::cold, gnu::noinline]] void make_rows(uint32_t token, States from) const {
    for (size_t factor = 0; factor < kFactors; ++factor)
      tables_[factor].factor->move(state_of(from, factor), tables_[factor].read(token), 1);
  }

  Label label_of(uint32_t token, uint64_t score) const {
    return candidates_[firsts_[token] + (score & kMostIndex)].label;
  }

  uint64_t score_before(uint32_t token, uint64_t score) const {
    return paths_[begins_[token - 1] + (score >> kIndexBits & kMostIndex)].score;
  }

  // Whether one path to a token has labels that come before another's in dictionary order.
  [[gnu::cold, gnu::noinline]] bool precedes(uint32_t token, uint64_t left, uint64_t right) const {
    bool before = false;
    for (; ((left ^ right) & kLinkMask) != 0; --token) {
      if (label_of(token, left) != label_of(token, right))
        before = label_of(token, left) < label_of(token, right);
      left = score_before(token, left);
      right = score_before(token, right);
    }
    return before;
  }

  bool finish(uint32_t first, uint32_t last, Value* output) const {
    uint64_t best = UINT64_MAX;
    for (uint32_t index = begins_[last]; index < begins_[last + 1]; ++index) {
      uint64_t score = paths_[index].score;
      for (size_t factor = 0; factor < kFactors && score != UINT64_MAX; ++factor) {
        const Cost cost =
            tables_[factor].factor->final_cost(state_of(paths_[index].states, factor));
        score = cost == kNever ? UINT64_MAX : score + (static_cast<uint64_t>(cost) << kLinkBits);
      }
      if (score != UINT64_MAX) best = better(last, score, best);
    }
    if (best == UINT64_MAX) return false;
    for (uint32_t token = last; token >= first; --token) {
      output[token] = label_of(token, best);
      best = score_before(token, best);
    }
    return true;
  }

  const Candidate* candidates_;
  const uint32_t* firsts_;
  size_t size_;
  std::array<Table, kFactors> tables_{};
  Buffer<Path> paths_;
  Buffer<uint32_t> begins_;  // Of each token's paths.
  std::array<uint16_t, 1U << kSlotBits> slots_{};
};

}  // namespace

bool find_best_labels(const Trellis& trellis, const std::vector<StatefulFactor>& factors,
                      Value* output) {
  switch (factors.size()) {
    case 0:
      return Search<0>(trellis, factors).run(output);
    case 1:
      return Search<1>(trellis, factors).run(output);
    case 2:
      return Search<2>(trellis, factors).run(output);
    case 3:
      return Search<3>(trellis, factors).run(output);
    default:
      return Search<kMostStateful>(trellis, factors).run(output);
  }
}

}  // namespace troncon::engine
