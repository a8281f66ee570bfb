"""Builds an FST from named states and from moves that read and write whole strings."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TypeVar

from pynini import Fst

from fst.machines import Arc, explore, from_arcs

State = TypeVar("State", bound=Hashable)


class Network:
    """Moves share the states of what they read first, and of what they write last.

    If it is `backward`, the bytes of each string are taken last to first.
    """

    def __init__(self, start: Hashable, *, backward: bool = False) -> None:
        self._order = -1 if backward else 1
        self._numbers: dict[Hashable, int] = {start: 0}
        self._inner: dict[tuple[int, int | bytes], int] = {}
        self._arcs: list[Arc] = []
        self._finals: dict[int, int] = {}

    def add(
        self, source: Hashable, read: str | int, written: str, target: Hashable, cost: int = 0
    ) -> None:
        """`read` is a string, or the number of a label."""
        *first, last = [read] if isinstance(read, int) else self._bytes(read) or [0]
        state = self._number(source)
        for byte in first:
            if (state, byte) not in self._inner:
                self._inner[state, byte] = self._number(object())
                self._arcs.append((state, byte, 0, 0, self._inner[state, byte]))
            state = self._inner[state, byte]
        self._write(state, last, self._bytes(written), cost, self._number(target))

    def place(self, states: Iterable[Hashable]) -> None:
        """Number these states in turn. A search is faster if those it meets together are close."""
        for state in states:
            self._number(state)

    def copy(self, source: Hashable, characters: Iterable[str], target: Hashable) -> None:
        for character in characters:
            self.add(source, character, character, target)

    def end(self, state: Hashable, written: str = "") -> None:
        if written:
            self.add(state, "", written, Network)
        self._finals[self._number(Network if written else state)] = 0

    def fst(self) -> Fst:
        return from_arcs(self._arcs, self._finals)

    def _bytes(self, text: str) -> bytes:
        return text.encode()[:: self._order]

    def _number(self, state: Hashable) -> int:
        return self._numbers.setdefault(state, len(self._numbers))

    def _write(self, source: int, read: int, written: bytes, cost: int, target: int) -> None:
        if rest := written[1:]:
            if (target, rest) not in self._inner:
                self._inner[target, rest] = self._number(object())
                self._write(self._inner[target, rest], 0, rest, 0, target)
            target = self._inner[target, rest]
        self._arcs.append((source, read, written[0] if written else 0, cost, target))


def walker(
    symbols: Mapping[str, str],
    start: State,
    step: Callable[[State, str], tuple[str, State]],
    ending: Callable[[State], str] = lambda _: "",
    *,
    backward: bool = False,
) -> Fst:
    """Reads the spellings of named symbols. `step(state, name)` gives the output and next state."""
    states, moves = explore(
        "a walk over phones", start, lambda state: ((name, *step(state, name)) for name in symbols)
    )
    network = Network(0, backward=backward)
    for source, name, written, target in moves:
        network.add(source, symbols[name], written, target)
    for number, state in enumerate(states):
        network.end(number, ending(state))
    return network.fst()
