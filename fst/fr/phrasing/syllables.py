"""Counts a word's syllables from its spelling, which is near enough for rhythm and needs no phones.

A group of vowels is a syllable, except a final mute `e` or `es`: `politiques` has 3.
"""

from typing import NamedTuple

import pynini

from fst.cache import cached
from fst.fields import Fields
from fst.fr.tokens.shapes import PUNCTUATION
from fst.machines import Arc, from_arcs, minimized
from fst.stages import table, word_stage
from fst.strings import NUL
from fst.tiers import Tier

MOST_SYLLABLES = 6
COUNTS = tuple(str(count) for count in range(MOST_SYLLABLES + 1))

VOWELS = "aeiouyàâäéèêëîïôöùûü"
# An accented letter is two bytes, of which the second tells it from the others.
LETTERS = {letter.encode()[-1]: letter for letter in f"{VOWELS}qs0123456789"}
ACCENT_PREFIX = "é".encode()[0]
SYLLABLES_PER_DIGIT = 1.5

# What is said at greater length than its vowels show: `SNCF`, `%`, `XIV`.
FEWEST_BY_SHAPE = {"capitals": 3, "initials": 2, "unit": 2, "symbol": 2, "roman": 2, "letter": 1}


class _Count(NamedTuple):
    syllables: float
    last: str  # consonant, q, vowel, é, or the `e` or `es` that is mute if the word ends there


def syllable_counts(fields: Fields) -> Tier:
    vowels = word_stage("phrasing.vowels", _counter(), [fields["key"]], COUNTS)
    return table("phrasing.syllables", [fields["shape"], vowels], _by_shape, COUNTS)


def _by_shape(shape: str, count: str) -> str:
    return "0" if shape in PUNCTUATION else str(max(int(count), FEWEST_BY_SHAPE.get(shape, 0)))


def _after(count: _Count, letter: str) -> _Count:
    syllables, last = count
    if letter.isdigit():
        return _Count(syllables + SYLLABLES_PER_DIGIT, "consonant")
    if (last, letter) in (("q", "u"), ("e", "s")):
        return _Count(syllables, "es" if letter == "s" else "consonant")
    if not letter or letter not in VOWELS:
        return _Count(syllables, "q" if letter == "q" else "consonant")
    hiatus = letter in "ëï" or last == "é"
    if last in ("vowel", "e") and not hiatus:
        return _Count(syllables, "é" if letter == "é" else "vowel")
    may_be_mute = letter == "e" and syllables > 0
    return _Count(syllables + 1, letter if may_be_mute or letter == "é" else "vowel")


@cached
def _counter() -> pynini.Fst:
    end = _Count(0, "end")
    states = [_Count(0, "consonant"), end]
    arcs: list[Arc] = []
    for source, count in enumerate(states):
        if count == end:
            continue
        total = min(int(count.syllables) - (count.last in ("e", "es")), MOST_SYLLABLES)
        arcs.append((source, 0, total + 1, 0, states.index(end)))
        for byte in range(1, NUL + 1):
            target = count if byte == ACCENT_PREFIX else _after(count, LETTERS.get(byte, ""))
            target = target._replace(syllables=min(target.syllables, MOST_SYLLABLES + 1))
            if target not in states:
                states.append(target)
            arcs.append((source, byte, 0, 0, states.index(target)))
    return minimized(from_arcs(arcs, [states.index(end)]))
