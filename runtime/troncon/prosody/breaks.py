"""Obey the breaks that a document asks for. They last what it says, at any rate."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from troncon.documents.directions import Break
from troncon.engines import Column
from troncon.prosody.score import Score
from troncon.prosody.skeleton import Skeleton

if TYPE_CHECKING:
    from troncon.prosody.bachenko import ProsodicPhrase


def kept_boundaries(
    own: Sequence[str | None], asked: Sequence[str | None], breaks: Sequence[Break]
) -> Column:
    """A phrasing's `own` boundaries, but at each break the one that was asked for."""
    tokens = {each.token for each in breaks}
    return [asked[token] if token in tokens else name for token, name in enumerate(own)]


def paused_score(score: Score, skeleton: Skeleton, breaks: Sequence[Break], rate: float) -> Score:
    if not breaks:
        return score
    asked = _totals(breaks, skeleton.tokens, rate)
    pauses = [asked.get(index, ms) for index, ms in enumerate(score.pauses_ms)]
    return replace(score, pauses_ms=pauses, opening_ms=asked.get(-1, 0))


def opening_silence(breaks: Sequence[Break], rate: float) -> float:
    return sum(ms for token, ms in breaks if token < 0) * rate


def paused_phrases(
    phrases: Sequence["ProsodicPhrase"], breaks: Sequence[Break], rate: float
) -> tuple["ProsodicPhrase", ...]:
    silences = [each for each in breaks if each.ms]
    asked = _totals(silences, [phrase.start for phrase in phrases], rate)
    return tuple(
        replace(phrase, pause_ms=round(asked[index])) if index in asked else phrase
        for index, phrase in enumerate(phrases)
    )


def _totals(breaks: Sequence[Break], tokens: Sequence[int], rate: float) -> dict[int, float]:
    """The pause after each unit, at the normal rate. `tokens` has the first token of each."""
    totals: dict[int, float] = {}
    for token, ms in breaks:
        unit = bisect_right(tokens, token) - 1
        totals[unit] = totals.get(unit, 0) + ms * rate
    return totals
