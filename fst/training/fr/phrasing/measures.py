"""Compares boundaries with what speakers did, gap by gap."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fst.fields import BOUNDARIES
from fst.training.fr.phrasing.utterances import GAP, Mark, Utterance

PUNCTUATION = re.compile(r"[,;:.!?…()—–]")


class Gap(NamedTuple):
    tokens: list[int]  # those that can carry its boundary: the word before, then punctuation
    bare: bool  # without punctuation
    mark: Mark | None


class Outcome(NamedTuple):
    bare: bool
    said: Mark
    predicted: Mark


def gaps(utterance: Utterance, spans: Sequence[tuple[int, int]]) -> Iterator[Gap]:
    for gap in GAP.finditer(utterance.text):
        tokens = [index for index, (_, end) in enumerate(spans) if gap.start() <= end < gap.end()]
        yield Gap(tokens, not PUNCTUATION.search(gap[0]), utterance.marks.get(gap.start()))


def mark_of(boundary: str) -> Mark:
    """`FI` and anything stronger stand for a pause."""
    return Mark(min(BOUNDARIES.index(boundary), Mark.PAUSE))


def outcomes(found: Sequence[Gap], boundaries: Sequence[str]) -> Iterator[Outcome]:
    for gap in found:
        predicted = max((mark_of(boundaries[index]) for index in gap.tokens), default=Mark.NOTHING)
        yield Outcome(gap.bare, gap.mark or Mark.NOTHING, predicted)


def figures(results: Sequence[Outcome]) -> dict[str, float]:
    """In percent."""
    bare = [each for each in results if each.bare]
    return {
        "boundary_f1": _f1(results, Mark.BOUNDARY),
        "pause_f1": _f1(results, Mark.PAUSE),
        "bare_pause_f1": _f1(bare, Mark.PAUSE),
        "bare_pauses_on_a_boundary": share([each for each in bare if each.said == Mark.PAUSE]),
        "bare_gaps_cut": share(bare),
    }


def share(results: Sequence[Outcome], least: Mark = Mark.BOUNDARY) -> float:
    """The percentage of these gaps that get this mark or a stronger one."""
    return 100 * sum(each.predicted >= least for each in results) / max(len(results), 1)


def _f1(results: Sequence[Outcome], least: Mark) -> float:
    both = sum(min(each.said, each.predicted) >= least for each in results)
    total = sum((each.said >= least) + (each.predicted >= least) for each in results)
    return 200 * both / max(total, 1)
