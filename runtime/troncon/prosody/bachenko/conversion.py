"""Stage (iv): turn indices into boundary levels, and levels into accent, range and duration."""

from collections.abc import Sequence
from dataclasses import dataclass

from troncon.prosody.bachenko.parse import ParsedToken
from troncon.prosody.bachenko.tree import Node

NONE, ACCENT, RANGE, DURATION, END = range(5)

# The lowest index of each level. The paper ("Prosody conversion rules") calls 3 low, 5 and 9 mid,
# and leaves 13 as high.
LOWEST_INDEX = {DURATION: 11, RANGE: 5, ACCENT: 3}
BOUNDARY_OF_LEVEL = {NONE: None, ACCENT: None, RANGE: "fm", DURATION: "FI", END: "FT"}
LEVEL_OF_BOUNDARY = {"fm": RANGE, "FI": DURATION, "FM": DURATION, "FT": END}

# The paper names the mechanisms and gives no amounts, so these are the project's own.
DOWNSTEP_SEMITONES = -1.0
DOWNSTEP_RANGE = 0.85
MOST_DOWNSTEPS = 3
LENGTHENING = {DURATION: 1.25, END: 1.3}
PAUSE_MS = {"FI": 200, "FM": 350, "FT": 500}


@dataclass(frozen=True)
class Juncture:
    """What follows a token."""

    index: int | None = None  # None inside a Φ phrase and at the end of the sentence
    level: int = NONE
    boundary: str | None = None
    adjoined: bool = False  # not even a word boundary


@dataclass(frozen=True)
class ProsodicPhrase:
    """The tokens from `start` up to `end`, and how they are said."""

    start: int
    end: int
    head: int  # the token that takes the phrase accent and the lengthening
    level: int  # that of the boundary which ends the phrase
    pitch: float  # semitones from the voice's baseline
    pitch_range: float  # a factor on the voice's range
    accent: str  # H- or L-
    lengthening: float
    pause_ms: int


def level_of(index: int) -> int:
    """The level that realises a boundary index."""
    return next((level for level, lowest in LOWEST_INDEX.items() if index >= lowest), NONE)


def junctures(
    tokens: Sequence[ParsedToken], words: Sequence[range], tree: Node | None
) -> tuple[Juncture, ...]:
    """One juncture per token. Punctuation keeps its own boundary, whatever the index there."""
    indices: dict[int, int] = {}
    for node in tree.walk() if tree else ():
        if node.children:
            indices[_carrier(tokens, node.children[0])] = node.index
    adjoined = {place for word in words for place in word[:-1]}
    marks = [token.mark for token in tokens]
    if tree and "FT" not in marks:
        marks[-1] = "FT"
    result = []
    for place, mark in enumerate(marks):
        index = indices.get(place)
        level = LEVEL_OF_BOUNDARY[mark] if mark else level_of(index or 0)
        boundary = mark or BOUNDARY_OF_LEVEL[level]
        result.append(Juncture(index, level, boundary, place in adjoined))
    return tuple(result)


def _carrier(tokens: Sequence[ParsedToken], node: Node) -> int:
    """The token that carries the boundary after a node: its closing mark, else its last token."""
    for place in reversed(range(node.start, node.end)):
        if tokens[place].mark:
            return place
        if not tokens[place].silent:
            break
    return node.end - 1


def prosodic_phrases(
    gaps: Sequence[Juncture], unaccented: Sequence[bool], rising: bool = False
) -> tuple[ProsodicPhrase, ...]:
    """Cut at every level: a mid boundary steps the range down, and a high one resets it."""
    phrases = []
    downsteps = 0
    spans = _spans(gaps, unaccented)
    for start, end in spans:
        last = end == len(gaps)
        gap = max(gaps[start:end], key=lambda gap: (gap.level, PAUSE_MS.get(gap.boundary or "", 0)))
        level = END if last else gap.level
        phrases.append(
            ProsodicPhrase(
                start,
                end,
                head=next((p for p in reversed(range(start, end)) if not unaccented[p]), start),
                level=level,
                pitch=DOWNSTEP_SEMITONES * downsteps if downsteps else 0.0,
                pitch_range=round(DOWNSTEP_RANGE**downsteps, 2),
                accent="L-" if level == END and not rising else "H-",
                lengthening=LENGTHENING.get(level, 1.0),
                pause_ms=PAUSE_MS.get("FT" if last else gap.boundary or "", 0),
            )
        )
        downsteps = 0 if level > RANGE else min(downsteps + (level == RANGE), MOST_DOWNSTEPS)
    return tuple(phrases)


def _spans(gaps: Sequence[Juncture], unaccented: Sequence[bool]) -> list[tuple[int, int]]:
    """The stretches between boundaries. One with nothing to accent joins a neighbour."""
    spans: list[tuple[int, int]] = []
    start, accented = 0, False
    for end, gap in enumerate(gaps, start=1):
        accented = accented or not unaccented[end - 1]
        last = end == len(gaps)
        if not (gap.level or last):
            continue
        if spans and not accented:
            start = spans.pop()[0]
        elif not (accented or last):
            continue
        spans.append((start, end))
        start, accented = end, False
    return spans


def realise(
    boundaries: Sequence[str | None], silent: Sequence[bool], rising: bool = False
) -> tuple[ProsodicPhrase, ...]:
    """Realise a grammar's own boundaries by the same mechanisms as the tree's."""
    gaps = [Juncture(None, LEVEL_OF_BOUNDARY.get(name or "", NONE), name) for name in boundaries]
    return prosodic_phrases(gaps, silent, rising)
