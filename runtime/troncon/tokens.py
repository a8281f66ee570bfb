"""The smallest result of the Python API."""

from dataclasses import dataclass
from itertools import zip_longest
from typing import Any


def unpickle(instance: Any, state: list[object]) -> None:
    """The fields that a pickle of an earlier release lacks are None."""
    for name, value in zip_longest(instance.__match_args__, state):
        object.__setattr__(instance, name, value)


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


# Some releases of Python 3.11 would replace one that stood in the class.
Token.__setstate__ = unpickle  # type: ignore[attr-defined]
