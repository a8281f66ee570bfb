#include "walker.h"

#include <algorithm>

namespace troncon::engine {

bool Walker::search(const Labels& input, Labels& output) {
  const Fst fst = fst_;  // A copy stays in registers.
  const size_t size = input.size();
  const size_t most_steps = 4 * size + 48;
  if (written_.size() <= most_steps) {
    written_.resize(most_steps + 1);
    forks_.resize(2 * most_steps + 2);
  }
  Label* const written = written_.data();
  Fork* const bottom = forks_.data();
  Fork* top = bottom;
  Fork path{{0, 0}, 0, 0, 0};
  StateId state = fst.start();
  Cost least = kNever;
  Cost bound = kNever;  // A path that costs more cannot win.

  for (size_t steps = 0; steps < most_steps; ++steps) {
    path.arcs = {0, 0};
    if (path.cost <= bound) {
      // A fork is always written, and kept only if it has arcs.
      *top = {fst.epsilons(state), path.read, path.written, path.cost};
      top += top->arcs.size() > 0 ? 1 : 0;
      if (path.read < size) {
        path.arcs = fst.matching(state, input[path.read++]);
      } else if (const Cost last = fst.final_cost(state); last != kNever) {
        Label* const end = written + path.written;
        if (path.cost + last < least ||
            (path.cost + last == least &&
             std::lexicographical_compare(written, end, output.begin(), output.end()))) {
          output.assign(written, end);
          least = path.cost + last;
          bound = fst.has_negative_weights() ? kNever : least;
        }
      }
    }
    if (path.arcs.size() == 0) {
      if (top == bottom) return least != kNever;
      path = *--top;
    }
    const Arc arc = fst.arc(path.arcs.begin++);
    if (path.arcs.size() > 0) *top++ = path;
    written[path.written] = arc.output;
    path.written += arc.output != 0 ? 1 : 0;
    path.cost += arc.cost();
    state = arc.target;
  }
  return false;
}

}  // namespace troncon::engine
