"""What a melody decides, before it is set in milliseconds and hertz."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

INITIAL, FINAL = "AI", "AF"
# The five levels, from the bottom. The archive gives their heights, 0 and 1 being the two lines.
BELOW, LOWER, BETWEEN, UPPER, ABOVE = "below", "lower", "between", "upper", "above"
# Places outside the vowel, for a mark's `percent`.
START, END = -1, 101


class Mark(NamedTuple):
    """A turning point of the contour, and the name of the movement or tone that ends there."""

    percent: int  # of the vowel; or START or END of the syllable
    level: str
    label: str


class Register(NamedTuple):
    """A change to the two lines."""

    shift: float  # semitones
    width: float  # a factor on the distance between them


PLAIN = Register(0.0, 1.0)


@dataclass(frozen=True, slots=True)
class Score:
    """One item per syllable, at the normal rate."""

    accents: Sequence[str | None]
    movements: Sequence[tuple[str, ...]]
    tones: Sequence[str | None]
    marks: Sequence[tuple[Mark, ...]]
    registers: Sequence[Register]
    durations_ms: Sequence[float]
    pauses_ms: Sequence[float]
    opening_ms: float = 0  # a silence before the first syllable
