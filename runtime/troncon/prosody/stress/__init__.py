"""Syllables, durations and pitch for a language with word stress, on phrases that are given.

syllables -> accents and edge tones -> Klatt's durations -> ToBI targets
"""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from troncon.engines import Column
from troncon.prosody.contour import Performance, set_to_time
from troncon.prosody.score import Score
from troncon.prosody.settings import Settings
from troncon.prosody.stress.accents import phrase_tunes
from troncon.prosody.stress.durations import timings
from troncon.prosody.stress.syllables import syllabify
from troncon.prosody.stress.targets import pitch_marks
from troncon.prosody.stress_voice import StressVoice

if TYPE_CHECKING:
    from troncon.prosody.bachenko import ProsodicPhrase

FIELDS = ("syllables", "weight", "mbrola")


def perform(
    columns: Mapping[str, Column],
    glued: Sequence[bool],
    phrases: Sequence["ProsodicPhrase"],
    opening_ms: float,
    voice: StressVoice,
    settings: Settings,
) -> Performance:
    """`glued` says which tokens touch the one before. `opening_ms` is at the normal rate."""
    syllables = syllabify(columns["syllables"], glued, phrases, voice)
    tunes = phrase_tunes(syllables, columns["weight"], columns["boundary"], phrases, voice)
    count = len(syllables)
    accents: list[str | None] = [None] * count
    tones: list[str | None] = [None] * count
    pauses = [0.0] * count
    for tune in tunes:
        for place, accent in tune.accents.items():
            accents[place] = accent
        tones[tune.span[-1]], pauses[tune.span[-1]] = tune.tones, tune.pause_ms
    marks, registers = pitch_marks(syllables, tunes, voice)
    timed = timings(syllables, tunes, voice, settings.rate)
    durations = [timing.total_ms * settings.rate for timing in timed]
    score = Score(accents, [()] * count, tones, marks, registers, durations, pauses, opening_ms)
    texts, tokens = [each.shape.ipa for each in syllables], [each.token for each in syllables]
    return set_to_time(score, texts, tokens, timed, voice.intonation, settings)
