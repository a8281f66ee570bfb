// Chooses among equally short paths, by their output.
#include <algorithm>
#include <utility>

#include "search/lattice.h"

namespace troncon::engine {
namespace {

struct Edge {
  uint32_t from;
  uint32_t to;
  Label output;
};

// The arcs by which each node is reached at its least cost. `steps` holds where each frontier
// begins, then the number of nodes.
std::vector<Edge> tight_edges(const Fst& fst, const std::vector<Lattice::Node>& nodes,
                              const std::vector<uint32_t>& steps, const Labels& input) {
  std::vector<Edge> edges;
  std::vector<std::pair<StateId, uint32_t>> frontier;
  const auto link = [&](uint32_t from, ArcRange range) {
    for (uint32_t index = range.begin; index < range.end; ++index) {
      const Arc arc = fst.arc(index);
      const auto key = std::make_pair(arc.target, 0U);
      const uint32_t to = std::lower_bound(frontier.begin(), frontier.end(), key)->second;
      if (nodes[from].cost + arc.cost() == nodes[to].cost) edges.push_back({from, to, arc.output});
    }
  };
  for (size_t step = 0; step <= input.size(); ++step) {
    frontier.clear();
    for (uint32_t at = steps[step]; at < steps[step + 1]; ++at)
      frontier.emplace_back(nodes[at].state, at);
    std::sort(frontier.begin(), frontier.end());
    for (uint32_t at = steps[step > 0 ? step - 1 : 0]; at < steps[step + 1]; ++at) {
      const StateId state = nodes[at].state;
      link(at, at < steps[step] ? fst.matching(state, input[step - 1]) : fst.epsilons(state));
    }
  }
  return edges;
}

// Drops the edges that lead to none of `ends`, and sorts the rest by their source.
void keep_useful(std::vector<Edge>& edges, std::vector<uint32_t> ends, size_t node_count) {
  const auto by_target = [](Edge left, Edge right) { return left.to < right.to; };
  std::sort(edges.begin(), edges.end(), by_target);
  std::vector<Edge> kept;
  std::vector<bool> seen(node_count);
  while (!ends.empty()) {
    const uint32_t node = ends.back();
    ends.pop_back();
    if (seen[node]) continue;
    seen[node] = true;
    auto [edge, end] = std::equal_range(edges.begin(), edges.end(), Edge{0, node, 0}, by_target);
    for (; edge != end; ++edge) {
      kept.push_back(*edge);
      ends.push_back(edge->from);
    }
  }
  std::sort(kept.begin(), kept.end(), [](Edge left, Edge right) { return left.from < right.from; });
  edges = std::move(kept);
}

}  // namespace

bool search_with_ties(const Fst& fst, const Labels& input, Labels& output) {
  Lattice lattice(fst, false);
  lattice.seed(fst.start(), 0, 0);
  lattice.follow_epsilons();
  std::vector<uint32_t> steps{0};
  for (const Label label : input) {
    lattice.read(label);
    steps.push_back(lattice.frontier());
  }
  const std::vector<Lattice::Node>& nodes = lattice.nodes();
  steps.push_back(static_cast<uint32_t>(nodes.size()));

  std::vector<uint32_t> ends;
  Cost least = kNever;
  for (uint32_t at = lattice.frontier(); at < nodes.size(); ++at) {
    const Cost last = fst.final_cost(nodes[at].state);
    if (last == kNever || nodes[at].cost + last > least) continue;
    if (nodes[at].cost + last < least) ends.clear();
    least = nodes[at].cost + last;
    ends.push_back(at);
  }
  if (ends.empty()) return false;
  std::vector<Edge> edges = tight_edges(fst, nodes, steps, input);
  keep_useful(edges, ends, nodes.size());

  // Walk all shortest paths at once, and always write the least label that one of them offers.
  output.clear();
  const auto by_source = [](Edge left, Edge right) { return left.from < right.from; };
  std::vector<size_t> seen_at(nodes.size());
  for (std::vector<uint32_t> live{0};;) {
    Label label = UINT32_MAX;
    std::vector<uint32_t> following;
    while (!live.empty()) {
      const uint32_t node = live.back();
      live.pop_back();
      if (std::exchange(seen_at[node], output.size() + 1) > output.size()) continue;
      if (std::binary_search(ends.begin(), ends.end(), node)) return true;
      auto [edge, end] = std::equal_range(edges.begin(), edges.end(), Edge{node, 0, 0}, by_source);
      for (; edge != end; ++edge) {
        if (edge->output == 0) {
          live.push_back(edge->to);
        } else if (edge->output <= label) {
          if (edge->output < label) following.clear();
          label = edge->output;
          following.push_back(edge->to);
        }
      }
    }
    output.push_back(label);
    live = std::move(following);
  }
}

}  // namespace troncon::engine
