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

template <size_t kFactors, bool kPrunes>
class Search {
 public:
  Search(const Trellis& trellis, const std::vector<StatefulFactor>& factors)
      : candidates_(trellis.candidates.data()),
        offers_(trellis.offers.data()),
        size_(static_cast<uint32_t>(trellis.offers.size())),
        paths_(256),
        begins_(size_ + 1) {
    for (size_t index = 0; index < kFactors; ++index) {
      Factor& factor = *factors[index].factor;
      tables_[index] = {&factor,        factors[index].leads, factors[index].input,
                        factor.moves(), factor.rows(),        factor.columns()};
    }
  }

  // While one path is live, a lone candidate only moves its states.
  bool run(Value* output) {
    States states = 0;
    output[0] = 0;
    for (uint32_t token = 1; token < size_; ++token) {
      const Offer offer = offers_[token];
      if (offer.size > 1) {
        token = search(token, states, output);
        if (token == 0) return false;
        states = paths_[0].states;
      } else if (output[token] = offer.begin; offer.begin != 0) {
        const States from = states;
        states = look_up(moves_of(rows_of(token), offer.begin), from).states;
        if ((states & kAnyNoState) == 0) continue;
        states = take_slowly(token, offer.begin, from).states;
        if ((states & kAnyNoState) != 0) return false;
      } else {
        if (output[token - 1] != 0 && final_cost(states) == kNever) return false;
        states = 0;
      }
    }
    return true;
  }

 private:
  struct Table {
    Factor* factor;
    Leads* leads;
    const Value* input;
    const Factor::Move* moves;
    const uint32_t* rows;
    const uint32_t* columns;
  };

  // A candidate's moves from state 0.
  using Moves = std::array<const Factor::Move*, kFactors>;

  Moves rows_of(uint32_t token) const {
    Moves rows{};
    for (size_t factor = 0; factor < kFactors; ++factor)
      rows[factor] = tables_[factor].moves + tables_[factor].rows[tables_[factor].input[token]];
    return rows;
  }

  Moves moves_of(Moves rows, Label label) const {
    for (size_t factor = 0; factor < kFactors; ++factor)
      rows[factor] += tables_[factor].columns[label];
    return rows;
  }

  // The states that a candidate leads to, with the score that it adds.
  static Path look_up(const Moves& moves, States from) {
    Cost weight = 0;
    States states = 0;
    for (size_t factor = 0; factor < kFactors; ++factor) {
      const Factor::Move& move = moves[factor][state_of(from, factor)];
      weight += move.weight;
      states |= States{move.state} << factor * kStateBits;
    }
    return {static_cast<uint64_t>(weight) << kLinkBits, states};
  }

  // A move with no state is ruled out, or its row has yet to be made.
  [[gnu::cold, gnu::noinline]] Path take_slowly(uint32_t token, Label label, States from) const {
    for (size_t factor = 0; factor < kFactors; ++factor)
      tables_[factor].factor->move(state_of(from, factor), tables_[factor].input[token], label);
    return look_up(moves_of(rows_of(token), label), from);
  }

  [[gnu::cold, gnu::noinline]] void make_room(size_t begin, size_t count) {
    if (count > kMostIndex) throw ArchiveError("a choice has too many paths");
    paths_.resize(2 * (begin + count));
  }

  // Searches until one path is left or the sentence ends, and makes the best path the first. It
  // gives the last token whose label it wrote, or 0 if there is no path.
  [[gnu::noinline]] uint32_t search(uint32_t first, States states, Value* output) {
    paths_[0] = {kFirstScore, states};
    begins_[first - 1] = 0;
    begins_[first] = 1;
    uint32_t last = first;
    uint32_t live = advance<true>(last, 1);
    while (live > 1 && offers_[last + 1].begin != 0) live = advance<false>(++last, live);
    const Path* const best = live == 1 ? &paths_[begins_[last]] : best_ending(last);
    if (best == nullptr) return 0;
    uint64_t score = best->score;
    for (uint32_t token = last; token > first; --token) {
      output[token] = label_of(token, score);
      score = score_before(token, score);
    }
    output[first] = label_of(first, score);
    paths_[0] = *best;
    return last;
  }

