"""The trees that patterns make, whose leaves each test one token or one letter."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, Protocol, overload


class Labelled(Protocol):
    """What a test needs of the tier that it reads."""

    @property
    def name(self) -> str: ...
    @property
    def inventory(self) -> tuple[str, ...]: ...


class Pattern:
    """A set of token sequences. `+` concatenates and `|` offers a choice."""

    def __add__(self, other: Pattern) -> Pattern:
        return Compound("sequence", (self, other))

    def __or__(self, other: Pattern) -> Pattern:
        return Compound("choice", (self, other))

    @property
    def plus(self) -> Pattern:
        return Compound("plus", (self,))

    @property
    def optional(self) -> Pattern:
        return Compound("choice", (self, NOTHING))

    @property
    def star(self) -> Pattern:
        return self.plus.optional

    def repeat(self, least: int, most: int) -> Pattern:
        tail = NOTHING
        for _ in range(most - least):
            tail = (self + tail).optional
        return Compound("sequence", (*[self] * least, tail))


@dataclass(frozen=True)
class Compound(Pattern):
    operator: Literal["sequence", "choice", "plus"]
    parts: tuple[Pattern, ...]


@dataclass(frozen=True)
class Edge(Pattern):
    """An end of the sentence. No predicate matches it, not even a negated one."""

    side: Literal["start", "end"]


class Predicate(Pattern):
    """A test on one token. Predicates also combine with `&`, `-` and `~`."""

    @overload
    def __or__(self, other: Predicate) -> Predicate: ...
    @overload
    def __or__(self, other: Pattern) -> Pattern: ...
    def __or__(self, other: Pattern) -> Pattern:
        if isinstance(other, Predicate):
            return ~(~self & ~other)
        return super().__or__(other)

    def __and__(self, other: Predicate) -> Predicate:
        if isinstance(self, Member) and isinstance(other, Member) and self.tier is other.tier:
            return Member(self.tier, self.labels & other.labels)
        return All((self, other))

    def __invert__(self) -> Predicate:
        return Not(self)

    def __sub__(self, other: Predicate) -> Predicate:
        return self & ~other


@dataclass(frozen=True)
class Member(Predicate):
    tier: Labelled
    labels: frozenset[str]

    def __invert__(self) -> Predicate:
        return Member(self.tier, frozenset(self.tier.inventory) - self.labels)


@dataclass(frozen=True)
class All(Predicate):
    parts: tuple[Predicate, ...]


@dataclass(frozen=True)
class Not(Predicate):
    part: Predicate


NOTHING: Pattern = Compound("sequence", ())
ANY: Predicate = All(())
START: Pattern = Edge("start")
END: Pattern = Edge("end")
