"""Tiers, and the frozen FSTs of the stages that write them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from fst.compiler.cache import fingerprint
from fst.compiler.errors import GrammarError
from fst.compiler.expressions import Member, Predicate

NULL = "_"  # The label that output formats write as null.
EDGE = "<edge>"  # What a read at an offset finds beyond the sentence.

Kind = Literal[
    "split", "word", "word-backward", "sentence", "sentence-backward", "choice", "constant"
]


@dataclass(frozen=True)
class Example:
    """A rule's example, such as `voici cette <réserve/NOUN>`, and the tier that names the rule."""

    rule: str
    text: str
    fired: str
    place: str


@dataclass(frozen=True)
class Part:
    """One FST of a stage, frozen, and what it reads for each token."""

    name: str
    machine: bytes
    reads: tuple[Read, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Tier:
    """Values are `labels`, numbered from 1, or strings where that is None."""

    name: str
    labels: tuple[str, ...] | None
    kind: Kind | None = None
    parts: tuple[Part, ...] = ()
    examples: tuple[Example, ...] = ()

    def __post_init__(self) -> None:
        if not self.name or any(char.isspace() or char == "@" for char in self.name):
            raise GrammarError(f"a tier's name has no space or @: {self.name!r}")
        if self.labels is not None and len(set(self.labels) - {""}) != len(self.labels):
            raise GrammarError(f"tier {self.name} has an empty or repeated label")

    def __repr__(self) -> str:
        return f"Tier({self.name})"

    def __call__(self, *labels: str) -> Predicate:
        """Matches a token that has one of these labels."""
        for label in labels:
            self.number(label)
        return Member(self, frozenset(labels))

    def where(self, test: Callable[[str], object]) -> Predicate:
        """Matches a token whose label passes `test`."""
        return Member(self, frozenset(filter(test, self.inventory)))

    def at(self, offset: int) -> Read:
        """This tier's label on a neighbour: +1 is the next token."""
        return Read(self, offset)

    def number(self, label: str) -> int:
        if label not in self._numbers:
            known = ", ".join(self.inventory[:40])
            raise GrammarError(f"tier {self.name} has no label {label!r} (it has: {known})")
        return self._numbers[label]

    @property
    def inventory(self) -> tuple[str, ...]:
        if self.labels is None:
            raise GrammarError(f"tier {self.name} holds strings, where labels are needed")
        return self.labels

    @cached_property
    def fingerprint(self) -> str:
        """All that a later stage's FST can depend on."""
        return fingerprint((self.name, self.labels))

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {label: number for number, label in enumerate(self.inventory, 1)}


@dataclass(frozen=True)
class Read:
    tier: Tier
    offset: int = 0

    @property
    def inventory(self) -> tuple[str, ...]:
        """The labels that it can find, numbered from 1. At an offset, `EDGE` comes last."""
        return (*self.tier.inventory, EDGE) if self.offset else self.tier.inventory


@dataclass(frozen=True)
class CompiledGrammar:
    name: str
    fields: dict[str, Tier]
    tiers: list[Tier]  # Each comes after those that it reads.


TEXT = Tier("text", None)
