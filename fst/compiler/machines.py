"""Makes FSTs from arcs and arrays, and freezes them in the form that the archive stores."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import TypeVar

import numpy as np
import pynini
import pywrapfst
from numpy.typing import NDArray

from fst.compiler.cache import cached
from fst.compiler.errors import GrammarError

# Source state, input label, output label, weight, target state. Label 0 is epsilon.
Arc = tuple[int, int, int, int, int]
State = TypeVar("State", bound=Hashable)
Label = TypeVar("Label")

MOST_MOVES = 2_000_000


def explore(
    name: str, start: State, moves: Callable[[State], Iterable[tuple[Label, Label, State]]]
) -> tuple[list[State], list[tuple[int, Label, Label, int]]]:
    """The states that `start` leads to, and their moves: source, input, output and target."""
    states, numbers = [start], {start: 0}
    found = []
    for source, state in enumerate(states):
        for read, write, target in moves(state):
            if target not in numbers:
                numbers[target] = len(states)
                states.append(target)
            found.append((source, read, write, numbers[target]))
        if len(found) > MOST_MOVES:
            raise GrammarError(f"the rules of {name} need too many states: split the stage")
    return states, found


def from_arcs(arcs: Iterable[Arc], finals: Iterable[int] | Mapping[int, int]) -> pynini.Fst:
    """An FST that starts in state 0. `finals` may map each final state to its weight."""
    arcs = list(arcs)
    costs = finals if isinstance(finals, Mapping) else dict.fromkeys(finals, 0)
    machine = pynini.Fst()
    machine.add_states(1 + max([0, *costs, *(max(arc[0], arc[4]) for arc in arcs)]))
    machine.set_start(0)
    weights = {cost: pynini.Weight("tropical", cost) for cost in {arc[3] for arc in arcs}}
    for source, read, write, cost, target in arcs:
        machine.add_arc(source, pynini.Arc(read, write, weights[cost], target))
    for state, cost in costs.items():
        machine.set_final(state, cost)
    return machine


def from_array(outputs: NDArray[np.int64], cells: Sequence[list[int]] = ()) -> pynini.Fst:
    """Reads one label per axis and writes the label found there. Labels count from 1.

    Where labels share indices, `cells` gives the index of each label on each axis.
    """
    arcs: list[Arc] = []
    below, last, free = outputs, True, 2
    for axis in reversed(range(outputs.ndim)):
        numbers: dict[bytes, int] = {}
        rows = np.ascontiguousarray(below).reshape(-1, outputs.shape[axis])
        states = []
        for row in rows:
            state = numbers.get(row.tobytes())
            if state is None:
                state = numbers[row.tobytes()] = free if axis else 0
                free += bool(axis)
                values = row[cells[axis]] if cells else row
                arcs += [
                    (state, label, value, 0, 1) if last else (state, label, 0, 0, value)
                    for label, value in enumerate(values.tolist(), 1)
                ]
            states.append(state)
        below, last = np.array(states), False
    return from_arcs(arcs, [1])


def minimized(machine: pynini.Fst) -> pynini.Fst:
    """Merge equal states, moving no label or weight. The arcs of a state must all differ."""
    encoder = pynini.EncodeMapper(machine.arc_type(), True, True)
    return machine.copy().encode(encoder).minimize().decode(encoder)


def frozen(machine: pynini.Fst) -> bytes:
    """The FST as the archive stores it: const, with arcs sorted by input label."""
    ready = machine.copy().connect().arcsort("ilabel")
    ready.set_input_symbols(None).set_output_symbols(None)
    return bytes(pywrapfst.convert(ready, "const").write_to_string())


@cached
def table_machine(_name: str, outputs: list[int], shape: tuple[int, ...]) -> bytes:
    return frozen(from_array(np.array(outputs).reshape(shape)))


@cached
def scan_machine(
    _name: str, targets: list[int], outputs: list[int], shape: tuple[int, ...]
) -> bytes:
    arcs: list[Arc] = []
    below, free = list(zip(outputs, targets, strict=True)), shape[0]
    for axis in reversed(range(1, len(shape))):
        numbers: dict[tuple[tuple[int, int], ...], int] = {}
        rows = [tuple(below[at : at + shape[axis]]) for at in range(0, len(below), shape[axis])]
        below = []
        for index, row in enumerate(rows):
            if axis == 1 or row not in numbers:
                numbers[row] = state = index if axis == 1 else free
                free += axis > 1
                arcs += [(state, at, out, 0, to) for at, (out, to) in enumerate(row, 1)]
            below.append((0, numbers[row]))
    return frozen(minimized(from_arcs(arcs, range(shape[0]))))
