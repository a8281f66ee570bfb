"""Share a syllable's duration among its phones (FipsVox, section 4)."""

from functools import lru_cache
from typing import NamedTuple

from troncon.prosody.plan import Phone
from troncon.prosody.voice import Shape

AUDIBLE_MS = 25


class Timing(NamedTuple):
    """A syllable's phones with their durations, and no pitch yet."""

    phones: tuple[Phone, ...]
    nucleus: int
    vowel_start_ms: int
    vowel_ms: int
    total_ms: int


@lru_cache(16384)
def share(shape: Shape, ms: int, rate: float) -> Timing:
    """Move every phone from its mean by the same number of its deviations, then apply the rate."""
    stretch = (ms - shape.mean_ms) / sum(phone.deviation_ms for phone in shape.phones)
    lengths = [
        max(AUDIBLE_MS, round((phone.mean_ms + stretch * phone.deviation_ms) / rate))
        for phone in shape.phones
    ]
    phones = tuple(
        Phone(p.ipa, length, ()) for p, length in zip(shape.phones, lengths, strict=True)
    )
    nucleus = shape.nucleus
    return Timing(phones, nucleus, sum(lengths[:nucleus]), lengths[nucleus], sum(lengths))
