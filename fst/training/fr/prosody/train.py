"""Estimate from Rhapsodie what the papers leave out: durations, the two lines and the levels.

The estimates read the corpus's own labels, never the grammar's output.
"""

import math
import statistics
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fst.fr.prosody.layer import PHONE_COLUMNS
from fst.tables import LEXICON, Row, read_table
from fst.training.fr.prosody.syllables import Measured, Recorded, is_public, read_talk, talks

Point = tuple[float, float]
Durations = dict[str, tuple[float, float]]  # a phone's mean and deviation

# Reading aloud is slower than these speakers' talk: every duration is scaled by this.
READING_TEMPO = 1.15
# A phone starts at the mean of its class, with the weight of this many observations.
PRIOR = 30
SYLLABLE_MS = (40, 700)
PAUSE_MS = 150
BREAKS = ("FI", "FM", "FT")
FEWEST_SYLLABLES = 6  # for a sentence to show declination
HEARD_STEP = 1.5  # semitones between two syllables that make a rise or a fall
# The levels that a rise can end on, as percentiles of the height of rises.
RISE_PERCENTILES = {"between": 25, "above": 75, "focus": 90}
FALL_PERCENTILE = 25  # likewise, of the falls that end a statement

CREDIT = (
    "# Estimated by `make train` from SUD French Rhapsodie (the Rhapsodie project, CC BY-SA 4.0),\n"
    "# on {count} talks. This table has the same licence.\n"
)


class Timed(NamedTuple):
    kind: str
    phones: tuple[str, ...]
    ms: float
    onset_ms: float


def train(data: Path, hold_out: bool) -> None:
    """Write durations.tsv and estimates.tsv, without every third talk if `hold_out`."""
    training, held_out = talks(data)
    paths = training if hold_out else training + held_out
    phones, estimates = estimate(paths)
    credit, folder = CREDIT.format(count=len(paths)), LEXICON / "fr" / "prosody"
    (folder / "durations.tsv").write_text(
        credit
        + "# Columns: phone; its mean in an unaccented syllable; its standard deviation, in ms.\n"
        + "".join(f"{ipa}\t{mean:.0f}\t{sd:.0f}\n" for ipa, (mean, sd) in phones.items()),
        encoding="utf-8",
    )
    (folder / "estimates.tsv").write_text(
        credit
        + "# The lines are in semitones from the median, at a sentence's start and end.\n"
        + "# A sentence shorter than `declination.ms` takes only the middle of them.\n"
        + "# A level is a height, with the lower line at 0 and the upper one at 1.\n"
        + "# A syllable lasts `.ms` plus `.factor` times its phones' means. Pauses are in ms.\n"
        + "".join(f"{name}\t{value:.2f}\n" for name, value in estimates.items()),
        encoding="utf-8",
    )


def estimate(paths: Sequence[Path]) -> tuple[Durations, dict[str, float]]:
    """Durations come from all the talks, and melody and pauses from the public ones."""
    corpus = {path: read_talk(path) for path in paths}
    everything = [sentence for talk in corpus.values() for sentence in talk]
    public = [sentence for path, talk in corpus.items() if is_public(path) for sentence in talk]
    timed = list(timed_syllables(everything))
    phones = phone_durations(timed)
    return phones, melody(public) | syllable_durations(timed, phones) | pauses(public)


def _phones() -> list[Row]:
    return read_table("fr/prosody/phones.tsv", PHONE_COLUMNS)


def kind_of(syllable: Measured, previous: Measured | None) -> str:
    """The syllable's accent and boundary, in the terms of the duration model."""
    if syllable.punctuation:
        return "before.FM" if syllable.punctuation == "," else "before.FT"
    if not syllable.prominent:
        return "unaccented.first" if previous is None or previous.ends_package else "unaccented"
    if syllable.pause_ms >= PAUSE_MS:
        return "before.FI"
    if syllable.ends_package:
        return "before.fm"
    return "accent.final" if syllable.final else "accent.initial"


def timed_syllables(sentences: Sequence[Recorded]) -> Iterator[Timed]:
    """The fluent syllables, with all speakers brought to one tempo."""
    ipa = {row["rhapsodie"]: row["ipa"] for row in _phones()}
    by_speaker = defaultdict(list)
    for sentence in sentences:
        for previous, syllable in pairwise((None, *sentence.syllables)):
            usable = syllable and syllable.fluent and all(p in ipa for p in syllable.phones)
            if syllable and usable and SYLLABLE_MS[0] <= syllable.ms <= SYLLABLE_MS[1]:
                by_speaker[sentence.speaker].append((kind_of(syllable, previous), syllable))
    tempo = statistics.mean(s.ms for found in by_speaker.values() for _, s in found)
    for found in by_speaker.values():
        scale = READING_TEMPO * tempo / statistics.mean(s.ms for _, s in found)
        for kind, s in found:
            yield Timed(kind, tuple(ipa[p] for p in s.phones), s.ms * scale, s.onset_ms * scale)


