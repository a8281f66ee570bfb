"""The contexts of rewrite rules: small regular expressions, matched all at once.

A pattern has letters, `[sets]`, `(groups|with|choices)`, `?`, `*` and `+`. `#` is the edge of a
word and `.` is any letter. All patterns share one position automaton (Glushkov's), whose state
is the set of positions just matched, held as the bits of an integer.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

EDGE = "#"
ANY_LETTER = "."


class Fragment(NamedTuple):
    """A parsed piece of pattern: where a match can start and end, and whether it can be empty."""

    first: int
    last: int
    optional: bool


EMPTY = Fragment(0, 0, True)


def bits(positions: int) -> Iterator[int]:
    while positions:
        lowest = positions & -positions
        yield lowest
        positions ^= lowest


class Contexts:
    """Tells which of its patterns match the end of the text read so far."""

    def __init__(self, alphabet: str, *, backward: bool) -> None:
        self._alphabet = alphabet
        self._backward = backward
        self._follow: dict[int, int] = {}
        self._accepting: dict[str, int] = defaultdict(int)
        self._fragments: dict[str, Fragment] = {}
        self._successors: dict[int, int] = {}

    def add(self, pattern: str) -> Fragment:
        """The pattern matches in any state that meets `last`, and everywhere if `optional`."""
        if pattern not in self._fragments:
            unread = list(reversed(pattern))
            self._fragments[pattern] = self._choice(unread)
            if unread:
                raise ValueError("a closing bracket has no opening one")
        return self._fragments[pattern]

    def step(self, state: int, starts: int, edge: bool, symbol: str) -> int:
        """Read one symbol. A new match may begin at any position of `starts`."""
        if state not in self._successors:
            self._successors[state] = self._union_of_follows(state)
        accepting = self._accepting[symbol] | self._accepting[EDGE if edge else ANY_LETTER]
        return (self._successors[state] | starts) & accepting

    def _union_of_follows(self, state: int) -> int:
        union = 0
        for position in bits(state):
            union |= self._follow[position]
        return union

    def _choice(self, unread: list[str]) -> Fragment:
        choice = self._sequence(unread)
        while unread and unread[-1] == "|":
            unread.pop()
            first, last, optional = self._sequence(unread)
            choice = Fragment(choice.first | first, choice.last | last, choice.optional or optional)
        return choice

    def _sequence(self, unread: list[str]) -> Fragment:
        sequence = EMPTY
        while unread and unread[-1] not in "|)":
            item = self._repetition(unread)
            head, tail = (item, sequence) if self._backward else (sequence, item)
            self._link(head.last, tail.first)
            sequence = Fragment(
                head.first | (tail.first if head.optional else 0),
                tail.last | (head.last if tail.optional else 0),
                head.optional and tail.optional,
            )
        return sequence

    def _repetition(self, unread: list[str]) -> Fragment:
        item = self._atom(unread)
        if not unread or unread[-1] not in "?*+":
            return item
        operator = unread.pop()
        if operator != "?":
            self._link(item.last, item.first)
        return item._replace(optional=item.optional or operator != "+")

    def _atom(self, unread: list[str]) -> Fragment:
        symbols = unread.pop()
        if symbols == "(":
            group = self._choice(unread)
            if not unread:
                raise ValueError("`(` is not closed")
            unread.pop()
            return group
        if symbols == "[":
            if "]" not in unread:
                raise ValueError("`[` is not closed")
            symbols = "".join(iter(unread.pop, "]"))
        position = 1 << len(self._follow)
        self._follow[position] = 0
        for symbol in symbols:
            if symbol not in self._alphabet + EDGE + ANY_LETTER:
                raise ValueError(f"`{symbol}` is neither a letter nor a class")
            self._accepting[symbol] |= position
        return Fragment(position, position, False)

    def _link(self, sources: int, targets: int) -> None:
        for position in bits(sources):
            self._follow[position] |= targets
