"""What a user can choose, and the limits of each choice."""

from dataclasses import dataclass

from troncon.engines import LIAISON_STYLES
from troncon.errors import ArchiveError, Error
from troncon.prosody.stress_voice import StressVoice
from troncon.prosody.voice import Voice

CHOICES = {
    "melody": ("limsi", "fipsvox"),
    "phrasing": ("grammar", "fipsvox", "bachenko"),
    "liaison": LIAISON_STYLES,
}
NORMAL_PITCH = 110.0
LIMITS = {
    "rate": (0.25, 4.0, "a factor on the normal speed"),
    "pitch": (60.0, 400.0, "the middle of the voice, in Hz"),
    "range": (0.0, 3.0, "a factor on every pitch interval"),
}


@dataclass(frozen=True, slots=True)
class Settings:
    """How to speak. A value out of bounds is an Error."""

    melody: str = "limsi"
    phrasing: str = "grammar"
    liaison: str = "standard"
    rate: float = 1.0
    pitch: float = NORMAL_PITCH
    range: float = 1.0
    ssml_voice: str | None = None

    def __post_init__(self) -> None:
        for name, known in CHOICES.items():
            if getattr(self, name) not in known:
                raise Error(f"{name} is {getattr(self, name)!r}: use {', '.join(known)}")
        for name, (least, most, meaning) in LIMITS.items():
            if not least <= (value := getattr(self, name)) <= most:
                raise Error(f"{name} must be from {least:g} to {most:g} ({meaning}), not {value:g}")


@dataclass(frozen=True, slots=True)
class Speaker:
    """What a format needs beside the utterances.

    A grammar with phones has a `voice`, or a `stress_voice` if its words have a stress.
    """

    grammar: str
    language: str  # a BCP 47 tag
    espeak: str  # the name of espeak-ng's voice
    settings: Settings
    voice: Voice | None
    stress_voice: StressVoice | None = None

    @property
    def by_phrases(self) -> bool:
        """Whether utterances have word-level prosody, which SSML and `speak` then follow."""
        return self.voice is None

    def require_phones(self, purpose: str) -> None:
        if self.stress_voice is None:
            self.phones(purpose)

    def phones(self, purpose: str) -> Voice:
        if self.voice is None:
            raise ArchiveError(
                f"the grammar {self.grammar} has no phones, and {purpose} needs them: "
                "use jsonl, ssml, svg or png"
            )
        return self.voice
