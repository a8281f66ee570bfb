"""Merge clitic groups into intonation groups of balanced length."""

import math
from collections.abc import Sequence

from troncon.prosody.fipsvox.tree import RANKS, Unit, clitic_groups, units
from troncon.prosody.skeleton import Cues
from troncon.prosody.voice import Voice

SYLLABLES_AT_NORMAL_RATE = 7  # section 4


def threshold(rate: float) -> float:
    """A group takes the same time at any rate, so a faster voice fits more syllables in one."""
    return SYLLABLES_AT_NORMAL_RATE * rate


def phrase(cues: Cues, voice: Voice, rate: float) -> list[str | None]:
    """The boundary after each token. Punctuation keeps its own, and so does the sentence's end."""
    sizes = [sum(part.has_vowel for part in voice.parts(text or "")) for text in cues.syllables]
    boundaries = [
        boundary if not spoken or boundary == "FT" else None
        for boundary, spoken in zip(cues.boundary, cues.syllables, strict=True)
    ]
    limit = threshold(rate)
    for stretch in clitic_groups(cues, sizes):
        found = units(stretch, limit)
        starts = balance(found, limit)
        loosest = max((found[start].rank for start in starts), default=0)
        for start in starts:
            strong = found[start].rank == loosest >= RANKS["relative"]
            boundaries[found[start - 1].last_token] = "FI" if strong else "fm"
    return boundaries


def joins_brother_and_uncle(first: Unit, last: Unit) -> bool:
    """Lonchamp's constraint: a group that starts inside a constituent does not run past its end."""
    return last.last_token > first.reach


def balance(found: Sequence[Unit], limit: float) -> list[int]:
    """The units that start a new group, in the most even partition that the constraint allows."""
    costs, starts = [0.0] + [math.inf] * len(found), [0] * (len(found) + 1)
    for end in range(1, len(found) + 1):
        size = 0
        for start in reversed(range(end)):
            size += found[start].syllables
            if start < end - 1 and size > limit:
                break
            cost = costs[start] + (size - limit) ** 2
            if cost <= costs[end] and not joins_brother_and_uncle(found[start], found[end - 1]):
                costs[end], starts[end] = cost, start
    chosen = [starts[-1]]
    while chosen[-1]:
        chosen.append(starts[chosen[-1]])
    return chosen[-2::-1]
