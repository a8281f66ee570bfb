"""The ordered rules that write each sound in a voice's symbols, and their two passes.

The backward pass replaces a sound by the list of its rules that fit what follows. The forward pass
takes the first of these that fits what came before.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from fst.cache import once
from fst.en.phones.joints import PAUSE
from fst.en.phones.sounds import SEAM, phone_of, sounds, stress_of
from fst.errors import GrammarError
from fst.tables import read_table
from fst.tiers import NULL

# What a rule can test: the vowel before, the sounds around, and the vowel after.
PLACES = ("earlier", "left", "right", "second", "later")
FIRST_CODE, LAST_CODE = 0x400, 0x7FF  # Two bytes each, and in no voice's alphabet.

Classes = frozenset[str]


def _is_beat(sound: str) -> bool:
    """Whether it counts as the vowel before or after. A seam hides the vowels beyond it."""
    return sound == SEAM or bool(stress_of(sound))


class Behind(NamedTuple):
    earlier: Classes
    left: Classes

    def past(self, sound: str) -> "Behind":
        earlier = classes_of(sound, "earlier") if _is_beat(sound) else self.earlier
        return Behind(earlier, classes_of(sound, "left"))


class Ahead(NamedTuple):
    right: Classes
    second: Classes
    later: Classes
    next_second: Classes  # What `second` will be, one sound further back.

    def past(self, sound: str) -> "Ahead":
        later = classes_of(sound, "later") if _is_beat(sound) else self.later
        return Ahead(
            classes_of(sound, "right"), self.next_second, later, classes_of(sound, "second")
        )


class SoundRule(NamedTuple):
    """A class for each of `PLACES`, or NULL, and the symbols."""

    earlier: str
    left: str
    right: str
    second: str
    later: str
    symbols: str


Choices = tuple[tuple[str, str, str], ...]  # The classes before a sound, and its symbols there.


@once
def class_members() -> dict[str, dict[str, list[str]]]:
    """The members of each class that may be tested in each place."""
    rows = read_table("en/phones/voices/classes.tsv", ["class", "members", "places"])
    return {
        place: {row["class"]: row["members"].split() for row in rows if place in row["places"]}
        for place in PLACES
    }


@once
def classes_of(neighbour: str, place: str) -> Classes:
    """NULL, which any neighbour has, and its classes."""
    names = {phone_of(neighbour), stress_of(neighbour)} if neighbour in sounds() else {neighbour}
    found = (name for name, members in class_members()[place].items() if names & set(members))
    return frozenset([NULL, *found])


def word_start() -> Behind:
    return Behind(classes_of(PAUSE, "earlier"), classes_of(PAUSE, "left"))


def word_end(following: str) -> Ahead:
    places = ("right", "second", "later", "second")
    return Ahead(*(classes_of(following, place) for place in places))


def surroundings(word: Sequence[str], following: str) -> Iterator[tuple[Classes, ...]]:
    """For each sound of a word, its classes in each of `PLACES`."""
    aheads, behind = [word_end(following)], word_start()
    for sound in word[:0:-1]:
        aheads.append(aheads[-1].past(sound))
    for sound in word:
        yield (*behind, *aheads.pop()[:3])
        behind = behind.past(sound)


def sound_rules(table: str) -> dict[str, list[SoundRule]]:
    found: dict[str, list[SoundRule]] = {sound: [] for sound in sounds()}
    for row in read_table(table, ["sound", *SoundRule._fields], ["example"]):
        tests = (row.one_of(place, [NULL, *class_members()[place]]) for place in PLACES)
        symbols = "" if row["symbols"] == NULL else row["symbols"]
        found[row.one_of("sound", found)].append(SoundRule._make([*tests, symbols]))
    for sound, rules in found.items():
        if not rules or set(rules[-1][: len(PLACES)]) != {NULL}:
            raise GrammarError(f"the last rule of {sound} must test nothing", f"lexicon/{table}")
    return found | {SEAM: [SoundRule(NULL, NULL, NULL, NULL, NULL, "")]}


class Passes:
    """The steps of both passes. The backward one gives out the codes that the other reads."""

    def __init__(self, rules: Mapping[str, Sequence[SoundRule]]) -> None:
        self._rules = rules
        self.codes: dict[tuple[str, Choices], str] = {}

    def look(self, ahead: Ahead, sound: str) -> tuple[str, Ahead]:
        choices = []
        for earlier, left, right, second, later, symbols in self._rules[sound]:
            if right in ahead.right and second in ahead.second and later in ahead.later:
                choices.append((earlier, left, symbols))
                if earlier == left == NULL:
                    break
        if FIRST_CODE + len(self.codes) > LAST_CODE:
            raise GrammarError("a voice's alphabet has too many rules")
        code = self.codes.setdefault((sound, tuple(choices)), chr(FIRST_CODE + len(self.codes)))
        return code, ahead.past(sound)

    @staticmethod
    def write(behind: Behind, sound: str, choices: Choices) -> tuple[str, Behind]:
        fitting = (each for each in choices if each[0] in behind.earlier and each[1] in behind.left)
        return next(fitting)[2], behind.past(sound)
