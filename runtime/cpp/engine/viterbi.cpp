#include "viterbi.h"

#include <algorithm>
#include <array>
#include <optional>

namespace troncon::engine {
namespace {

// A path's score is its cost, then the node it came from, then its candidate, in one number. The
// last two count within their tokens.
constexpr unsigned kIndexBits = 14;
constexpr unsigned kLinkBits = 2 * kIndexBits;
constexpr uint64_t kMostIndex = (1U << kIndexBits) - 1;
constexpr uint64_t kLinkMask = (1U << kLinkBits) - 1;
constexpr uint64_t kFirstScore = uint64_t{1} << 63U;  // Costs may fall below it.

// With more live paths than this, it pays to look for all that can merge.
constexpr uint32_t kFewPaths = 6;
constexpr uint32_t kManyPaths = 128;
constexpr unsigned kSlotBits = 10;

// `kMemories` is the number of memories, or `kMostMemories` for any number.
template <size_t kMemories>
class Search {
 public:
  Search(const Trellis& trellis, const std::vector<Memory>& memories)
      : trellis_(trellis), memories_(memories), nodes_(1), begins_(trellis.firsts.size()) {}

  bool run(Value* output) {
    output[0] = 0;
    locate_cells();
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
  using States = std::array<Factor::State, kMemories>;

  using Cells = std::array<uint32_t, kMemories>;  // Of a candidate, for the state 0.

  // The best path to a state of each memory.
  struct Node {
    uint64_t score;
    States states;
  };

  size_t memory_count() const { return kMemories == kMostMemories ? memories_.size() : kMemories; }

  static uint32_t slot_of(const States& states) {
    uint32_t hash = 0;
    for (const Factor::State state : states) hash = (hash + state) * 0x9E3779B1U;
    return hash >> (32 - kSlotBits);
  }

  static bool same(const States& left, const States& right) {
    return std::memcmp(left.data(), right.data(), sizeof(States)) == 0;
  }

  void locate_cells() {
    const Buffer<Candidate>& candidates = trellis_.candidates;
    const size_t count = trellis_.firsts.back();
    cells_.resize(count);
    for (size_t memory = 0; memory < memory_count(); ++memory) {
      const Factor& factor = *memories_[memory].factor;
      moves_[memory] = factor.moves();
      const uint32_t* const rows = factor.rows();
      const uint32_t* const columns = factor.columns();
      const Value* const input = memories_[memory].input;
      for (size_t index = 0; index < count; ++index) {
        const Candidate candidate = candidates[index];
        cells_[index][memory] =
            columns[candidate.label] + (input != nullptr ? rows[input[candidate.token]] : 0);
      }
    }
  }

  // Extends every live path by every candidate, in one loop, since each loop's end is a
  // mispredicted branch. A path merges at once only with the one made just before it.
  bool advance(uint32_t token) {
    const uint32_t first = trellis_.firsts[token];
    const uint32_t count = trellis_.firsts[token + 1] - first;
    const uint32_t begin = begins_[token];
    const uint32_t live = begin - begins_[token - 1];
    if (size_t{count} * live > kMostIndex) throw ArchiveError("a choice has too many paths");
    if (nodes_.size() <= begin + kMostIndex) nodes_.resize(2 * (begin + kMostIndex));
    const Candidate* const candidates = &trellis_.candidates[first];
    const Cells* const cells = &cells_[first];
    const Node* const sources = &nodes_[begin - live];
    Node* const targets = &nodes_[begin];
    const auto moves = moves_;

    Node* end = targets;
    States last;
    last.fill(UINT16_MAX);
    uint64_t best = 0;
    // `link` counts the source in its high bits and the candidate in its low bits.
    const uint64_t wrap = uint64_t{live} << kIndexBits;
    for (uint64_t link = 0, edges = uint64_t{count} * live; edges > 0; --edges) {
      const Node& source = sources[link >> kIndexBits];
      const size_t index = link & kMostIndex;
      Cost weight = candidates[index].weight;
      uint64_t score = (source.score & ~kLinkMask) + link;
      link += kMostIndex + 1;
      link = link >= wrap ? index + 1 : link;

      States states{};
      bool is_unusual = is_barred(candidates[index].weight);
      for (size_t memory = 0; memory < memory_count(); ++memory) {
        const Factor::Move move =
            moves[memory][size_t{cells[index][memory]} + source.states[memory]];
        is_unusual = is_unusual || move.weight >= Factor::kRuledOut;
        weight += move.weight;
        states[memory] = move.state;
      }
      if (is_unusual) {
        const std::optional<Node> made = make_move(source.states, candidates[index]);
        if (!made) continue;
        weight = static_cast<Cost>(made->score);
        states = made->states;
      }
      score += static_cast<uint64_t>(weight) << kLinkBits;

      const uint64_t is_new = same(states, last) ? 0 : 1;
      best = better(token, score, best | (0 - is_new));
      end += is_new;
      end[-1] = {best, states};
      last = states;
    }
    auto size = static_cast<uint32_t>(end - targets);
    if (size > kFewPaths && count > 1) size = merge(token, targets, size);
    begins_[token + 1] = begin + size;
    return size > 0;
  }

  // Merges through a small hash table. A collision only leaves two nodes where one would do, and
  // sorting many nodes first keeps those from piling up.
  uint32_t merge(uint32_t token, Node* nodes, uint32_t count) {
    if (count > kManyPaths) {
      std::sort(nodes, nodes + count,
                [](const Node& left, const Node& right) { return left.states < right.states; });
    }
    uint32_t size = 0;
    for (uint32_t index = 0; index < count; ++index) {
      const Node node = nodes[index];
      uint16_t& slot = slots_[slot_of(node.states)];
      if (slot < size && same(nodes[slot].states, node.states)) {
        nodes[slot].score = better(token, node.score, nodes[slot].score);
      } else {
        slot = static_cast<uint16_t>(size);
        nodes[size++] = node;
      }
    }
    return size;
  }

  uint64_t better(uint32_t token, uint64_t left, uint64_t right) const {
    if ((left ^ right) <= kLinkMask) return precedes(token, left, right) ? left : right;
    return std::min(left, right);
  }

  // The next states, with the weight in place of a score, or nothing if the move is ruled out.
  std::optional<Node> make_move(States states, Candidate candidate) const {
    Cost weight = candidate.weight;
    if (is_barred(candidate.weight)) return std::nullopt;
    for (size_t memory = 0; memory < memory_count(); ++memory) {
      const Value* const input = memories_[memory].input;
      const Factor::Move move = memories_[memory].factor->move(
          states[memory], input != nullptr ? input[candidate.token] : 0, candidate.label);
      if (move.weight == Factor::kRuledOut) return std::nullopt;
      weight += move.weight;
      states[memory] = move.state;
    }
    return Node{static_cast<uint64_t>(weight), states};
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
      if (score != UINT64_MAX) best = better(last, score, best);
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
  Buffer<Cells> cells_;
  std::array<const Factor::Move*, kMemories> moves_{};
  std::array<uint16_t, 1U << kSlotBits> slots_{};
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
