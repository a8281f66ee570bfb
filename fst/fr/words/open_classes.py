"""The open classes: every form of the verbs, nouns, adjectives, adverbs and proper names."""

import gc
from collections.abc import Iterator
from itertools import chain

from fst.fr import categories
from fst.fr.words.conjugation import conjugations
from fst.fr.words.declension import declensions
from fst.fr.words.reading import Reading
from fst.fr.words.rows import rows

AUXILIARIES = ("être", "avoir")
NON_FINITE = {"infinitive": categories.INFINITIVE, "participle": categories.PARTICIPLE}

Frequencies = dict[str, dict[str, float]]
Entries = Iterator[tuple[str, Reading]]


def frequencies() -> Frequencies:
    """Occurrences per million words by UPOS, then by form. Function words are there too."""
    found: Frequencies = {}
    for upos, frequency, forms in rows("open/frequencies.tsv"):
        found.setdefault(upos, {}).update(dict.fromkeys(forms.split(), float(frequency)))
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
    for lemma, paradigm, use in rows("open/verbs.tsv"):
        intransitive = use != "transitive"
        kind = "pronominal" if use == "pronominal" else ""
        uses = [("VERB", categories.VERB)]
        if lemma in AUXILIARIES:
            uses.append(("AUX", categories.AUXILIARY))
        for upos, finite in uses:
            count = counts[upos].get
            for form, (mood, tense, person, number, gender) in paradigms[paradigm].forms(lemma):
                category = NON_FINITE.get(mood, finite)
                features = (gender, number, person, mood, tense, intransitive)
                yield form, Reading(lemma, upos, category, *features, count(form, 0.0), kind)


def nouns(counts: Frequencies) -> Entries:
    return _declined("open/nouns.tsv", "NOUN", categories.NOUN, counts)


def adjectives(counts: Frequencies) -> Entries:
    return _declined("open/adjectives.tsv", "ADJ", categories.ADJECTIVE, counts)


def adverbs(counts: Frequencies) -> Entries:
    for (form,) in rows("open/adverbs.tsv"):
        yield form, Reading(form, "ADV", categories.ADVERB, frequency=counts["ADV"].get(form, 0.0))


def names() -> Entries:
    for name, kind, gender in rows("open/names.tsv"):
        yield name.lower(), Reading(name, "PROPN", categories.NOUN, gender.strip("_"), kind=kind)


def _declined(table: str, upos: str, category: str, counts: Frequencies) -> Entries:
    paradigms = declensions()
    for lemma, paradigm, own_gender in rows(table):
        for form, gender, number in paradigms[paradigm].forms(lemma, own_gender.strip("_")):
            frequency = counts[upos].get(form, 0.0)
            yield form, Reading(lemma, upos, category, gender, number, frequency=frequency)
