"""Compiles a stage's rules together into three small deterministic FSTs.

Composing one rewrite per rule multiplies left contexts by right contexts. A bimachine adds them:
`classify` sorts tokens into the kinds that the rules tell apart, `look` reads the sentence
backward to see which rules can end well, and `decide` reads it forward and names the rule.
"""

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from fst.compiler.cache import cached
from fst.compiler.errors import GrammarError
from fst.compiler.expressions import All, Compound, Labelled, Member, Not, Pattern, Predicate
from fst.compiler.machines import State, explore, from_arcs, from_array, frozen, minimized
from fst.compiler.positions import Positions
from fst.compiler.tiers import Tier

MOST_CELLS = 20_000_000


@dataclass(frozen=True)
class Context:
    after: Pattern
    target: Pattern
    before: Pattern

    def tiers(self) -> list[Labelled]:
        whole = self.after + self.target + self.before
        return list(dict.fromkeys(member.tier for member in _members(whole)))


@dataclass(frozen=True)
class Bimachine:
    reads: list[str]
    kinds: int
    aheads: int
    classify: bytes
    look: bytes
    decide: bytes


@cached
def compile_bimachine(
    name: str, rules: Sequence[Sequence[Context]], feedback: tuple[Tier, list[int]] | None
) -> Bimachine:
    """Each rule is its context, then its exceptions.

    `feedback` gives the stage's own output tier, and the label that no rule and each rule write.
    """
    positions = Positions()
    targets = [[positions.add(at.after, at.target, at.before) for at in rule] for rule in rules]
    own, written = feedback or (Tier("own", ("none",)), [1] * (len(rules) + 1))
    tiers, kinds, matches = _classify(name, positions.predicates, own)

    aheads: dict[int, int] = {}

    def look(allowed: int) -> Iterator[tuple[int, int, int]]:
        for kind, matched in enumerate(matches, 1):
            possible, following = positions.backward(allowed, matched[0])
            yield kind, aheads.setdefault(possible, len(aheads) + 1), following

    def decide(state: tuple[int, int]) -> Iterator[tuple[int, int, tuple[int, int]]]:
        allowed, label = state
        if label:
            for kind, matched in enumerate(matches, 1):
                yield kind, 0, (positions.forward(allowed, matched[label - 1]), 0)
        else:
            for possible, ahead in aheads.items():
                rule = first_rule(allowed & possible)
                yield ahead, rule + 1, (allowed, written[rule])

    decisions: dict[int, int] = {}

    def first_rule(met: int) -> int:
        if met not in decisions:
            holding = (
                number
                for number, (wanted, *exceptions) in enumerate(targets, 1)
                if met & wanted and not met & sum(exceptions)
            )
            decisions[met] = next(holding, 0)
        return decisions[met]

    looking = _machine(name, positions.at_end(), look, lambda _: True)
    deciding = _machine(name, (positions.at_start(), 0), decide, lambda state: not state[1])
    names = [tier.name for tier in tiers]
    return Bimachine(names, len(matches), len(aheads), kinds, looking, deciding)


def _machine(
    name: str,
    start: State,
    moves: Callable[[State], Iterator[tuple[int, int, State]]],
    is_final: Callable[[State], bool],
) -> bytes:
    states, found = explore(name, start, moves)
    arcs = [(source, read, write, 0, target) for source, read, write, target in found]
    finals = [number for number, state in enumerate(states) if is_final(state)]
    return frozen(minimized(from_arcs(arcs, finals)))


def _classify(
    name: str, predicates: dict[Predicate, int], own: Labelled
) -> tuple[list[Labelled], bytes, list[list[int]]]:
    """The tiers to read, the FST to kinds, and the positions that each kind and output match."""
    members = list(dict.fromkeys(member for each in predicates for member in _members(each)))
    tiers = sorted(
        {member.tier for member in members} - {own},
        key=lambda tier: (-len(tier.inventory), tier.name),
    )
    if not tiers or len({tier.name for tier in tiers}) < len(tiers):
        raise GrammarError(f"the rules of {name} read no tier, or two tiers of one name")
    cells = [_cells(tier, members) for tier in tiers]
    samples = [sample for _, sample in cells] + [list(own.inventory)]
    shape = tuple(map(len, samples))
    if math.prod(shape) > MOST_CELLS:
        raise GrammarError(f"the rules of {name} test too many tiers: merge some in a table")

    def truth(predicate: Predicate) -> NDArray[np.bool_]:
        if isinstance(predicate, Member):
            axis = [*tiers, own].index(predicate.tier)
            found = np.array([label in predicate.labels for label in samples[axis]])
            return found.reshape([-1 if at == axis else 1 for at in range(len(shape))])
        if isinstance(predicate, Not):
            return ~truth(predicate.part)
        assert isinstance(predicate, All)
        result = np.ones([1] * len(shape), dtype=np.bool_)
        for part in predicate.parts:
            result = result & truth(part)
        return result

    # Cells on which every predicate agrees get the same sum of random keys, and are one kind.
    random = np.random.default_rng(0)
    truths = {predicate: truth(predicate) for predicate in predicates}
    sums = np.zeros(shape, dtype=np.uint64)
    for holds in truths.values():
        sums += holds * random.integers(1 << 63, size=shape[-1], dtype=np.uint64)
    kinds, examples = _groups(sums.sum(axis=-1).ravel().tolist())
    places = np.unravel_index(examples, shape[:-1])
    matches = [[0] * shape[-1] for _ in examples]
    for predicate, holds in truths.items():
        for kind, label in np.argwhere(np.broadcast_to(holds, shape)[places]).tolist():
            matches[kind][label] |= predicates[predicate]
    outputs = np.array(kinds).reshape(shape[:-1]) + 1
    return tiers, frozen(from_array(outputs, [cell for cell, _ in cells])), matches


def _cells(tier: Labelled, members: list[Member]) -> tuple[list[int], list[str]]:
    """The cell of each label, and a label of each cell. No member tells a cell's labels apart."""
    sets = [member.labels for member in members if member.tier is tier]
    cells, examples = _groups([tuple(label in each for each in sets) for label in tier.inventory])
    return cells, [tier.inventory[index] for index in examples]


def _groups(keys: Sequence[Hashable]) -> tuple[list[int], list[int]]:
    """The group of each key, and the index of each group's first key."""
    firsts: dict[Hashable, int] = {}
    for index, key in enumerate(keys):
        firsts.setdefault(key, index)
    numbers = {key: number for number, key in enumerate(firsts)}
    return [numbers[key] for key in keys], list(firsts.values())


def _members(pattern: Pattern) -> Iterator[Member]:
    if isinstance(pattern, Member):
        yield pattern
    elif isinstance(pattern, Not):
        yield from _members(pattern.part)
    elif isinstance(pattern, All | Compound):
        for part in pattern.parts:
            yield from _members(part)
