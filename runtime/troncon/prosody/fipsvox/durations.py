"""A syllable's duration, from its accent, its boundary, its place in the group and its phones."""

from troncon.prosody.fipsvox.accents import FOCUS, Accents
from troncon.prosody.skeleton import BOUNDARIES, INTERMEDIATE, MAJOR, MINOR, Skeleton
from troncon.prosody.voice import Voice

# Syllables at the normal rate that must lie on each side of a pause with no punctuation.
BREATH = 8


def durations(skeleton: Skeleton, accents: Accents, voice: Voice) -> list[float]:
    """Each kind of syllable is a straight-line function of the sum of its phones' means."""
    found = []
    opens = True
    for syllable, (shape, boundary) in enumerate(
        zip(skeleton.shapes, skeleton.boundaries, strict=True)
    ):
        accent = accents.get(syllable)
        if accent is None:
            kind = "accent.final" if boundary else "unaccented.first" if opens else "unaccented"
        elif accent.boundary or accent.tone == FOCUS:
            least = INTERMEDIATE if accent.tone == FOCUS else MINOR
            kind = f"before.{BOUNDARIES[max(accent.boundary, least)]}"
        else:
            kind = "accent.initial" if accent.initial else "accent.final"
        found.append(voice.duration(kind, shape.mean_ms))
        opens = bool(boundary)
    return found


def pauses(skeleton: Skeleton, voice: Voice, rate: float) -> list[float]:
    """A pause at punctuation, and at an intermediate boundary that is far from any other pause."""
    boundaries = skeleton.boundaries
    found = [0.0] * len(boundaries)
    previous, candidates = -1, list[int]()
    for syllable, strength in enumerate(boundaries):
        if strength == INTERMEDIATE:
            candidates.append(syllable)
        elif strength >= MAJOR:
            for place in candidates:
                far = min(place - previous, syllable - place) >= BREATH * rate
                if far and place in skeleton.clean_breaks:
                    found[place], previous = voice.estimates["pause.FI"], place
            found[syllable] = voice.estimates[f"pause.{BOUNDARIES[strength]}"]
            previous, candidates = syllable, []
    return found
