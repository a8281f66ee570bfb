"""Give each phrase its tune: pitch accents on stressed syllables, and tones at its end."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from troncon.engines import Column
from troncon.prosody.skeleton import FULL
from troncon.prosody.stress.syllables import PlacedSyllable
from troncon.prosody.stress_voice import MAIN_STRESS, StressVoice

if TYPE_CHECKING:
    from troncon.prosody.bachenko import ProsodicPhrase

HIGH, DOWNSTEP = "H*", "!"


@dataclass(frozen=True, slots=True)
class Tune:
    """A phrase that has syllables. `accents` are in order, by syllable."""

    phrase: "ProsodicPhrase"
    span: range
    accents: Mapping[int, str]
    tones: str
    pause_ms: float

    @property
    def nuclear(self) -> int | None:
        return max(self.accents, default=None)


def phrase_tunes(
    syllables: Sequence[PlacedSyllable],
    weights: Column,
    boundaries: Column,
    phrases: Sequence["ProsodicPhrase"],
    voice: StressVoice,
) -> list[Tune]:
    tokens = [syllable.token for syllable in syllables]
    tunes: list[Tune] = []
    for phrase in phrases:
        span = range(bisect_left(tokens, phrase.start), bisect_left(tokens, phrase.end))
        if span:
            closing = phrases[-1] if span.stop == len(tokens) else phrase
            ending = _ending(closing, closing is phrases[-1], boundaries)
            nuclear, tones = voice.tunes[ending]
            accents = _labelled(_accented(syllables, span, weights), nuclear)
            tunes.append(Tune(phrase, span, accents, tones, phrase.pause_ms))
        elif tunes and phrase.pause_ms > tunes[-1].pause_ms:  # its words have no phones
            tunes[-1] = replace(tunes[-1], pause_ms=phrase.pause_ms)
    return tunes


def _ending(phrase: "ProsodicPhrase", is_last: bool, boundaries: Column) -> str:
    if is_last:
        return "question" if phrase.accent == "H-" else "statement"
    if not phrase.pause_ms:
        return "no-pause"
    return "statement" if {"FM", "FT"} & {*boundaries[phrase.start : phrase.end]} else "pause"


def _accented(syllables: Sequence[PlacedSyllable], span: range, weights: Column) -> list[int]:
    """The main stresses of full words, or else the last one. Of three in a row, two are kept."""
    stressed = [place for place in span if syllables[place].shape.stress == MAIN_STRESS]
    full = {place for place in stressed if weights[syllables[place].token] == FULL}
    kept: list[int] = []
    for place in sorted(full):
        if not (kept and kept[-1] == place - 1 and place + 1 in full):
            kept.append(place)
    return kept or stressed[-1:]


def _labelled(places: Sequence[int], nuclear: str) -> dict[int, str]:
    """Every high accent but the first is downstepped."""
    accents = {place: nuclear if place == places[-1] else HIGH for place in places}
    return {
        place: DOWNSTEP + accent if accent == HIGH and place != places[0] else accent
        for place, accent in accents.items()
    }
