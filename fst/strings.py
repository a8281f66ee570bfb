"""Regular expressions and rewrites over UTF-8 bytes, as FSTs.

A plain string among the parts stands for itself. Treat the constants as read-only: pynini methods
edit in place.
"""

import math
from collections.abc import Iterable, Mapping, Sequence

import pynini
from pynini import Fst

from fst.errors import GrammarError
from fst.machines import from_arcs

NUL = 256  # Label 0 is epsilon, so the zero byte takes this one.


def any_label(numbers: Iterable[int]) -> Fst:
    """Accepts one label out of `numbers`."""
    return from_arcs([(0, number, number, 0, 1) for number in numbers], [1])


BYTE = any_label(range(1, NUL + 1))
ANYTHING = from_arcs([(0, byte, byte, 0, 0) for byte in range(1, NUL + 1)], [0])
CONTINUATION = any_label(range(0x80, 0xC0))
CHARACTER = (pynini.difference(BYTE, CONTINUATION) + CONTINUATION.star).optimize()
WORD_START = pynini.accep("[BOS]")
WORD_END = pynini.accep("[EOS]")


def literal(text: str) -> Fst:
    """Accepts `text`, whose brackets and backslashes stay plain characters."""
    return pynini.accep(pynini.escape(text))


def one_of(texts: Iterable[str]) -> Fst:
    """Accepts any of `texts`. A string stands for its characters."""
    return pynini.string_map(sorted(map(pynini.escape, set(texts)))).optimize()


def label(labels: Sequence[str] | None, *names: str) -> Fst:
    """Accepts one of the named labels of an inventory: `label(tag.labels, "NOUN")`."""
    if labels is None or not set(names) <= set(labels):
        raise GrammarError(f"unknown label among {', '.join(names)}")
    return any_label(labels.index(name) + 1 for name in names)


def mapping(pairs: Mapping[str, str]) -> Fst:
    """The transducer from each key to its value."""
    escaped = [(pynini.escape(old), pynini.escape(new)) for old, new in sorted(pairs.items())]
    return pynini.string_map(escaped).optimize()


def _fst(part: Fst | str) -> Fst:
    return literal(part) if isinstance(part, str) else part


def chain(*parts: Fst | str) -> Fst:
    """The parts one after another."""
    result = pynini.accep("")
    for part in parts:
        result.concat(_fst(part))
    return result


def either(*parts: Fst | str) -> Fst:
    """Any one of the parts."""
    return pynini.union(*map(_fst, parts))


def maybe(*parts: Fst | str) -> Fst:
    """The parts one after another, or nothing."""
    return chain(*parts).closure(0, 1)


def repeated(part: Fst | str, least: int = 0, most: int = 0) -> Fst:
    """From `least` to `most` times the part. `most` = 0 sets no limit."""
    return pynini.closure(_fst(part), least, most)


def separated(item: Fst, separator: Fst) -> Fst:
    """One or more items with a separator between them. The item is stored once."""
    result = item.copy().rmepsilon()
    ends = [state for state in result.states() if float(result.final(state)) < math.inf]
    again, offset = result.start(), result.num_states()
    result.add_states(separator.num_states())

    def link(source: int, weight: pynini.Weight, target: int) -> None:
        result.add_arc(source, pynini.Arc(0, 0, weight, target))

    for state in ends:
        link(state, result.final(state), separator.start() + offset)
    for state in separator.states():
        for arc in separator.arcs(state):
            moved = pynini.Arc(arc.ilabel, arc.olabel, arc.weight, arc.nextstate + offset)
            result.add_arc(state + offset, moved)
        if float(separator.final(state)) < math.inf:
            link(state + offset, separator.final(state), again)
    return result


def without(strings: Fst, *excluded: Fst | str) -> Fst:
    """The strings of an acceptor that are in none of the excluded ones."""
    return pynini.difference(strings, either(*excluded).optimize()).optimize()


def replace(old: Fst | str, new: str) -> Fst:
    """Reads `old`, writes `new`."""
    return pynini.cross(_fst(old), literal(new))


def insert(text: str) -> Fst:
    """Reads nothing, writes `text`."""
    return replace("", text)


def delete(old: Fst | str) -> Fst:
    """Reads `old`, writes nothing."""
    return replace(old, "")


def costing(weight: int, part: Fst) -> Fst:
    """The part with a weight, so that a cheaper alternative wins over it."""
    return pynini.accep("", weight=weight) + part


def other_than(characters: Fst) -> Fst:
    return pynini.difference(CHARACTER, characters.copy().optimize()).optimize()


def rewrite(change: Fst, after: pynini.FstLike = "", before: pynini.FstLike = "") -> Fst:
    """Apply a change wherever the input has these contexts, and copy the rest."""
    return pynini.cdrewrite(change, after, before, ANYTHING, "sim").optimize()


def each_character(changes: dict[str, str], others: str) -> Fst:
    """Replace each listed character, and write `others` for any other."""
    listed = mapping(changes)
    unlisted = pynini.cross(other_than(pynini.project(listed, "input")), others)
    return (pynini.cross(CONTINUATION.star, "") + (listed | unlisted).star).optimize()
