"""The four accent types: none, final low, final high and focus."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from troncon.prosody.skeleton import FULL, LIGHT, MAJOR, NONE, TERMINAL, Skeleton, Word, groups

LOW, HIGH, FOCUS = "low", "high", "focus"
# Values of the `emphasis` cue.
CLEFT, TOPIC, ASIDE = "cleft", "topic", "aside"
LONGEST_UNACCENTED_RUN = 4


class Accent(NamedTuple):
    tone: str
    boundary: int  # the strength of the one that it precedes
    initial: bool = False


Accents = Mapping[int, Accent]


def place_accents(skeleton: Skeleton) -> Accents:
    accents = {**accent_group_ends(skeleton), **accent_focus(skeleton)}
    return break_long_runs(avoid_clashes(accents), skeleton.words)


def accent_group_ends(skeleton: Skeleton) -> Accents:
    """A group ends high if the sentence goes on or asks, and low if it states or is an aside."""
    cues = skeleton.cues
    accents = {}
    for words, strength in groups(skeleton):
        word = words[-1]
        if strength == TERMINAL:
            high = cues.question and word is skeleton.words[-1]
        else:
            high = cues.emphasis[word.token] != ASIDE or strength < MAJOR
        accents[word.last] = Accent(HIGH if high else LOW, strength)
    return accents


def accent_focus(skeleton: Skeleton) -> Accents:
    """The last syllable of a cleft or dislocated element takes the focus accent."""
    emphasis = skeleton.cues.emphasis
    return {
        word.last: Accent(FOCUS, max(skeleton.boundaries[word.last : following.first]))
        for word, following in pairwise(skeleton.words)
        if emphasis[word.token] in (CLEFT, TOPIC)
        and emphasis[following.token] != emphasis[word.token]
    }


def avoid_clashes(accents: Accents) -> Accents:
    """Of two accents on adjacent syllables with no pause, the weaker goes, or else the first."""

    def force(accent: Accent) -> tuple[bool, bool, int]:
        return accent.boundary >= MAJOR, accent.tone == FOCUS, accent.boundary

    kept: dict[int, Accent] = {}
    for syllable, accent in sorted(accents.items()):
        previous = kept.get(syllable - 1)
        if previous and previous.boundary < MAJOR and (previous.tone, accent.tone) != (FOCUS, LOW):
            if force(previous) > force(accent):
                continue
            del kept[syllable - 1]
        kept[syllable] = accent
    return kept


def break_long_runs(accents: Accents, words: Sequence[Word]) -> Accents:
    """Accent the middle of a long unaccented run: the end of a content word, or else its start."""
    ends = {word.last for word in words if word.weight == FULL}
    others = {word.first: word.first < word.last for word in words if word.weight in (FULL, LIGHT)}
    added = dict(accents)
    runs = list(pairwise([-1, *sorted(accents)]))
    while runs:
        before, after = runs.pop()
        if after - before - 1 <= LONGEST_UNACCENTED_RUN:
            continue
        free = range(before + 2 if before >= 0 else 0, after - 1)
        if places := [s for s in free if s in ends] or [s for s in free if s in others]:
            place = min(places, key=lambda syllable: abs(2 * syllable - before - after))
            added[place] = Accent(HIGH, NONE, initial=place not in ends and others[place])
            runs += [(before, place), (place, after)]
    return added
