"""Set a score in milliseconds and hertz: straight lines in log F0 within a declining register."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby

from troncon.prosody.plan import Band, Phone, Syllable, Target
from troncon.prosody.score import END, START, Register, Score
from troncon.prosody.settings import Settings
from troncon.prosody.skeleton import Skeleton
from troncon.prosody.timing import Timing, share
from troncon.prosody.voice import Voice

LOWEST_HZ, HIGHEST_HZ = 50.0, 600.0
MIDDLE = 50

Performance = tuple[tuple[Syllable, ...], tuple[Target, ...], tuple[Band, ...]]


@dataclass(frozen=True, slots=True)
class Lines:
    """The lower line and the distance to the upper one, in semitones, as they change with time."""

    lower: float
    lower_per_ms: float
    width: float
    width_per_ms: float
    pitch: float
    range: float

    def hertz(self, ms: float, height: float, register: Register) -> float:
        """The frequency at `height`, where the lower line is 0 and the upper one is 1."""
        width = (self.width + self.width_per_ms * ms) * register.width
        semitones = self.lower + self.lower_per_ms * ms + register.shift + height * width
        hertz: float = self.pitch * 2 ** (self.range * semitones / 12)
        return LOWEST_HZ if hertz < LOWEST_HZ else HIGHEST_HZ if hertz > HIGHEST_HZ else hertz


def declining_lines(estimates: Mapping[str, float], settings: Settings, total_ms: int) -> Lines:
    """A long sentence spans the lines from end to end, and a short one only their middle."""
    lower, lower_end, upper, upper_end = (
        estimates[name] for name in ("lower.start", "lower.end", "upper.start", "upper.end")
    )
    span_ms = max(total_ms, estimates["declination.ms"] / settings.rate)
    skipped_ms = (span_ms - total_ms) / 2
    fall = (lower_end - lower) / span_ms
    narrowing = ((upper_end - lower_end) - (upper - lower)) / span_ms
    width = upper - lower + narrowing * skipped_ms
    return Lines(lower + fall * skipped_ms, fall, width, narrowing, settings.pitch, settings.range)


def perform(skeleton: Skeleton, score: Score, voice: Voice, settings: Settings) -> Performance:
    timings = [
        share(shape, round(ms), settings.rate)
        for shape, ms in zip(skeleton.shapes, score.durations_ms, strict=True)
    ]
    texts = [shape.ipa for shape in skeleton.shapes]
    return set_to_time(score, texts, skeleton.tokens, timings, voice.estimates, settings)


def set_to_time(
    score: Score,
    texts: Sequence[str],
    tokens: Sequence[int],
    timings: Sequence[Timing],
    estimates: Mapping[str, float],
    settings: Settings,
) -> Performance:
    """`estimates` has the two lines, and the height of each level that the score names."""
    if not timings:
        return (), (), ()
    rate = settings.rate
    pauses = [round(ms / rate) if ms else 0 for ms in score.pauses_ms]
    steps = (timing.total_ms + pause for timing, pause in zip(timings, pauses, strict=True))
    starts = list(accumulate(steps, initial=round(score.opening_ms / rate)))
    lines = declining_lines(estimates, settings, starts[-1] - pauses[-1])
    targets = _targets(score, timings, starts, lines, estimates)
    phones = _pitched_phones(score, timings, starts, targets)
    syllables = map(
        Syllable,
        texts,
        tokens,
        score.accents,
        score.movements,
        score.tones,
        starts,
        pauses,
        phones,
    )
    return tuple(syllables), tuple(targets), _bands(score.registers, timings, starts, lines)


def _targets(
    score: Score,
    timings: Sequence[Timing],
    starts: Sequence[int],
    lines: Lines,
    heights: Mapping[str, float],
) -> list[Target]:
    targets = []
    for marks, register, timing, start in zip(
        score.marks, score.registers, timings, starts, strict=False
    ):
        for percent, level, label in marks:
            if percent == END:
                ms: float = start + timing.total_ms
            elif percent == START:
                ms = start
            else:
                ms = start + timing.vowel_start_ms + timing.vowel_ms * percent / 100
            targets.append(Target(ms, lines.hertz(ms, heights[level], register), label))
    return targets


def _pitched_phones(
    score: Score,
    timings: Sequence[Timing],
    starts: Sequence[int],
    targets: Sequence[Target],
) -> list[tuple[Phone, ...]]:
    """Put each target on its phone, and give each vowel the pitch at its middle too."""
    syllables = []
    upcoming = 0  # the first target not yet placed
    for marks, timing, start in zip(score.marks, timings, starts, strict=False):
        nucleus, phones = timing.nucleus, list(timing.phones)
        points: list[tuple[int, float]] = []
        following, at_middle = upcoming, False  # the first target past the vowel's middle
        for percent, _, _ in marks:
            hertz = round(10 * targets[upcoming].hz) / 10  # much faster than round(…, 1)
            upcoming += 1
            if percent <= MIDDLE:
                following, at_middle = upcoming, percent == MIDDLE
            if percent == START and nucleus:
                phones[0] = Phone(phones[0].ipa, phones[0].ms, ((0, hertz),))
            elif percent == END and nucleus < len(phones) - 1:
                phones[-1] = Phone(phones[-1].ipa, phones[-1].ms, ((100, hertz),))
            else:
                points.append(
                    (0 if percent == START else 100 if percent == END else percent, hertz)
                )
        if not at_middle:
            before_ms, before_hz, _ = targets[following - 1]
            after_ms, after_hz, _ = targets[following]
            middle = start + timing.vowel_start_ms + timing.vowel_ms / 2
            elapsed = (middle - before_ms) / (after_ms - before_ms)
            hertz = round(10 * before_hz * (after_hz / before_hz) ** elapsed) / 10
            points.append((MIDDLE, hertz))
            points.sort()
        phones[nucleus] = Phone(phones[nucleus].ipa, timing.vowel_ms, tuple(points))
        syllables.append(tuple(phones))
    return syllables


def _bands(
    registers: Sequence[Register], timings: Sequence[Timing], starts: Sequence[int], lines: Lines
) -> tuple[Band, ...]:
    bands = []
    first = 0
    for register, run in groupby(registers):
        last = first + len(list(run)) - 1
        start, end = starts[first], starts[last] + timings[last].total_ms
        lower = lines.hertz(start, 0, register), lines.hertz(end, 0, register)
        upper = lines.hertz(start, 1, register), lines.hertz(end, 1, register)
        bands.append(Band(start, end, lower, upper))
        first = last + 1
    return tuple(bands)
