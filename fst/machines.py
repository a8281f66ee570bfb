"""Makes FSTs from arcs and arrays, and freezes them in the form that the archive stores."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
import pynini
import pywrapfst
from numpy.typing import NDArray

# Source state, input label, output label, weight, target state. Label 0 is epsilon.
Arc = tuple[int, int, int, int, int]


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
