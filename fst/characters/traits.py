"""A word stage that finds at once every trait of a word: `capitalised`, `unit`, `month`…

A token's label is its set of traits, so that rules may ask for any of them from one tier.
"""

import math
from collections.abc import Callable, Collection, Mapping

import pynini
from pynini import Fst

from fst.cache import cached
from fst.errors import GrammarError
from fst.machines import Arc, from_arcs, frozen, minimized
from fst.stages import stage
from fst.strings import ANYTHING, NUL, any_label
from fst.tiers import NULL, Tier
from fst.word_sets import AND, Traits

# Each trait with the acceptor, or the list, of the words that have it.
Definitions = Mapping[str, Fst | Collection[str]]
Define = Callable[[], Definitions]

# Weights. A listed word costs nothing, and the cheaper branch knows the traits of the dearer too.
STRICT_PATTERN = 1
LOOSE_PATTERN = 2


def _no_traits() -> Definitions:
    return {}


def traits(name: str, words: Tier, define: Define, ranked: Define = _no_traits) -> Traits:
    """Label each word with all its traits from `define`, and the first that it has from `ranked`.

    Rules that would test two tiers of the same word are far smaller if both are joined here, since
    only the pairs that some word has become labels.
    """
    machine, labels = _classifier(name, define, ranked, ())
    return Traits(stage(name, "word", machine, [words], labels))


def first_trait(name: str, words: Tier, ranked: Define, labels: tuple[str, ...]) -> Tier:
    """Label each word with the first trait that it has. One of them must cover every word."""
    return stage(name, "word", _classifier(name, _no_traits, ranked, labels)[0], [words], labels)


@cached
def _classifier(
    name: str, define: Define, ranked: Define, inventory: tuple[str, ...]
) -> tuple[bytes, list[str]]:
    free, rivals = define(), ranked()
    if shared := free.keys() & rivals.keys():
        raise GrammarError(f"tier {name} has two traits named {min(shared)!r}")
    definitions = {**free, **rivals}
    names, labels = list(definitions), list(inventory)

    def number(found: set[int]) -> int:
        first = min((at for at in found if at >= len(free)), default=0)
        label = AND.join(names[at] for at in sorted(found) if at < len(free) or at == first) or NULL
        if label not in labels:
            labels.append(label)
        return labels.index(label) + 1

    patterns = {at: each for at, each in enumerate(definitions.values()) if isinstance(each, Fst)}
    # States that read any byte are large, so the patterns that need them get a branch of their own.
    loose = {index: pattern for index, pattern in patterns.items() if _reads_any_byte(pattern)}
    moves, matched = _automaton(patterns)
    strict = {state: number(found) for state, found in enumerate(matched) if found - loose.keys()}
    loose_moves, loose_matched = _automaton(loose)
    branches = [
        _branch(moves, strict, STRICT_PATTERN),
        _branch(loose_moves, dict(enumerate(map(number, loose_matched))), LOOSE_PATTERN),
    ]

    listed: dict[str, set[int]] = {}
    for index, words in enumerate(definitions.values()):
        for word in () if isinstance(words, Fst) else words:
            listed.setdefault(word, set()).add(index)
    entries = []
    for word in sorted(listed):
        state = 0
        for byte in word.encode():
            state = moves[state][byte]
        entries.append((pynini.escape(word), f"[{number(listed[word] | matched[state])}]"))
    if entries:
        branches.append(minimized(pynini.string_map(entries)))
    return frozen(pynini.union(*branches).rmepsilon()), labels


def _reads_any_byte(pattern: Fst) -> bool:
    return any(arc.ilabel == NUL for state in pattern.states() for arc in pattern.arcs(state))


def _branch(moves: list[dict[int, int]], outputs: dict[int, int], weight: int) -> Fst:
    """Walks an automaton, then writes the label of the state reached, if it has one."""
    end = len(moves)
    arcs: list[Arc] = [
        (state, byte, 0, 0, target) for state in range(end) for byte, target in moves[state].items()
    ]
    arcs += [(state, 0, label, weight, end) for state, label in outputs.items()]
    return minimized(from_arcs(arcs, [end]).connect())


def _automaton(patterns: dict[int, Fst]) -> tuple[list[dict[int, int]], list[set[int]]]:
    """One complete automaton for all patterns: each state's moves, and the traits that it has."""
    marked = [ANYTHING]
    for index, pattern in patterns.items():
        marked.append(pattern.copy().optimize() + any_label([NUL + 1 + index]))
    automaton = pynini.determinize(pynini.union(*marked).rmepsilon()).minimize()
    states = [automaton.start()]
    states += [
        state
        for state in automaton.states()
        if state != states[0] and automaton.num_arcs(state) and _is_final(automaton, state)
    ]
    numbers = {state: number for number, state in enumerate(states)}
    arcs = [[(arc.ilabel, arc.nextstate) for arc in automaton.arcs(state)] for state in states]
    moves = [{byte: numbers[to] for byte, to in each if byte <= NUL} for each in arcs]
    return moves, [{mark - NUL - 1 for mark, _ in each if mark > NUL} for each in arcs]


def _is_final(automaton: Fst, state: int) -> bool:
    return float(automaton.final(state)) < math.inf
