"""Acceptors over UTF-8 bytes. Treat the constants as read-only: pynini methods edit in place."""

from collections.abc import Iterable, Sequence

import pynini

from fst.errors import GrammarError
from fst.machines import from_arcs

NUL = 256  # Label 0 is epsilon, so the zero byte takes this one.


def any_label(numbers: Iterable[int]) -> pynini.Fst:
    """Accepts one label out of `numbers`."""
    return from_arcs([(0, number, number, 0, 1) for number in numbers], [1])


BYTE = any_label(range(1, NUL + 1))
ANYTHING = from_arcs([(0, byte, byte, 0, 0) for byte in range(1, NUL + 1)], [0])


def literal(text: str) -> pynini.Fst:
    """Accepts `text`, whose brackets and backslashes stay plain characters."""
    return pynini.accep(pynini.escape(text))


def one_of(texts: Iterable[str]) -> pynini.Fst:
    """Accepts any of `texts`. A string stands for its characters."""
    return pynini.string_map(sorted(map(pynini.escape, set(texts)))).optimize()


def label(labels: Sequence[str] | None, *names: str) -> pynini.Fst:
    """Accepts one of the named labels of an inventory: `label(tag.labels, "NOUN")`."""
    if labels is None or not set(names) <= set(labels):
        raise GrammarError(f"unknown label among {', '.join(names)}")
    return any_label(labels.index(name) + 1 for name in names)
