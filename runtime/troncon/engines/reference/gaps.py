"""Rank the gaps between a sentence's tokens as places to cut."""

import unicodedata
from typing import NamedTuple

from troncon.engines.characters import CLOSING, DASH, NO_BREAK_SPACES, OPENING
from troncon.engines.interface import Analysis

# From the worst place to the best. The grammar's boundaries rank above all of these.
_GLUED, _BOUND, _AFTER_FUNCTION_WORD, _PLAIN = range(4)
# `FM` has two ranks, since a colon, a bracket or a dash parts more than a comma does.
_BOUNDARY_NAMES = dict(enumerate(("fm", "FI", "FM", "FM", "FT"), _PLAIN + 1))
_BOUNDARY_RANKS = {name: rank for rank, name in _BOUNDARY_NAMES.items()}
_LEANS_FORWARD = frozenset({"ADP", "AUX", "CCONJ", "DET", "NUM", "PART", "PRON", "SCONJ"})


class Gap(NamedTuple):
    """The white space, if any, between two tokens."""

    start: int
    end: int
    rank: int

    @classmethod
    def after_sentence(cls, start: int, end: int) -> "Gap":
        return cls(start, end, _BOUNDARY_RANKS["FT"])

    @property
    def is_free(self) -> bool:
        """Whether a cut here parts nothing that is written as one."""
        return self.rank > _BOUND

    @property
    def boundary(self) -> str | None:
        return _BOUNDARY_NAMES.get(self.rank)


def gaps_of(sentence: Analysis) -> list[Gap]:
    """The gaps inside a sentence, with offsets in the analysed text.

    A mark carries its own boundary, but a cut must leave `(` with what it opens, and `»` or `?`
    with what it closes. Such a boundary moves to the nearest gap on the proper side.
    """
    text, spans = sentence.text, sentence.spans
    boundaries, upos, *optional = sentence.columns
    locutions = optional[0] if optional else [None] * len(spans)
    count = len(spans) - 1
    spaces = [text[spans[n][1] : spans[n + 1][0]] for n in range(count)]
    sides = [_side(sentence, n) for n in range(len(spans))]
    ranks = []
    for n, space in enumerate(spaces):
        held = NO_BREAK_SPACES.issuperset(space) or sides[n] > 0 or sides[n + 1] < 0
        if not space:
            ranks.append(_GLUED)
        elif held or locutions[n] in ("first", "inside"):
            ranks.append(_BOUND)
        else:
            ranks.append(_AFTER_FUNCTION_WORD if upos[n] in _LEANS_FORWARD else _PLAIN)
    for n, boundary in enumerate(boundaries[:count]):
        if boundary is None:
            continue
        at = n
        while at < count and sides[at] <= 0 and sides[at + 1] < 0:
            at += 1
        while at >= 0 and sides[at] > 0:
            at -= 1
        if 0 <= at < count:
            comma = boundary == "FM" and text[spans[n][0]] == ","
            ranks[at] = max(ranks[at], _BOUNDARY_RANKS[boundary] - comma)
    start = sentence.start
    return [Gap(start + spans[n][1], start + spans[n + 1][0], ranks[n]) for n in range(count)]


def _side(sentence: Analysis, index: int) -> int:
    """1 for a mark that goes with what follows it, -1 with what precedes it, and 0 for a word."""
    text = sentence.text
    start, end = sentence.spans[index]
    category = unicodedata.category(text[start])
    if not category.startswith("P") or any(map(str.isalnum, text[start:end])):
        return 0
    space_before, space_after = text[start - 1 : start].isspace(), text[end : end + 1].isspace()
    if category in OPENING or not start:
        return 1
    if space_before and not space_after and text[end : end + 1].isalnum():  # a straight quote
        return 1
    if category == DASH and space_before:
        return 1
    return -1 if category in CLOSING else 0
