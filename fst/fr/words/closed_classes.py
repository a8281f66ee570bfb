"""The closed classes. Nothing here reads the large tables, so an edit rebuilds quickly."""

from fst.fr.words.categories import CATEGORIES
from fst.fr.words.reading import Reading
from fst.tables import read_table

FEATURES = {"gender": ("m", "f", "_"), "number": ("s", "p", "_"), "person": ("1", "2", "3", "_")}
UPOS_OF_TABLE = {
    "prepositions": "ADP",
    "coordinators": "CCONJ",
    "subordinators": "SCONJ",
    "adverbs": "ADV",
    "determiners": "DET",
    "pronouns": "PRON",
    "numerals": "NUM",
    "presentatives": "VERB",
    "interjections": "INTJ",
}


def closed_readings() -> dict[str, tuple[Reading, ...]]:
    """Each function word's readings. The lemma is the form itself, and the frequency is 0."""
    found: dict[str, tuple[Reading, ...]] = {}
    for table, upos in UPOS_OF_TABLE.items():
        for row in read_table(
            f"fr/words/closed/{table}.tsv", ("forms", "category", "kind", *FEATURES)
        ):
            category, kind = row.one_of("category", CATEGORIES), row["kind"]
            gender, number, person = (row.one_of(*each).strip("_") for each in FEATURES.items())
            for form in row["forms"].split():
                reading = Reading(form, upos, category, gender, number, person, kind=kind)
                found[form] = (*found.get(form, ()), reading)
    return found
