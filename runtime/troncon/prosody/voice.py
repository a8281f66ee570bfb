"""What prosody knows of a language: the constant tables of its archive."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

# A letter and the combining or length marks after it.
PHONE = re.compile(r"[^\s.][\u0300-\u036fː]*")
VOWEL, SCHWA, STOP = "vowel", "schwa", "stop"
SHAPES_KEPT = 8192


@dataclass(frozen=True, slots=True)
class PhoneFacts:
    """A row of the phone table. `kind` is vowel, schwa, stop or any other class of consonant."""

    ipa: str
    kind: str
    mbrola: tuple[str, ...]
    espeak: str
    mean_ms: float
    deviation_ms: float


@dataclass(frozen=True, slots=True, eq=False)
class Shape:
    """A syllable's phones. In a syllable with no vowel, the last phone is the nucleus."""

    ipa: str
    phones: tuple[PhoneFacts, ...]
    nucleus: int
    mean_ms: float  # the sum of its phones' means
    unaccented_ms: float


@dataclass(frozen=True, slots=True)
class Part:
    """What one token gives to one syllable."""

    ipa: str
    opens_syllable: bool
    opens_word: bool
    has_vowel: bool
    vowel_first: bool
    length: int


def pairs(table: str) -> dict[str, str]:
    """The rows of a table of names and values."""
    return dict(line.split("\t", 1) for line in table.splitlines() if line)


class Voice:
    """A language's phones, and the estimates of its durations and melody."""

    def __init__(self, phones: str, estimates: str) -> None:
        self.phones: Mapping[str, PhoneFacts] = {
            ipa: PhoneFacts(ipa, kind, tuple(mbrola.split()), espeak, float(mean), float(deviation))
            for ipa, kind, mbrola, espeak, mean, deviation in (
                line.split("\t") for line in phones.splitlines() if line
            )
        }
        self.estimates: Mapping[str, float] = {
            name: float(value) for name, value in pairs(estimates).items()
        }
        self.shape = lru_cache(SHAPES_KEPT)(self._shape)
        self.parts = lru_cache(4 * SHAPES_KEPT)(self._parts)

    def duration(self, kind: str, mean_ms: float) -> float:
        """How long a syllable of this kind lasts, given the sum of its phones' means."""
        return self.estimates[kind + ".ms"] + self.estimates[kind + ".factor"] * mean_ms

    def _known(self, ipa: str) -> list[PhoneFacts]:
        """The phones of `ipa`. One that the table lacks loses its marks, or else is left out."""
        found = (
            self.phones.get(phone) or self.phones.get(phone[0]) for phone in PHONE.findall(ipa)
        )
        return [phone for phone in found if phone]

    def _shape(self, ipa: str) -> Shape:
        phones = self._known(ipa)
        vowels = (index for index, phone in enumerate(phones) if phone.kind in (VOWEL, SCHWA))
        nucleus = next(vowels, len(phones) - 1)
        mean_ms = sum(phone.mean_ms for phone in phones)
        return Shape(ipa, tuple(phones), nucleus, mean_ms, self.duration("unaccented", mean_ms))

    def _parts(self, syllables: str) -> tuple[Part, ...]:
        """Cut a token's `syllables` field: `.le.z` gives `le`, then the onset `z`."""
        parts = []
        for word in syllables.split():
            opens_word = True
            for index, piece in enumerate(word.split(".")):
                if phones := self._known(piece):
                    vowels = [phone.kind in (VOWEL, SCHWA) for phone in phones]
                    ipa = "".join(phone.ipa for phone in phones)
                    parts.append(
                        Part(ipa, index > 0, opens_word, any(vowels), vowels[0], len(phones))
                    )
                    opens_word = False
        return tuple(parts)
