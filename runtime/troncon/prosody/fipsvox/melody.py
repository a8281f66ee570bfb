"""Give each syllable a height in the register, and shift the register for asides and focus."""

from collections.abc import Sequence

from troncon.prosody.fipsvox.accents import (
    ASIDE,
    CLEFT,
    FOCUS,
    LOW,
    TOPIC,
    Accent,
    Accents,
    place_accents,
)
from troncon.prosody.fipsvox.durations import durations, pauses
from troncon.prosody.score import (
    ABOVE,
    BELOW,
    BETWEEN,
    END,
    FINAL,
    INITIAL,
    LOWER,
    PLAIN,
    START,
    UPPER,
    Mark,
    Register,
    Score,
)
from troncon.prosody.skeleton import MAJOR, Skeleton
from troncon.prosody.voice import Voice

# The paper gives no sizes: these are ours.
FOCUSED = Register(shift=0.5, width=1.0)
AFTER_FOCUS = Register(shift=-1.0, width=0.5)
REGISTERS = {ASIDE: Register(shift=-1.5, width=0.5), CLEFT: FOCUSED, TOPIC: FOCUSED}
HIGH_LEVELS = (BETWEEN, UPPER, UPPER, ABOVE, ABOVE)  # by the strength of the boundary
PEAK = 70  # percent of the vowel
UNACCENTED = Mark(50, LOWER, "")


def compose(skeleton: Skeleton, voice: Voice, rate: float) -> Score:
    accents = place_accents(skeleton)
    count = len(skeleton.shapes)
    labels: list[str | None] = [None] * count
    tones: list[str | None] = [None] * count
    for syllable, accent in accents.items():
        labels[syllable], tones[syllable] = INITIAL if accent.initial else FINAL, accent.tone
    silences = pauses(skeleton, voice, rate)
    lengths = durations(skeleton, accents, voice)
    marks = heights(accents, silences)
    return Score(labels, [()] * count, tones, marks, registers(skeleton), lengths, silences)


def level(accent: Accent) -> str:
    if accent.tone == LOW:
        return BELOW
    return FOCUS if accent.tone == FOCUS else HIGH_LEVELS[accent.boundary]


def heights(accents: Accents, silences: Sequence[float]) -> list[tuple[Mark, ...]]:
    """Unaccented syllables lie on the baseline. A stretch starts there, and ends level."""
    marks = []
    opens = True
    for syllable, silence in enumerate(silences):
        accent = accents.get(syllable)
        mark = Mark(PEAK, level(accent), accent.tone) if accent else UNACCENTED
        here = (Mark(START, LOWER, ""), mark) if opens else (mark,)
        marks.append((*here, Mark(END, mark.level, mark.label)) if silence else here)
        opens = bool(silence)
    return marks


def registers(skeleton: Skeleton) -> list[Register]:
    """What follows a cleft element is low and narrow, up to the next pause."""
    emphasis = skeleton.cues.emphasis
    found = []
    background = PLAIN
    for token, boundary in zip(skeleton.tokens, skeleton.boundaries, strict=True):
        found.append(REGISTERS.get(emphasis[token] or "", background))
        if boundary >= MAJOR:
            background = PLAIN
        elif emphasis[token] == CLEFT:
            background = AFTER_FOCUS
    return found
