"""Maps a treebank's tags to the chunker's categories, for `troncon evaluate`.

The caller supplies the fields `reference_upos` and `reference_verb_form` (the Universal
Dependencies feature VerbForm), and reads `reference_category`. The field `chunk_class` reduces a
category to the fifteen classes in which the paper counts chunk types (section 4.1).
"""

from fst.ambiguity import ambiguity_class, readings
from fst.fields import UPOS, Fields
from fst.fr.words import categories as c
from fst.fr.words.closed_classes import closed_readings
from fst.lookups import lookup
from fst.stages import table
from fst.tiers import NULL

VERB_FORMS = (NULL, "Fin", "Inf", "Part")
NON_FINITE = {"Inf": c.INFINITIVE, "Part": c.PARTICIPLE}
CATEGORIES_OF_UPOS = {
    "ADJ": [c.ADJECTIVE],
    "ADP": [c.PREPOSITION],
    "ADV": [c.ADVERB],
    "AUX": [c.AUXILIARY],
    "CCONJ": [c.COORDINATOR],
    "DET": [c.DETERMINER],
    "INTJ": [c.INTERJECTION],
    "NUM": [c.NUMERAL],
    "PART": [c.ADVERB],
    "PRON": [c.PRONOUN],
    "PUNCT": list(c.PUNCTUATION),
    "SCONJ": [c.SUBORDINATOR],
    "VERB": [c.VERB],
}
CHUNK_CLASSES = {
    **dict.fromkeys((c.NUMERAL, c.INTERJECTION), c.NOUN),
    **dict.fromkeys(c.PERSONAL_PRONOUNS, c.PRONOUN),
    c.RELATIVE: c.SUBORDINATOR,
    **dict.fromkeys((c.OPENING_BRACKET, c.CLOSING_BRACKET), c.WEAK_PUNCTUATION),
    **dict.fromkeys((c.OPENING_QUOTE, c.CLOSING_QUOTE), NULL),
}


def reference_categories(fields: Fields) -> Fields:
    key = fields["key"]
    upos = lookup("reference.upos", key, {}, NULL, (NULL, *UPOS))
    verb_form = lookup("reference.verb_form", key, {}, NULL, VERB_FORMS)
    word = lookup("reference.word", key, _function_words(), NULL)
    options = table("reference.options", [word, upos], _options)
    category = table(
        "reference.category", [options, fields["category"], verb_form], _choose, c.CATEGORIES
    )
    return {
        "reference_upos": upos,
        "reference_verb_form": verb_form,
        "reference_category": category,
        "chunk_class": table("reference.chunk_class", [fields["category"]], _chunk_class),
    }


def _function_words() -> dict[str, str]:
    """Each word's readings, such as `DET:determiner|PRON:object-pronoun`."""
    entries = {}
    for form, found in closed_readings().items():
        label = ambiguity_class(f"{reading.upos}:{reading.category}" for reading in found)
        entries[form] = entries[f"-{form}"] = entries[f"-t-{form}"] = label
        if any(reading.kind == "deictic" for reading in found):
            entries[f"-{form}"] = f"ADV:{c.ADJECTIVE}|ADV:{c.ADVERB}"
    return entries


def _options(word: str, upos: str) -> str:
    """The categories that the reference tag leaves open for this word."""
    pairs = [reading.partition(":") for reading in readings(word) if word != NULL]
    own = [category for tag, _, category in pairs if tag == upos]
    return ambiguity_class(own or CATEGORIES_OF_UPOS.get(upos, [c.NOUN]))


def _choose(options: str, tagged: str, verb_form: str) -> str:
    """Where UPOS is too coarse, as for the two sides of a quote, the tagger's choice stands."""
    if options in (c.VERB, c.AUXILIARY):
        unstated = tagged if verb_form == NULL and tagged in NON_FINITE.values() else options
        return NON_FINITE.get(verb_form, unstated)
    return tagged if tagged in readings(options) else readings(options)[0]


def _chunk_class(category: str) -> str:
    return CHUNK_CLASSES.get(category, category)
