"""Lengths in syllables: of a word, of a phrase, and of the stretch between punctuation marks."""

from bisect import bisect_right

from fst.en.tokens.shapes import PAUSING_SIGNS
from fst.machines import Arc, from_arcs
from fst.stages import scan, table, word_stage
from fst.strings import NUL
from fst.tiers import NULL, Tier

MOST_SYLLABLES = 4
LONGEST_STRETCH = 22
LONGEST_PHRASE = 7
STRETCH_BANDS = (0, 1, 2, 3, 4, 6, 8, 11, 15, LONGEST_STRETCH)
PHRASE_BANDS = (0, 1, 2, 3, 5, LONGEST_PHRASE)
MARK = "mark"  # The weight of punctuation that ends a stretch.


def band(length: int, bands: tuple[int, ...]) -> int:
    """The start of the band that a length falls in."""
    return bands[bisect_right(bands, length) - 1]


def syllables(key: Tier, sign: Tier) -> Tier:
    """A word's syllables, guessed from its spelling, or `MARK`."""
    counts = [str(count) for count in range(1, MOST_SYLLABLES + 1)]
    vowels = word_stage("vowel_groups", from_arcs(*_vowel_counter()), [key], counts)

    def weight(count: str, role: str) -> str:
        return count if role == NULL else MARK if role in PAUSING_SIGNS else "0"

    return table("syllables", [vowels, sign], weight, ["0", *counts, MARK])


def _vowel_counter() -> tuple[list[Arc], list[int]]:
    """Counts groups of vowels and digits. The e of a final -e, -es or -ed is taken as silent."""
    places = ("consonant", "vowel", "e", "e and ending")
    states = [(count, place) for count in range(MOST_SYLLABLES + 2) for place in places]
    end = len(states)
    arcs: list[Arc] = []
    for number, (count, place) in enumerate(states):
        for byte in range(1, NUL + 1):
            letter, more = chr(byte), min(count + 1, MOST_SYLLABLES + 1)
            if letter in "0123456789":
                target = (more, "consonant")
            elif letter not in "aeiouy":
                target = (count, "e and ending" if place == "e" and letter in "ds" else "consonant")
            elif place in ("vowel", "e"):
                target = (count, "vowel")
            else:
                target = (more, "e" if letter == "e" else "vowel")
            arcs.append((number, byte, 0, 0, states.index(target)))
        sounded = count - place.startswith("e")
        arcs.append((number, 0, min(max(sounded, 1), MOST_SYLLABLES), 0, end))
    return arcs, [end]


def lengths_before(weight: Tier, edge: Tier) -> Tier:
    """`stretch phrase`: the syllables since the last mark and since the phrase began, in bands."""

    def step(state: tuple[int, int], count: str, place: str) -> tuple[tuple[int, int], str]:
        if count == MARK:
            return (0, 0), _label(state)
        reached = _longer((state[0], 0 if place == "first" else state[1]), count)
        return reached, _label(reached)

    return scan("lengths_before", [weight, edge], step, (0, 0))


def lengths_after(weight: Tier, edge: Tier) -> Tier:
    """`stretch phrase`: the syllables after the token, to the next mark and to a phrase's end."""

    def step(
        state: tuple[int, int, bool], count: str, place: str
    ) -> tuple[tuple[int, int, bool], str]:
        stretch, phrase, complete = state
        if count == MARK:
            return (0, 0, False), _label((stretch, phrase))
        reached = _longer((stretch, 0 if complete else phrase), count)
        return (*reached, place == "first"), _label((stretch, phrase))

    return scan("lengths_after", [weight, edge], step, (0, 0, False), backward=True)


def _longer(lengths: tuple[int, int], count: str) -> tuple[int, int]:
    stretch, phrase = (length + int(count) for length in lengths)
    return min(stretch, LONGEST_STRETCH), min(phrase, LONGEST_PHRASE)


def _label(state: tuple[int, int]) -> str:
    return f"{band(state[0], STRETCH_BANDS)} {band(state[1], PHRASE_BANDS)}"
