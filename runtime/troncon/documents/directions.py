"""Analyse a sentence again with the readings and the breaks that its document asks for.

The given values replace a stage's own before later stages run, so liaison sees them on both sides.
"""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from troncon.documents.transcript import Direction, Pause
from troncon.engines import Analysis, Column, Engine, Span

# The fields that are asked for in a document, each before those that are made from it.
_GIVEN_FIELDS = ("spoken", "phones")
_OF_THE_FIRST_WORD = ("tag", "upos")


class Break(NamedTuple):
    """A silence after a token, in place of the usual one. Token -1 is the start of the text."""

    token: int
    ms: int


def directed(
    engine: Engine,
    analysis: Analysis,
    names: Sequence[str],
    directions: Sequence[Direction],
    pauses: Sequence[Pause],
) -> tuple[Analysis, tuple[Break, ...]]:
    """Offsets in `directions` and `pauses` count from the sentence's start."""
    text = analysis.text
    spans = _cut(text, analysis.spans, directions)
    ends = [end for _, end in spans]
    given: dict[str, Column] = {}

    def impose(field: str, values: dict[int, str | None]) -> None:
        if values and field in engine.manifest.fields:
            (column,) = engine.columns(text, spans, [field], given)
            given[field] = [values.get(index, value) for index, value in enumerate(column)]

    boundaries = {bisect_right(ends, pause.at) - 1: pause.boundary for pause in pauses}
    boundaries.pop(len(spans) - 1, None)  # a sentence's end stays one
    impose("boundary", boundaries)
    for field in _GIVEN_FIELDS:
        asked = (each for each in directions if field in each.fields)
        impose(field, {bisect_right(ends, each.start): each.fields[field] for each in asked})
    analysis = Analysis(analysis.start, text, spans, engine.columns(text, spans, names, given))
    analysis = _merged(engine, analysis, names, directions)
    ends = [end for _, end in analysis.spans]
    silences: dict[int, int] = {}
    for pause in pauses:
        token = bisect_right(ends, pause.at) - 1
        silences[token] = silences.get(token, 0) + pause.ms
    return analysis, tuple(map(Break._make, silences.items()))


def given_fields(
    analysis: Analysis, directions: Sequence[Direction]
) -> tuple[tuple[int, str], ...]:
    """The token of each value that the directions give, and its field."""
    ends = [end for _, end in analysis.spans]
    return tuple(
        (bisect_right(ends, each.start), name) for each in directions for name in each.fields
    )


def _cut(text: str, spans: Sequence[Span], directions: Sequence[Direction]) -> list[Span]:
    """No token crosses a direction's edge, and one that gives values is a single token."""
    edges = sorted({edge for each in directions for edge in (each.start, each.end)})
    whole = {each.start: each.end for each in directions if each.fields}
    cut: list[Span] = []
    for start, end in spans:
        inner = edges[bisect_right(edges, start) : bisect_right(edges, end - 1)]
        for begin, stop in pairwise([start, *inner, end]):
            piece = text[begin:stop]
            begin, stop = stop - len(piece.lstrip()), begin + len(piece.rstrip())
            if begin < stop and not (cut and begin < cut[-1][1]):
                cut.append((begin, whole.get(begin, stop)))
    return cut


def _merged(
    engine: Engine, analysis: Analysis, names: Sequence[str], directions: Sequence[Direction]
) -> Analysis:
    """Make one token of the words that stand for one span of the source."""
    spans, columns = list(analysis.spans), [list(column) for column in analysis.columns]
    ends = [end for _, end in spans]
    for direction in reversed(directions):
        first, after = bisect_right(ends, direction.start), bisect_right(ends, direction.end)
        if after - first < 2:
            continue
        words = spans[first:after]
        for name, column in zip(names, columns, strict=True):
            values = column[first:after]
            if name in _OF_THE_FIRST_WORD:
                value = values[0]
            elif name.startswith("liaison") or engine.labels(name):
                value = values[-1]
            else:
                value = _joined(values, words)
            column[first:after] = [value]
        spans[first:after] = [(words[0][0], words[-1][1])]
    return analysis._replace(spans=spans, columns=columns)


def _joined(values: Column, spans: Sequence[Span]) -> str | None:
    text, reached = "", -1
    for value, (start, end) in zip(values, spans, strict=True):
        if value:
            text += value if start == reached or not text else f" {value}"
            reached = end
    return text or None