  // Extends every live path by every candidate, and counts those that stay. A path merges at once
  // only with the one made just before it.
  template <bool kOnePath>
  uint32_t advance(uint32_t token, size_t live) {
    const Offer offer = offers_[token];
    const uint32_t begin = begins_[token];
    const size_t most = offer.size * live;
    if (most > kMostIndex || begin + most > paths_.size()) make_room(begin, most);
    Path* const targets = &paths_[begin];
    const Moves rows = rows_of(token);

    Path* end = targets;
    uint64_t least = UINT64_MAX;  // The least cost, then the number of paths up to its own.
    for (uint32_t index = 0; index < offer.size; ++index) {
      const Candidate candidate = candidates_[offer.begin + index];
      const Moves moves = moves_of(rows, candidate.label);
      uint64_t added = (static_cast<uint64_t>(Cost{candidate.weight}) << kLinkBits) + index;
      Path last{0, kAnyNoState};
      for (const Path* source = targets - (kOnePath ? 1 : live); source != targets;
           ++source, added += 1U << kIndexBits) {
        Path path = look_up(moves, source->states);
        if ((path.states & kAnyNoState) != 0) {
          path = take_slowly(token, candidate.label, source->states);
          if ((path.states & kAnyNoState) != 0) continue;
        }
        path.score += (source->score & ~kLinkMask) + added;
        const auto is_new = static_cast<uint64_t>(kOnePath || path.states != last.states);
        if (!kOnePath) path.score = better(token, path.score, last.score | (0 - is_new));
        end += is_new;
        end[-1] = last = path;
        least = std::min(least, (path.score & ~kLinkMask) + static_cast<uint64_t>(end - targets));
      }
    }
    auto size = static_cast<uint32_t>(end - targets);
    if (kPrunes && size > 1) size = prune(targets, size, targets[(least & kLinkMask) - 1]);
    if (size > kFewPaths && offer.size > 1) size = merge(token, targets, size);
    begins_[token + 1] = begin + size;
    return size;
  }

  // Drops the paths that can never catch up with the best one.
  uint32_t prune(Path* paths, uint32_t count, Path best) const {
    std::array<const int16_t*, kFactors> gains{};
    for (size_t factor = 0; factor < kFactors; ++factor)
      gains[factor] = tables_[factor].leads->over(state_of(best.states, factor));
    const uint64_t least = best.score >> kLinkBits;
    Path* end = paths;
    for (const Path* path = paths; path != paths + count; ++path) {
      Cost gain = 0;
      for (size_t factor = 0; factor < kFactors; ++factor)
        gain += gains[factor][state_of(path->states, factor)];
      if (gain >= Leads::kEndless + Cost{kFactors - 1} * Leads::kLeastGain)
        gain = find_gain(best.states, path->states);
      const bool stays = static_cast<Cost>((path->score >> kLinkBits) - least) <= gain;
      *end = *path;
      end += stays ? 1 : 0;
    }
    return static_cast<uint32_t>(end - paths);
  }

  [[gnu::noinline]] Cost find_gain(States ahead, States behind) const {
    Cost gain = 0;
    for (size_t factor = 0; factor < kFactors; ++factor) {
      const Cost own =
          tables_[factor].leads->find(state_of(ahead, factor), state_of(behind, factor));
      if (own == Leads::kEndless) return kNever;
      gain += own;
    }
    return gain;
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

  Label label_of(uint32_t token, uint64_t score) const {
    return candidates_[offers_[token].begin + (score & kMostIndex)].label;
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

  Cost final_cost(States states) const {
    Cost sum = 0;
    for (size_t factor = 0; factor < kFactors; ++factor) {
      const Cost cost = tables_[factor].factor->final_cost(state_of(states, factor));
      if (cost == kNever) return kNever;
      sum += cost;
    }
    return sum;
  }

  // The best path that may end after a token, or null.
  const Path* best_ending(uint32_t last) const {
    const Path* best = nullptr;
    uint64_t least = UINT64_MAX;
    for (uint32_t index = begins_[last]; index < begins_[last + 1]; ++index) {
      const Cost cost = final_cost(paths_[index].states);
      if (cost == kNever) continue;
      const uint64_t score = paths_[index].score + (static_cast<uint64_t>(cost) << kLinkBits);
      least = better(last, score, least);
      if (least == score) best = &paths_[index];
    }
    return best;
  }

  const Candidate* candidates_;
  const Offer* offers_;
  uint32_t size_;
  std::array<Table, kFactors> tables_{};
  Buffer<Path> paths_;
  Buffer<uint32_t> begins_;  // Of each token's paths.
  std::array<uint16_t, 1U << kSlotBits> slots_{};
};

template <size_t kFactors>
bool search(const Trellis& trellis, const std::vector<StatefulFactor>& factors, Value* output) {
  const auto has_leads = [](StatefulFactor each) { return each.leads->has_table(); };
  return std::all_of(factors.begin(), factors.end(), has_leads)
             ? Search<kFactors, true>(trellis, factors).run(output)
             : Search<kFactors, false>(trellis, factors).run(output);
}

}  // namespace

bool find_best_labels(const Trellis& trellis, const std::vector<StatefulFactor>& factors,
                      Value* output) {
  switch (factors.size()) {
    case 1:
      return search<1>(trellis, factors, output);
    case 2:
      return search<2>(trellis, factors, output);
    case 3:
      return search<3>(trellis, factors, output);
    default:
      return search<kMostStateful>(trellis, factors, output);
  }
}

}  // namespace troncon::engine
