"""Shortest paths through an FST."""

from collections.abc import Sequence

import pynini

_ONE = pynini.Weight.one("tropical")
_ZERO = pynini.Weight.zero("tropical")
_NUL = 256  # The label of the zero byte.


def byte_labels(data: bytes) -> list[int]:
    return [byte or _NUL for byte in data]


def label_bytes(labels: Sequence[int]) -> bytes:
    return bytes(label % _NUL for label in labels)


def chain(labels: Sequence[int]) -> pynini.Fst:
    machine = pynini.Fst()
    machine.add_states(len(labels) + 1)
    machine.set_start(0).set_final(len(labels))
    for state, label in enumerate(labels):
        machine.add_arc(state, pynini.Arc(label, label, _ONE, state + 1))
    return machine


def outputs(labels: Sequence[int], machine: pynini.Fst) -> pynini.Fst:
    """The weighted acceptor of all that the FST writes for these labels."""
    return pynini.compose(chain(labels), machine).project("output")


def best(lattice: pynini.Fst) -> list[int] | None:
    """The labels of the shortest path. Of several, the first in dictionary order."""
    if lattice.start() == pynini.NO_STATE_ID:
        return None
    if lattice.properties(pynini.WEIGHTED, True) == pynini.WEIGHTED:
        # Weights are whole numbers, so this keeps the shortest paths and no other.
        lattice = pynini.arcmap(pynini.prune(lattice, weight=0.5), map_type="rmweight")
    paths = pynini.determinize(lattice.rmepsilon()).arcsort("ilabel")
    labels, state = [], paths.start()
    while paths.final(state) == _ZERO:
        arc = paths.arcs(state).value()
        labels.append(arc.ilabel)
        state = arc.nextstate
    return labels
