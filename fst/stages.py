"""The kinds of stage that a grammar is made of. `fst.rules` adds the rule notation."""

import itertools
import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

import pynini

from fst.compiler.machines import frozen, scan_machine, table_machine
from fst.compiler.tiers import Kind, Part, Read, Tier
from fst.errors import GrammarError
from fst.strings import literal

Reads = Sequence[Tier | Read]
State = TypeVar("State", bound=Hashable)

MOST_CASES = 3_000_000  # Past this, a table or scan is surely a mistake.


def stage(
    name: str, kind: Kind, machine: bytes, reads: Reads, labels: Iterable[str] | None
) -> Tier:
    """A stage of one frozen FST."""
    inventory = None if labels is None else tuple(labels)
    return Tier(name, inventory, kind, (Part(name, machine, _reads(reads)),))


def word_stage(
    name: str,
    machine: pynini.Fst,
    reads: Reads,
    labels: Iterable[str] | None = None,
    *,
    backward: bool = False,
) -> Tier:
    """Apply an FST to each token alone.

    It reads a label for each label tier, then the bytes of the string tier, if there is one. It
    writes one of `labels`, or bytes. With `backward`, bytes are read and written last to first.
    """
    if any(read.tier.labels is None for read in _reads(reads)[:-1]):
        raise GrammarError(f"stage {name} may read one string tier, and must read it last")
    return stage(name, "word-backward" if backward else "word", frozen(machine), reads, labels)


def sequence_stage(name: str, machine: pynini.Fst, reads: Reads, labels: Iterable[str]) -> Tier:
    """Apply an FST to a sentence. For each token it reads its labels in turn, and writes one."""
    return stage(name, "sentence", frozen(machine), reads, labels)


def constant(name: str, text: str) -> Tier:
    """A text that the archive carries for the runtime, such as a table of durations."""
    return stage(name, "constant", frozen(literal(text)), [], None)


def table(
    name: str, reads: Reads, function: Callable[..., str], labels: Iterable[str] | None = None
) -> Tier:
    """Give each token `function(*its labels)`. List the tier with most labels first."""
    inventories = [read.inventory for read in _reads(reads)]
    shape = tuple(map(len, inventories))
    if math.prod(shape) > MOST_CASES:
        raise GrammarError(f"table {name} has {math.prod(shape)} cases: read smaller tiers")
    results = list(itertools.starmap(function, itertools.product(*inventories)))
    output = Tier(name, tuple(dict.fromkeys(results) if labels is None else labels))
    machine = table_machine(name, list(map(output.number, results)), shape)
    return stage(name, "word", machine, reads, output.labels)


def scan(
    name: str,
    reads: Reads,
    step: Callable[..., tuple[State, str]],
    start: State,
    labels: Iterable[str] | None = None,
    *,
    backward: bool = False,
) -> Tier:
    """Walk the sentence with a finite memory: `step(state, *labels)` gives `(state, label)`."""
    inventories = [read.inventory for read in _reads(reads)]
    cases = list(itertools.product(*inventories))
    states, numbers, moves = [start], {start: 0}, []
    for state in states:
        if len(states) * len(cases) > MOST_CASES:
            raise GrammarError(f"scan {name} has too many states: bound its memory")
        for case in cases:
            target, result = step(state, *case)
            if target not in numbers:
                numbers[target] = len(states)
                states.append(target)
            moves.append((numbers[target], result))
    results = [result for _, result in moves]
    output = Tier(name, tuple(dict.fromkeys(results) if labels is None else labels))
    machine = scan_machine(
        name,
        [target for target, _ in moves],
        list(map(output.number, results)),
        (len(states), *map(len, inventories)),
    )
    kind: Kind = "sentence-backward" if backward else "sentence"
    return stage(name, kind, machine, reads, output.labels)


@dataclass(frozen=True)
class Factor:
    """One source of weights in a `choice`.

    For each token its FST reads one label and writes a label of the choice. If `reads` is empty,
    it is an acceptor of the choice's labels. Input and output together must settle the next state.
    It is stateless, and cheapest, if every arc that writes leads to the start state.
    """

    name: str
    machine: pynini.Fst
    reads: Reads = ()


def choice(name: str, labels: Iterable[str], factors: Sequence[Factor]) -> Tier:
    """Choose the labels whose weights, summed over all factors, are least.

    A label that some factor cannot write is ruled out. The first factor is stateless and reads a
    tier.
    """
    for factor in factors:
        if len(factor.reads) > 1:
            raise GrammarError(f"factor {factor.name} reads several tiers: merge them in a table")
    parts = [Part(each.name, frozen(each.machine), _reads(each.reads)) for each in factors]
    return Tier(name, tuple(labels), "choice", tuple(parts))


def _reads(reads: Reads) -> tuple[Read, ...]:
    return tuple(Read(read) if isinstance(read, Tier) else read for read in reads)
