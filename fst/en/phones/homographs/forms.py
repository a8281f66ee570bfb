"""The homographs' table, with the forms in -s that follow from it."""

from typing import NamedTuple

from fst.cache import once
from fst.en.phones.sounds import plural_after, sounds_in
from fst.en.words.inflection import with_s
from fst.tables import read_table
from fst.tiers import NULL

# Readings that have a form in -s. `reads` is never a past, nor `minutes` an adjective.
INFLECTED = (NULL, "verb", "quarrel", "patient", "fish")


class Homograph(NamedTuple):
    word: str  # The form without its -s, whose weights it shares.
    sounds: dict[str, list[str]]  # By reading.


@once
def homographs() -> dict[str, Homograph]:
    listed: dict[str, Homograph] = {}
    for row in read_table("en/phones/homographs/readings.tsv", ["word", "reading", "phones"]):
        sounds = listed.setdefault(row["word"], Homograph(row["word"], {})).sounds
        if not sounds and row["reading"] != NULL:
            raise row.error(f"the first row of {row['word']} must give its usual reading, {NULL}")
        sounds[row["reading"]] = sounds_in(row)
    derived = {}
    for word, (_, sounds) in listed.items():
        in_s = {
            name: each + plural_after(each[-1])
            for name, each in sounds.items()
            if name in INFLECTED
        }
        if len(in_s) > 1:
            derived[with_s(word)] = Homograph(word, in_s)
    return derived | listed
