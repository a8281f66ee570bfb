"""The smallest result of the Python API."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Token:
    """A written word or mark. `start` and `end` count code points in its sentence's `text`."""

    text: str
    start: int
    end: int
    spoken: str | None
    tag: str | None
    upos: str | None
    sequence: str | None
    boundary: str | None
    ipa: str | None = None
    liaison: str | None = None
    plain: str | None = None  # as it is read, where markup makes that differ from `text`
