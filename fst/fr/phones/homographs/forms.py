"""The spellings that have two readings, and their families."""

from typing import NamedTuple

from fst.cache import cached, once
from fst.fr.phones.alphabet import SECOND, VERB, WORD
from fst.fr.phones.exceptions import homograph_rows
from fst.fr.words.open_classes import open_readings
from fst.lookups import lookup
from fst.stages import stage
from fst.tables import read_table
from fst.tiers import NULL, TEXT, Tier

# Of a hundred occurrences, how many training gives to the other reading.
SHARES = {"seldom": 2, "sometimes": 25, "often": 50, "mostly": 85, "nearly-always": 96}
# The letter-to-sound rules read these endings by category.
ENDINGS = ("ent", "tions")


class Family(NamedTuple):
    group: str
    size: int
    word_stand_ins: list[str]
    other_stand_ins: list[str]
    word_topics: list[str]
    other_topics: list[str]


class Homograph(NamedTuple):
    """`other` is the reading that is not `WORD`. Rules settle a homograph with no `family`."""

    family: str
    frequency: str
    other: str


@once
def families() -> dict[str, Family]:
    lists = Family._fields[2:]
    rows = read_table("fr/phones/homographs/families.tsv", ["family", "group", "size"], lists)
    return {
        row["family"]: Family(
            row["group"], row.integer("size"), *(row[name].strip(NULL).split() for name in lists)
        )
        for row in rows
    }


@once
def homographs() -> dict[str, Homograph]:
    return {
        row["form"]: Homograph(
            row.one_of("family", (NULL, *families())),
            row.one_of("other", SHARES),
            VERB if row[SECOND] == NULL else SECOND,
        )
        for row in homograph_rows()
    }


def form_tier(key: Tier) -> Tier:
    """A homograph's label reads `er often verb`."""
    return lookup("homograph.form", key, {f: " ".join(h) for f, h in homographs().items()}, NULL)


def parse_form(label: str) -> Homograph:
    return Homograph(NULL, NULL, NULL) if label == NULL else Homograph(*label.split())


def only_reading(key: Tier) -> Tier:
    """The reading of a word in -ent or -tions that the word lists give in one category."""
    return stage("homograph.only", "word", _only_reading_machine(), [key], (NULL, VERB, WORD))


@cached
def _only_reading_machine() -> bytes:
    kinds = {
        form: {VERB if each.mood else WORD for each in readings if each.upos != "PROPN"}
        for form, readings in open_readings().items()
        if form.endswith(ENDINGS)
    }
    only = {form: min(found) for form, found in kinds.items() if len(found) == 1}
    return lookup("homograph.only", TEXT, only, NULL, (NULL, VERB, WORD)).parts[0].machine
