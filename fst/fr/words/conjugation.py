"""Verb paradigms: every form of a verb from its infinitive and a few principal parts."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from fst.cache import once
from fst.tables import Row, read_table

COLUMNS = ("name", "ending", "present", "future", "past", "participle", "exceptions")
EXCEPTIONS = (
    "imperative",
    "imperfect",
    "subjunctive",
    "gerund",
    "masculine",
    "infinitive",
    "persons",
)
PERSONS_OF_TENSE = {"present": 6, "subjunctive": 6, "imperative": 3}

PERSONS = ("1s", "2s", "3s", "1p", "2p", "3p")
IMPERFECT = ("ais", "ais", "ait", "ions", "iez", "aient")
FUTURE = ("ai", "as", "a", "ons", "ez", "ont")
CONSONANTS = "((?:[gq]u|[^aeéèêiou])+)"
CIRCUMFLEX = str.maketrans("aiu", "âîû")

Variants = list[str]


class Cell(NamedTuple):
    """A place in a conjugation. An empty string is a feature that does not apply."""

    mood: str
    tense: str = ""
    person: str = ""
    number: str = ""
    gender: str = ""


@dataclass(frozen=True)
class Conjugation:
    name: str
    infinitive: re.Pattern[str]
    endings: tuple[tuple[str, Cell], ...]

    def forms(self, lemma: str) -> list[tuple[str, Cell]]:
        """`lever` gives `lève`, `levons`…; an infinitive of another shape gives nothing."""
        found = self.infinitive.fullmatch(lemma)
        if not found:
            return []
        stem, *consonants = found.groups()
        if consonants:
            return [(stem + end.replace("*", consonants[0]), cell) for end, cell in self.endings]
        return [(stem + ending, cell) for ending, cell in self.endings]


@once
def conjugations() -> dict[str, Conjugation]:
    rows = read_table("fr/words/verb_paradigms.tsv", COLUMNS)
    return {row["name"]: _conjugation(row) for row in rows}


def _exceptions(row: Row) -> dict[str, str]:
    """The last column by name, once every list of forms is known to have the right length."""
    items = [item.partition("=") for item in row["exceptions"].split("; ") if item != "_"]
    given = {name: value for name, _, value in items}
    for name, value in given.items():
        if name not in EXCEPTIONS or not value:
            raise row.error(f"an exception is NAME=VALUE, with a name out of {EXCEPTIONS}")
    for name, value in (given | {"present": row["present"]}).items():
        if name in PERSONS_OF_TENSE and len(value.split()) != PERSONS_OF_TENSE[name]:
            raise row.error(f"the {name} needs {PERSONS_OF_TENSE[name]} forms")
    return given


def _conjugation(row: Row) -> Conjugation:
    name, ending, present, future, past, participle, _ = row.cells
    given = _exceptions(row)
    persons = given.get("persons", "").split() or PERSONS
    finite = [
        (variant, Cell(mood, tense, person[0], person[1]))
        for mood, tense, cells in _finite_tenses(_cells(present), future, past, given)
        for person, variants in zip(PERSONS, cells, strict=True)
        for variant in variants
        if person in persons
    ]
    infinitive = [(end, Cell("infinitive")) for end in _variants(given.get("infinitive", ending))]
    gerund = _variants(given.get("gerund", "-")) or _replace(_cells(present)[3], "ons", "ant")
    participles = [
        *((variant, Cell("participle", "present")) for variant in gerund),
        *_past_participles(participle, given.get("masculine", participle)),
    ]
    pattern = re.compile("(.*?)" + re.escape(ending.strip("_")).replace(r"\*", CONSONANTS))
    return Conjugation(name, pattern, (*infinitive, *finite, *participles))


def _finite_tenses(
    present: list[Variants], future: str, past: str, given: dict[str, str]
) -> Iterator[tuple[str, str, list[Variants]]]:
    weak = _variants(given.get("imperfect", "-")) or _replace(present[3], "ons", "")
    imperfect = _conjugate(weak, IMPERFECT)
    strong = _conjugate(_replace(present[5], "ent", ""), ("e", "es", "e", "ent"))
    subjunctive = [*strong[:3], *imperfect[3:5], strong[3]]
    singular = [end.removesuffix("s") if end.endswith("es") else end for end in present[1]]
    imperative = [singular, present[3], present[4]]
    if "subjunctive" in given:
        subjunctive = _cells(given["subjunctive"])
    if "imperative" in given:
        imperative = _cells(given["imperative"])
    yield "indicative", "present", present
    yield "indicative", "imperfect", imperfect
    yield "indicative", "future", _conjugate(_variants(future), FUTURE)
    yield "conditional", "present", _conjugate(_variants(future), IMPERFECT)
    yield "subjunctive", "present", subjunctive
    yield "imperative", "present", [[], imperative[0], [], imperative[1], imperative[2], []]
    if past != "-":
        simple, imperfect_subjunctive = _past_tenses(past)
        yield "indicative", "past", [[ending] for ending in simple]
        yield "subjunctive", "imperfect", [[ending] for ending in imperfect_subjunctive]


def _past_tenses(stem: str) -> tuple[list[str], list[str]]:
    """The simple past and the imperfect subjunctive."""
    long = re.sub(r"[aiu](?=n?$)", lambda vowel: vowel[0].translate(CIRCUMFLEX), stem)
    if stem.endswith("a"):
        simple = [stem + "i", stem + "s", stem, long + "mes", long + "tes"]
        simple.append(_attach(stem[:-1], "èrent"))
    else:
        simple = [stem + "s", stem + "s", stem + "t", long + "mes", long + "tes", stem + "rent"]
    subjunctive = [stem + "sse", stem + "sses", long + "t"]
    return simple, [*subjunctive, stem + "ssions", stem + "ssiez", stem + "ssent"]


def _past_participles(stem: str, masculine: str) -> Iterator[tuple[str, Cell]]:
    for variant in _variants(masculine):
        yield variant, Cell("participle", "past", "", "s", "m")
    for variant in _variants(stem):
        yield variant.removesuffix("s") + "s", Cell("participle", "past", "", "p", "m")
        yield variant + "e", Cell("participle", "past", "", "s", "f")
        yield variant + "es", Cell("participle", "past", "", "p", "f")


def _variants(cell: str) -> Variants:
    return [] if cell == "-" else [variant.strip("_") for variant in cell.split("/")]


def _cells(text: str) -> list[Variants]:
    return [_variants(cell) for cell in text.split()]


def _replace(variants: Variants, old: str, new: str) -> Variants:
    return [variant.removesuffix(old) + new for variant in variants if variant.endswith(old)]


def _conjugate(stems: Variants, endings: Sequence[str]) -> list[Variants]:
    return [[_attach(stem, ending) for stem in stems] for ending in endings]


def _attach(stem: str, ending: str) -> str:
    """`ç` and `ge` are only written before a back vowel: `plaçais` but `placions`."""
    if ending[0] in "eiè":
        stem = re.sub("ge$", "g", re.sub("ç$", "c", stem))
    return stem + ending
