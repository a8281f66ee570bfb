"""The open classes: every form of the verbs, nouns, adjectives, adverbs and proper names."""

import gc
from collections.abc import Iterator
from itertools import chain

from fst.fr.words import categories
from fst.fr.words.conjugation import conjugations
from fst.fr.words.declension import declensions
from fst.fr.words.reading import Reading
from fst.tables import Row, read_table

USES = ("transitive", "intransitive", "pronominal")
GENDERS = ("m", "f", "_")
AUXILIARIES = ("être", "avoir")
NON_FINITE = {"infinitive": categories.INFINITIVE, "participle": categories.PARTICIPLE}

Frequencies = dict[str, dict[str, float]]
Entries = Iterator[tuple[str, Reading]]


def frequencies() -> Frequencies:
    """Occurrences per million words by UPOS, then by form. Function words are there too."""
    found: Frequencies = {}
    for row in _rows("frequencies", "upos", "per-million", "forms"):
        try:
            frequency = float(row["per-million"])
        except ValueError:
            raise row.error(f"{row['per-million']!r} is not a number") from None
        found.setdefault(row["upos"], {}).update(dict.fromkeys(row["forms"].split(), frequency))
    return found


def open_readings() -> dict[str, tuple[Reading, ...]]:
    """Each form's readings. Forms are in lower case, those of proper names too."""
    counts = frequencies()
    found: dict[str, tuple[Reading, ...]] = {}
    collecting = gc.isenabled()
    gc.disable()  # Scanning half a million new tuples for cycles would triple the time.
    try:
        for form, reading in chain(
            verbs(counts), nouns(counts), adjectives(counts), adverbs(counts), names()
        ):
            found[form] = (*found.get(form, ()), reading)
    finally:
        if collecting:
            gc.enable()
    return found


def verbs(counts: Frequencies) -> Entries:
    """`être` and `avoir` get each reading twice, as VERB and as AUX."""
    paradigms = conjugations()
    for row in _rows("verbs", "lemma", "paradigm", "use"):
        lemma, use = row["lemma"], row.one_of("use", USES)
        forms = paradigms[row.one_of("paradigm", paradigms)].forms(lemma)
        if not forms:
            raise row.error(f"{lemma} does not end like {row['paradigm']}")
        intransitive = use != "transitive"
        kind = "pronominal" if use == "pronominal" else ""
        uses = [("VERB", categories.VERB)]
        if lemma in AUXILIARIES:
            uses.append(("AUX", categories.AUXILIARY))
        for upos, finite in uses:
            count = counts[upos].get
            for form, (mood, tense, person, number, gender) in forms:
                category = NON_FINITE.get(mood, finite)
                features = (gender, number, person, mood, tense, intransitive)
                yield form, Reading(lemma, upos, category, *features, count(form, 0.0), kind)


def nouns(counts: Frequencies) -> Entries:
    return _declined("nouns", "NOUN", categories.NOUN, counts)


def adjectives(counts: Frequencies) -> Entries:
    return _declined("adjectives", "ADJ", categories.ADJECTIVE, counts)


def adverbs(counts: Frequencies) -> Entries:
    for row in _rows("adverbs", "form"):
        form = row["form"]
        yield form, Reading(form, "ADV", categories.ADVERB, frequency=counts["ADV"].get(form, 0.0))


def names() -> Entries:
    for row in _rows("names", "name", "kind", "gender"):
        name, gender = row["name"], row.one_of("gender", GENDERS).strip("_")
        yield name.lower(), Reading(name, "PROPN", categories.NOUN, gender, kind=row["kind"])


def _declined(table: str, upos: str, category: str, counts: Frequencies) -> Entries:
    paradigms = declensions()
    for row in _rows(table, "lemma", "paradigm", "gender"):
        lemma, paradigm = row["lemma"], paradigms[row.one_of("paradigm", paradigms)]
        forms = paradigm.forms(lemma, row.one_of("gender", GENDERS).strip("_"))
        if not forms:
            raise row.error(f"{lemma} does not end like {paradigm.name}")
        for form, gender, number in forms:
            frequency = counts[upos].get(form, 0.0)
            yield form, Reading(lemma, upos, category, gender, number, frequency=frequency)


def _rows(table: str, *columns: str) -> list[Row]:
    return read_table(f"fr/words/open/{table}.tsv", columns)
