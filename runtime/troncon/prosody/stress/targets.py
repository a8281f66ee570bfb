"""From ToBI tones to the turning points of the contour, after Jilka, Möhler and Dogil."""

from collections.abc import Iterator, Mapping, Sequence

from troncon.prosody.score import END, START, Mark, Register
from troncon.prosody.stress.accents import DOWNSTEP, Tune
from troncon.prosody.stress.syllables import PlacedSyllable
from troncon.prosody.stress_voice import StressVoice

# Percents of a vowel. LATE leaves room for an accent before it and a boundary tone after.
EARLY, MIDDLE, LATE, WHOLE = 10, 50, 70, 100


def pitch_marks(
    syllables: Sequence[PlacedSyllable], tunes: Sequence[Tune], voice: StressVoice
) -> tuple[list[tuple[Mark, ...]], list[Register]]:
    marks: list[tuple[Mark, ...]] = [()] * len(syllables)
    registers: list[Register] = []
    after_pause = True
    for tune in tunes:
        if after_pause:
            marks[tune.span[0]] = (Mark(START, "start", ""),)
        last = syllables[tune.span[-1]].shape
        has_coda = last.nucleus < len(last.phones) - 1
        for place, mark in (*_accents(tune, after_pause, voice.intonation), *_edge(tune, has_coda)):
            marks[place] += (mark,)
        registers += _registers(tune, voice.intonation)
        after_pause = bool(tune.pause_ms)
    return marks, registers


def _accents(
    tune: Tune, after_pause: bool, figures: Mapping[str, float]
) -> Iterator[tuple[int, Mark]]:
    """Each accent's target, and a dip on the unaccented syllables that lead to it."""
    free = tune.span[0]  # the first syllable since the last target
    for place, accent in tune.accents.items():
        level = accent.removeprefix(DOWNSTEP)
        dips = {free, place - 1} if place > free else set()
        if after_pause:
            dips.discard(tune.span[0])
        for dip in sorted(dips):
            yield dip, Mark(MIDDLE, f"before.{level}", "")
        where = "last" if place == tune.span[-1] else "first" if place == tune.span[0] else "middle"
        yield place, Mark(round(figures[f"align.{where}"]), level, accent)
        free = place + 1


def _edge(tune: Tune, has_coda: bool) -> Iterator[tuple[int, Mark]]:
    """The phrase accent comes just after the last accent, and holds until the boundary tone.

    The tune ends with the last vowel, since a voiceless consonant would hide it.
    """
    last, nuclear = tune.span[-1], tune.nuclear
    accent, boundary = tune.tones[:2], tune.tones[2:]
    if boundary:
        if nuclear is None or nuclear >= last - 1:
            yield last, Mark(LATE if nuclear == last else MIDDLE, accent, accent)
        else:
            yield nuclear + 1, Mark(WHOLE, accent, accent)
            yield last, Mark(EARLY, accent, "")
    yield last, Mark(WHOLE, tune.tones, boundary or accent)
    if has_coda:
        yield last, Mark(END, tune.tones, "")


def _registers(tune: Tune, figures: Mapping[str, float]) -> list[Register]:
    """The phrase's own register. The upper line steps down on the way to each later high accent."""
    floor, top = figures["downstep.floor"], 1.0
    tops: list[float] = []
    for place, accent in tune.accents.items():
        top = floor + (top - floor) * figures["downstep"] if accent.startswith(DOWNSTEP) else 1.0
        tops += [top] * (place + 1 - tune.span[0] - len(tops))
    tops += [top] * (len(tune.span) - len(tops))
    return [Register(tune.phrase.pitch, tune.phrase.pitch_range * each) for each in tops]