def phone_durations(timed: Sequence[Timed]) -> Durations:
    """The corpus times syllables and words, not phones. But where a word starts inside a syllable
    (`l'ami`, `les amis`) it times the consonant, and a vowel is what a syllable has beside that."""
    classes = {row["ipa"]: row["class"] for row in _phones()}
    vowels = {ipa: kind for ipa, kind in classes.items() if kind in ("vowel", "schwa")}
    others = {ipa: kind for ipa, kind in classes.items() if ipa not in vowels}
    simple = [t for t in timed if len(t.phones) == 2 and t.phones[0] in others]
    simple = [t for t in simple if t.phones[1] in vowels]
    onsets = [(t.phones[0], t.onset_ms) for t in simple if 0 < t.onset_ms < t.ms]
    means = _pooled(onsets, others)
    variances = _pooled([(phone, (ms - means[phone]) ** 2) for phone, ms in onsets], others)

    rests = [(t.kind, t.phones[0], t.phones[1], t.ms - means[t.phones[0]]) for t in simple]
    means |= _pooled([(v, ms) for kind, _, v, ms in rests if kind.startswith("unacc")], vowels)
    centres = _pooled([(vowel, ms) for _, _, vowel, ms in rests], vowels)
    spreads = [(v, (ms - centres[v]) ** 2 - variances[onset]) for _, onset, v, ms in rests]
    variances |= _pooled(spreads, vowels)
    return {ipa: (means[ipa], math.sqrt(variances[ipa])) for ipa in classes}


def _pooled(observed: Sequence[tuple[str, float]], classes: Mapping[str, str]) -> dict[str, float]:
    """Each phone's mean, drawn towards that of its class."""
    by_phone, by_class = defaultdict(list), defaultdict(list)
    for phone, value in observed:
        by_phone[phone].append(value)
        by_class[classes[phone]].append(value)
    overall = statistics.fmean(value for _, value in observed)
    priors = {kind: statistics.fmean(by_class[kind] or [overall]) for kind in classes.values()}
    return {
        phone: (sum(by_phone[phone]) + PRIOR * priors[kind]) / (len(by_phone[phone]) + PRIOR)
        for phone, kind in classes.items()
    }


def syllable_durations(timed: Sequence[Timed], phones: Durations) -> dict[str, float]:
    """A line for each kind of syllable. A slope under 1 squeezes the phones of a long one."""
    points = defaultdict(list)
    for kind, syllable, ms, _ in timed:
        points[kind].append((sum(phones[phone][0] for phone in syllable), ms))
    estimates = {}
    for kind, found in sorted(points.items()):
        estimates[kind + ".ms"], estimates[kind + ".factor"] = _line(found)
    return estimates


def _line(points: Sequence[Point]) -> tuple[float, float]:
    slope, intercept = statistics.linear_regression(*zip(*points, strict=True))
    return intercept, slope


def pauses(sentences: Sequence[Recorded]) -> dict[str, float]:
    """The median silence at each kind of boundary, where the speaker made one."""
    silences = defaultdict(list)
    for sentence in sentences:
        for syllable in sentence.syllables:
            if syllable.fluent and syllable.pause_ms:
                silences[kind_of(syllable, None)].append(syllable.pause_ms)
    return {f"pause.{name}": statistics.median(silences[f"before.{name}"]) for name in BREAKS}


def pitch_points(sentences: Sequence[Recorded]) -> dict[str, list[Point]]:
    """Syllables by their part in the melody, as a time from 0 to 1 and a pitch."""
    points = defaultdict(list)
    for sentence in sentences:
        syllables = sentence.syllables
        if len(syllables) < FEWEST_SYLLABLES:
            continue
        start, end = syllables[0].start_ms, syllables[-1].start_ms + syllables[-1].ms
        following = (*syllables[2:], None)
        for before, here, after in zip(syllables, syllables[1:], following, strict=False):
            if before.semitones is None or here.semitones is None or not here.fluent:
                continue
            point = (here.start_ms + here.ms / 2 - start) / (end - start), here.semitones
            step = here.semitones - before.semitones
            if after is None:
                if step <= -HEARD_STEP and here.punctuation == ".":
                    points["fall"].append(point)
                continue
            points["prominent" if here.prominent else "plain"].append(point)
            if here.prominent and step >= HEARD_STEP:
                points["peak"].append(point)
            elif not here.prominent and step < 0 and here.semitones < (after.semitones or 0):
                points["valley"].append(point)
    return points


def melody(sentences: Sequence[Recorded]) -> dict[str, float]:
    """The two lines, and the heights of the five levels between and around them.

    The lines are those of plain and of prominent syllables. Averaging flattens them, as a
    prominence may rise or fall, so they are magnified until they are as far apart as the peaks of
    rises are from the valleys.
    """
    points = pitch_points(sentences)
    ends = {}
    for part in ("plain", "prominent", "valley", "peak"):
        intercept, slope = _line(points[part])
        ends[part] = np.array([intercept, intercept + slope])
    gain = (ends["peak"] - ends["valley"]).mean() / (ends["prominent"] - ends["plain"]).mean()
    middle = statistics.fmean(pitch for _, pitch in points["plain"] + points["prominent"])
    lower, upper = gain * (ends["plain"] - middle), gain * (ends["prominent"] - middle)

    def height(part: str, percentile: int) -> float:
        time, semitones = np.array(points[part]).T
        floor, ceiling = (np.interp(time, (0, 1), ends[line]) for line in ("valley", "peak"))
        return float(np.percentile((semitones - floor) / (ceiling - floor), percentile))

    lengths = [
        each.syllables[-1].start_ms + each.syllables[-1].ms - each.syllables[0].start_ms
        for each in sentences
        if len(each.syllables) >= FEWEST_SYLLABLES
    ]
    return {
        "lower.start": lower[0],
        "lower.end": lower[1],
        "upper.start": upper[0],
        "upper.end": upper[1],
        "declination.ms": statistics.median(lengths),
        "below": height("fall", FALL_PERCENTILE),
        "lower": 0.0,
        "upper": 1.0,
        **{level: height("peak", percentile) for level, percentile in RISE_PERCENTILES.items()},
    }
