"""What prosody knows of a language with word stress: the constant tables of its archive."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from troncon.prosody.voice import SHAPES_KEPT, VOWEL, pairs

MAIN_STRESS, STRESS_MARKS = "ˈ", "ˈˌ"


@dataclass(frozen=True, slots=True, eq=False)
class Segment:
    """A row of the phone table."""

    ipa: str
    kind: str
    inherent_ms: float
    least_ms: float


@dataclass(frozen=True, slots=True, eq=False)
class StressShape:
    """A syllable's stress mark and phones. With no vowel, the last phone is the nucleus."""

    ipa: str
    stress: str
    phones: tuple[Segment, ...]
    nucleus: int

    @property
    def has_vowel(self) -> bool:
        return self.phones[self.nucleus].kind == VOWEL


SpokenWord = tuple[StressShape, ...]


class StressVoice:
    """A language's phones, the figures of its durations and intonation, and its tunes."""

    def __init__(self, constant: Callable[[str], str]) -> None:
        self._segments = {
            ipa: Segment(ipa, kind, float(inherent), float(least))
            for ipa, row in pairs(constant("voice.segments")).items()
            for kind, inherent, least in [row.split("\t")]
        }
        self.durations = _numbers(constant("voice.durations"))
        self.intonation = _numbers(constant("voice.intonation"))
        self.tunes = {name: row.split("\t") for name, row in pairs(constant("voice.tunes")).items()}
        self.shape = lru_cache(SHAPES_KEPT)(self._shape)
        self.words = lru_cache(4 * SHAPES_KEPT)(self._words)

    def _shape(self, stress: str, phones: tuple[Segment, ...]) -> StressShape:
        vowels = (index for index, phone in enumerate(phones) if phone.kind == VOWEL)
        ipa = stress + "".join(phone.ipa for phone in phones)
        return StressShape(ipa, stress, phones, next(vowels, len(phones) - 1))

    def joined(self, first: StressShape, second: StressShape) -> StressShape:
        return self.shape(first.stress or second.stress, first.phones + second.phones)

    def _words(self, syllables: str) -> tuple[SpokenWord, ...]:
        """Cut a token's `syllables` field. Consonants that start no legal onset join the vowel."""
        words = []
        for word in syllables.split():
            shapes: list[StressShape] = []
            for piece in filter(None, word.split(".")):
                bare = piece.lstrip(STRESS_MARKS)
                phones = tuple(self._segments[ipa] for ipa in bare.split("-")[:-1])
                shape = self.shape(piece.removesuffix(bare), phones)
                if shapes and not (shapes[-1].has_vowel and shape.has_vowel):
                    shape = self.joined(shapes.pop(), shape)
                shapes.append(shape)
            words.append(tuple(shapes))
        return tuple(words)


def _numbers(table: str) -> Mapping[str, float]:
    return {name: float(value) for name, value in pairs(table).items()}
