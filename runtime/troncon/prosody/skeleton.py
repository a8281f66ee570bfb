"""From a sentence's tokens to its syllables and words, which both melodies start from."""

from collections.abc import Sequence, Set
from dataclasses import dataclass
from typing import NamedTuple

from troncon.prosody.voice import SCHWA, Shape, Voice

NONE, MINOR, INTERMEDIATE, MAJOR, TERMINAL = range(5)
BOUNDARIES = (None, "fm", "FI", "FM", "FT")
STRENGTHS = {name: strength for strength, name in enumerate(BOUNDARIES)}
# Values of the `weight` cue. Any other marks a clitic.
FULL, LIGHT = "full", "light"


@dataclass(frozen=True, slots=True)
class Cues:
    """What the archive says of each token of a sentence."""

    syllables: Sequence[str | None]
    boundary: Sequence[str | None]
    liaison: Sequence[str | None]
    weight: Sequence[str | None]
    emphasis: Sequence[str | None]
    junction: Sequence[str | None]
    question: bool


class Word(NamedTuple):
    """A spoken word with a vowel. A number is one token and several words."""

    token: int
    first: int  # syllable
    last: int  # its last firm syllable: a final schwa does not count
    weight: str | None
    vowel_first: bool
    linked: bool  # whether a liaison or an elided word gives it an onset


@dataclass(frozen=True, slots=True)
class Skeleton:
    """`shapes`, `tokens` and `boundaries` have one item per syllable."""

    shapes: Sequence[Shape]
    tokens: Sequence[int]
    boundaries: Sequence[int]  # the strength of the boundary after the syllable
    clean_breaks: Set[int]  # syllables before a boundary that no consonant crosses
    words: Sequence[Word]
    phone_counts: Sequence[int]  # per token
    cues: Cues


def syllabify(cues: Cues, voice: Voice) -> Skeleton:
    """Join the tokens' parts into syllables, each of which belongs to the token of its vowel."""
    texts: list[str] = []
    tokens: list[int] = []
    boundaries: list[int] = []
    phone_counts: list[int] = []
    spans: list[list[int]] = []  # token, first syllable, last syllable, vowel first, linked
    clean_breaks: set[int] = set()
    last_vowel, linked = -1, False
    for token, (syllables, boundary) in enumerate(zip(cues.syllables, cues.boundary, strict=True)):
        count, new_word, vowel_first = 0, True, False
        for part in voice.parts(syllables or ""):
            count += part.length
            if part.opens_word:
                new_word, vowel_first = True, part.vowel_first
            taken = part.has_vowel and last_vowel == len(texts) - 1
            if part.opens_syllable or taken or not texts or boundaries[-1] >= MAJOR:
                texts.append(part.ipa)
                tokens.append(token)
                boundaries.append(NONE)
            else:
                texts[-1] += part.ipa
            if part.has_vowel:
                last_vowel = len(texts) - 1
                tokens[-1] = token
                if new_word:
                    spans.append([token, last_vowel, last_vowel, vowel_first, linked])
                    new_word = linked = False
                else:
                    spans[-1][2] = last_vowel
        phone_counts.append(count)
        if count:
            linked = new_word or bool(cues.liaison[token])
        if boundary and texts:
            strength = STRENGTHS[boundary]
            # An onset lent to the next word stays after the boundary, unless there is a pause.
            place = -1 if strength >= MAJOR else last_vowel
            boundaries[place] = max(boundaries[place], strength)
            if last_vowel == len(texts) - 1:
                clean_breaks.add(last_vowel)
    if boundaries:
        boundaries[-1] = TERMINAL
    shapes = [voice.shape(text) for text in texts]
    words = [
        Word(token, first, _firm(shapes, first, last), cues.weight[token], bool(bare), bool(onset))
        for token, first, last, bare, onset in spans
    ]
    return Skeleton(shapes, tokens, boundaries, clean_breaks, words, phone_counts, cues)


def _firm(shapes: Sequence[Shape], first: int, last: int) -> int:
    shape = shapes[last]
    return last - 1 if last > first and shape.phones[shape.nucleus].kind == SCHWA else last


def groups(skeleton: Skeleton) -> list[tuple[list[Word], int]]:
    """The words between one boundary and the next, each run with the strength that ends it."""
    found: list[tuple[list[Word], int]] = []
    words, boundaries = skeleton.words, skeleton.boundaries
    start = 0
    for index, word in enumerate(words, 1):
        end = words[index].first if index < len(words) else len(boundaries)
        if strength := max(boundaries[word.first : end]):
            found.append((list(words[start:index]), strength))
            start = index
    return found
