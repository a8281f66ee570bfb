"""How a sentence is to be said. Times are in milliseconds from its start."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from troncon.sentences import Sentence

if TYPE_CHECKING:
    from troncon.prosody.bachenko import Phrasing


@dataclass(frozen=True, slots=True)
class Phone:
    """`f0` holds pairs of a percentage of the phone's duration and a frequency in Hz."""

    ipa: str
    ms: int
    f0: tuple[tuple[int, float], ...]


@dataclass(frozen=True, slots=True)
class Syllable:
    """`token` is the index of the token that has the vowel.

    `accent` is AI, AF or None. The LIMSI melody gives `movements`, and FipsVox a `tone`.
    In English, `accent` is a ToBI pitch accent, and `tone` has the edge tones of a phrase.
    """

    ipa: str
    token: int
    accent: str | None
    movements: tuple[str, ...]
    tone: str | None
    start_ms: int
    pause_ms: int
    phones: tuple[Phone, ...]

    @property
    def end_ms(self) -> int:
        """Where the sound ends and any pause begins."""
        return self.start_ms + sum(phone.ms for phone in self.phones)


class Target(NamedTuple):
    """A turning point of the contour, and the movement or tone that ends there."""

    ms: float
    hz: float
    label: str


class Band(NamedTuple):
    """A stretch of the register: its two lines, in Hz at each end."""

    start_ms: int
    end_ms: int
    lower: tuple[float, float]
    upper: tuple[float, float]


@dataclass(frozen=True, slots=True)
class Detail:
    """What only the output formats read."""

    targets: tuple[Target, ...] = ()
    bands: tuple[Band, ...] = ()
    phone_counts: tuple[int, ...] = ()  # per token
    homographs: tuple[str | None, ...] = ()  # per token
    phrasing: "Phrasing | None" = None  # word-level prosody
    mbrola: tuple[str, ...] = ()  # per phone, where its symbol depends on its context
    breaks: tuple[tuple[int, int], ...] = ()  # as the document asked: after which token, how long
    given: tuple[tuple[int, str], ...] = ()  # each token and field whose value the document gave


@dataclass(frozen=True, slots=True)
class Utterance:
    """A sentence and its syllables. It has none if it is silent or its grammar has no phones."""

    sentence: Sentence
    syllables: tuple[Syllable, ...]
    _detail: Detail = field(repr=False)

    @property
    def ms(self) -> int:
        """The whole duration, with the last pause."""
        return self.syllables[-1].end_ms + self.syllables[-1].pause_ms if self.syllables else 0
