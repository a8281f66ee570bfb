#include "viterbi.h"

#include <algorithm>
#include <array>

namespace troncon::engine {
namespace {

// A path's score is its cost, then the node it came from, then its candidate, in one number. The
// last two count within their tokens.
constexpr unsigned kIndexBits = 12;
constexpr unsigned kLinkBits = 2 * kIndexBits;
constexpr uint64_t kMostIndex = (1U << kIndexBits) - 1;
constexpr uint64_t kLinkMask = (1U << kLinkBits) - 1;
constexpr uint64_t kFirstScore = uint64_t{1} << 63U;  // Costs may fall below it.

constexpr unsigned kSlotBits = 10;

// `kMemories` is the number of memories, or `kMostMemories` for any number.
template <size_t kMemories>
class Search {
 public:
  Search(const Trellis& trellis, const std::vector<Memory>& memories)
      : trellis_(trellis), memories_(memories), nodes_(1024), begins_(trellis.firsts.size()) {}

  bool run(Value* output) {
    output[0] = 0;
    for (uint32_t token = 1, first = 1; token + 1 < trellis_.firsts.size(); first = ++token) {
      nodes_[0] = {kFirstScore, {}};
      begins_[token - 1] = 0;
      begins_[token] = 1;
      for (; trellis_.firsts[token] < trellis_.firsts[token + 1]; ++token) {
        if (!advance(token)) return false;
      }
      output[token] = 0;
      if (first < token && !finish(first, token - 1, output)) return false;
    }
    return true;
  }

 private:
  using States = std::array<uint32_t, kMemories>;

  // The best path to a state of each memory.
  struct Node {
    uint64_t score;
    States states;
  };

  size_t memory_count() const { return kMemories == kMostMemories ? memories_.size() : kMemories; }

  Value read(size_t memory, uint32_t token) const {
    return memories_[memory].input != nullptr ? memories_[memory].input[token] : 0;
  }

  static uint32_t slot_of(const States& states) {
    uint32_t hash = 0;
    for (const uint32_t state : states) hash = (hash + state) * 0x9E3779B1U;
    return hash >> (32 - kSlotBits);
  }

  static bool same(const States& left, const States& right) {
    return std::memcmp(left.data(), right.data(), sizeof(States)) == 0;
  }

  // Extends every live path by every candidate. Paths to the same states merge through a small
  // hash table. A collision there only leaves two nodes where one would do.
  bool advance(uint32_t token) {
    const Candidate* const candidates = &trellis_.candidates[trellis_.firsts[token]];
    const uint32_t count = trellis_.firsts[token + 1] - trellis_.firsts[token];
    const uint32_t begin = begins_[token];
    const uint32_t live = begin - begins_[token - 1];
    if (count > kMostIndex || live > kMostIndex) throw ArchiveError("a choice has too many paths");
    const uint32_t edges = count * live;
    if (nodes_.size() <= begin + edges) nodes_.resize(2 * (size_t{begin} + edges));
    const Node* const sources = &nodes_[begin - live];
    Node* const targets = &nodes_[begin];
    std::array<const Factor::Move*, kMemories> moves{};
    std::array<const uint32_t*, kMemories> columns{};
    const auto find_tables = [&] {
      for (size_t memory = 0; memory < memory_count(); ++memory) {
        const Factor& factor = *memories_[memory].factor;
        moves[memory] = factor.moves() + factor.rows()[read(memory, token)];
        columns[memory] = factor.columns();
      }
    };
    find_tables();

    // One loop over both, since the end of each loop is a mispredicted branch.
    uint32_t size = 0;
    for (uint32_t edge = 0, from = 0, index = 0; edge < edges; ++edge) {
      const Candidate candidate = candidates[index];
      const Node& source = sources[from];
      const uint64_t link = from << kIndexBits | index;
      const bool wraps = ++from == live;
      index += wraps ? 1 : 0;
      from = wraps ? 0 : from;

      States states{};
      Cost weight = 0;
      for (size_t memory = 0; memory < memory_count(); ++memory) {
        const Factor::Move move =
            moves[memory][source.states[memory] + columns[memory][candidate.label]];
        weight += move.weight;
        states[memory] = move.state;
      }
      if (is_ruled_out(weight + candidate.weight)) {
        if (is_ruled_out(candidate.weight)) continue;
        const Node made = make_move(source.states, token, candidate.label);
        find_tables();
        weight = static_cast<Cost>(made.score);
        states = made.states;
        if (is_ruled_out(weight)) continue;
      }
      uint64_t score = (source.score & ~kLinkMask) +
                       (static_cast<uint64_t>(weight + candidate.weight) << kLinkBits) + link;

      // The path goes after the others, as its own rival unless the table knows one.
      targets[size] = {score, states};
      uint32_t& slot = slots_[slot_of(states)];
      const uint32_t noted = std::min(slot, size);
      const uint32_t rival = same(targets[noted].states, states) ? noted : size;
      const uint64_t other = targets[rival].score;
      if ((other ^ score) - 1 < kLinkMask) {
        score = precedes(token, score, other) ? score : other;
      } else {
        score = std::min(score, other);
      }
      targets[rival].score = score;
      slot = rival;
      size += rival == size ? 1 : 0;
    }
    begins_[token + 1] = begin + size;
    return size > 0;
  }

  // The next states, with the weight in place of a score.
  Node make_move(const States& states, uint32_t token, Label label) {
    Node made{};
    for (size_t memory = 0; memory < memory_count(); ++memory) {
      const Factor::Move move =
          memories_[memory].factor->move(states[memory], read(memory, token), label);
      made.score += static_cast<uint64_t>(move.weight);
      made.states[memory] = move.state;
    }
    return made;
  }

  Label label_of(uint32_t token, uint64_t score) const {
    return trellis_.candidates[trellis_.firsts[token] + (score & kMostIndex)].label;
  }

  uint64_t score_before(uint32_t token, uint64_t score) const {
    return nodes_[begins_[token - 1] + (score >> kIndexBits & kMostIndex)].score;
  }

  // Whether one path to a token has labels that come before another's in dictionary order.
  bool precedes(uint32_t token, uint64_t left, uint64_t right) const {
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
      uint64_t score = nodes_[index].score;
      for (size_t memory = 0; memory < memory_count() && score != UINT64_MAX; ++memory) {
        const Cost cost = memories_[memory].factor->final_cost(nodes_[index].states[memory]);
        score = cost == kNever ? UINT64_MAX : score + (static_cast<uint64_t>(cost) << kLinkBits);
      }
      if (score == UINT64_MAX) continue;
      const bool tied = best != UINT64_MAX && (score ^ best) <= kLinkMask;
      if (tied ? precedes(last, score, best) : score < best) best = score;
    }
    if (best == UINT64_MAX) return false;
    for (uint32_t token = last; token >= first; --token) {
      output[token] = label_of(token, best);
      best = score_before(token, best);
    }
    return true;
  }

  const Trellis& trellis_;
  const std::vector<Memory>& memories_;
  Buffer<Node> nodes_;
  Buffer<uint32_t> begins_;  // Of each token's nodes.
  std::array<uint32_t, 1U << kSlotBits> slots_{};
};

}  // namespace

bool decode(const Trellis& trellis, const std::vector<Memory>& memories, Value* output) {
  switch (memories.size()) {
    case 1:
      return Search<1>(trellis, memories).run(output);
    case 2:
      return Search<2>(trellis, memories).run(output);
    case 3:
      return Search<3>(trellis, memories).run(output);
    default:
      return Search<kMostMemories>(trellis, memories).run(output);
  }
}

}  // namespace troncon::engine
