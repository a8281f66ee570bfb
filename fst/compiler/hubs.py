"""Makes a compact FST from a factor's costs.

One arc for each state, tier label and output label would be far too many. Labels that a factor
cannot tell apart form a group, the groups are put in a row, and a stretch of groups that share a
cost and a next state takes one arc, to a hub. A hub splits in two by epsilon arcs until it
reaches single groups, which write their labels. States and tier labels share the hubs.
"""

from collections.abc import Iterator

import numpy as np
import pynini
from numpy.typing import NDArray

from fst.compiler.cache import cached
from fst.compiler.machines import Arc, from_arcs

EPSILON = 0


class _Hubs:
    def __init__(self, groups: list[list[int]], first_state: int) -> None:
        self.arcs: list[Arc] = []
        self._groups = groups
        self._first_state = first_state
        self._states: dict[tuple[int, int, int], int] = {}

    def route(self, source: int, read: int, cost: int, low: int, high: int, target: int) -> None:
        """Lead from `source` to `target` by any label of the groups `low` to `high` inclusive."""
        if low == high and len(self._groups[low]) == 1:
            self.arcs.append((source, read, self._groups[low][0], cost, target))
            return
        hub = self._states.get((low, high, target))
        if hub is None:
            hub = self._states[low, high, target] = self._first_state + len(self._states)
            if low == high:
                self.arcs += [(hub, EPSILON, label, 0, target) for label in self._groups[low]]
            else:
                # Split at the roundest binary number in the stretch, so that halves recur.
                shift = (low ^ high).bit_length() - 1
                middle = high >> shift << shift
                self.route(hub, EPSILON, 0, low, middle - 1, target)
                self.route(hub, EPSILON, 0, middle, high, target)
        self.arcs.append((source, read, EPSILON, cost, hub))


@cached
def hub_machine(
    _name: str,
    groups: list[list[int]],
    costs: NDArray[np.int32],
    targets: NDArray[np.int32],
    finals: list[int],
    reads: bool,
) -> pynini.Fst:
    """`costs` and `targets` are by state, tier label and group. A negative target bars the way."""
    hubs = _Hubs(groups, len(finals))
    for state, value, low, high, cost, target in _stretches(costs, targets):
        hubs.route(state, value + 1 if reads else EPSILON, cost, low, high, target)
    machine = from_arcs(hubs.arcs, dict(enumerate(finals)))
    return machine if reads else machine.project("output")


def _stretches(costs: NDArray[np.int32], targets: NDArray[np.int32]) -> Iterator[tuple[int, ...]]:
    """State, tier label, first and last group, cost and target of each even stretch."""
    starts = np.ones(costs.shape, np.bool_)
    starts[..., 1:] = (costs[..., 1:] != costs[..., :-1]) | (targets[..., 1:] != targets[..., :-1])
    first = np.flatnonzero(starts)
    last = np.append(first[1:], costs.size) - 1
    passable = targets.ravel()[first] >= 0
    first, last = first[passable], last[passable]
    columns = (
        *np.unravel_index(first, costs.shape),
        last % costs.shape[2],
        costs.ravel()[first],
        targets.ravel()[first],
    )
    return zip(*(column.tolist() for column in columns), strict=True)
