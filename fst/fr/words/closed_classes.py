"""The closed classes. Nothing here reads the large tables, so an edit rebuilds quickly."""

from fst.fr.words.reading import Reading
from fst.fr.words.rows import rows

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
        for forms, category, kind, *features in rows(f"closed/{table}.tsv"):
            gender, number, person = (feature.strip("_") for feature in features)
            for form in forms.split():
                reading = Reading(form, upos, category, gender, number, person, kind=kind)
                found[form] = (*found.get(form, ()), reading)
    return found
