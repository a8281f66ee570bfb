"""The position (Glushkov) automaton of a stage's rules, and the two halves of its bimachine.

A set of positions is a bit mask. The state of either half is the set that the next symbol may take.
"""

from collections import defaultdict
from typing import NamedTuple

from fst.compiler.errors import GrammarError
from fst.compiler.expressions import END, START, Compound, Pattern, Predicate


class _Fragment(NamedTuple):
    first: int
    last: int
    may_be_empty: bool


def union_of(sets: list[int], chosen: int) -> int:
    """The union of `sets[position]` over the chosen positions."""
    result = 0
    while chosen:
        position = chosen.bit_length() - 1
        result |= sets[position]
        chosen ^= 1 << position
    return result


class Positions:
    """Each use of a predicate or an edge in a pattern is one position."""

    def __init__(self) -> None:
        self.predicates: dict[Predicate, int] = defaultdict(int)
        self.follow: list[int] = []
        self.precede: list[int] = []
        self.first = self.last = 0
        self.up_to_target = self.from_target = 0
        self._edges: dict[Pattern, int] = {START: 0, END: 0}

    def add(self, after: Pattern, target: Pattern, before: Pattern) -> int:
        """Add a pattern in three parts, and return the positions of its target."""
        fragments, spans = [], []
        for pattern in (after, target, before):
            earlier = len(self.follow)
            fragments.append(self._fragment(pattern))
            spans.append((1 << len(self.follow)) - (1 << earlier))
        whole = self._chain(fragments)
        self.first |= whole.first
        self.last |= whole.last
        self.up_to_target |= spans[0] | spans[1]
        self.from_target |= spans[1] | spans[2]
        return spans[1]

    def at_start(self) -> int:
        """The positions that a sentence's first token may take."""
        return self.first | union_of(self.follow, self.first & self._edges[START])

    def at_end(self) -> int:
        """The positions that a sentence's last token may take."""
        return self.last | union_of(self.precede, self.last & self._edges[END])

    def backward(self, allowed: int, matched: int) -> tuple[int, int]:
        """Read a symbol from the right: the targets that can end well there, and the next state."""
        taken = allowed & matched & self.from_target
        return taken & self.up_to_target, self.last | union_of(self.precede, taken)

    def forward(self, allowed: int, matched: int) -> int:
        """Read a symbol from the left. The state holds the targets whose left context is met."""
        taken = allowed & matched & self.up_to_target
        return (self.first | union_of(self.follow, taken)) & self.up_to_target

    def _fragment(self, pattern: Pattern) -> _Fragment:
        if not isinstance(pattern, Compound):
            position = 1 << len(self.follow)
            self.follow.append(0)
            self.precede.append(0)
            if isinstance(pattern, Predicate):
                self.predicates[pattern] |= position
            elif pattern in self._edges:
                self._edges[pattern] |= position
            else:
                raise GrammarError(f"{pattern!r} is not a pattern")
            return _Fragment(position, position, False)
        parts = [self._fragment(part) for part in pattern.parts]
        if pattern.operator == "sequence":
            return self._chain(parts)
        if pattern.operator == "plus":
            self._link(parts[0].last, parts[0].first)
            return parts[0]
        firsts, lasts, empties = zip(*parts, strict=True)
        return _Fragment(sum(firsts), sum(lasts), any(empties))

    def _chain(self, parts: list[_Fragment]) -> _Fragment:
        first, last, empty = 0, 0, True
        for part in parts:
            self._link(last, part.first)
            first |= part.first if empty else 0
            last = part.last | (last if part.may_be_empty else 0)
            empty &= part.may_be_empty
        return _Fragment(first, last, empty)

    def _link(self, sources: int, targets: int) -> None:
        for chosen, table, added in (
            (sources, self.follow, targets),
            (targets, self.precede, sources),
        ):
            while chosen:
                position = chosen.bit_length() - 1
                table[position] |= added
                chosen ^= 1 << position
