"""What a LIPSS part of speech is in Universal Dependencies, and for the LIMSI chunker."""

from fst.ambiguity import readings
from fst.fr.papers.lipss import readings as lipss
from fst.fr.words import categories

_PLAIN = {
    lipss.DETERMINER: ("DET", categories.DETERMINER),
    lipss.PREPOSITION: ("ADP", categories.PREPOSITION),
    lipss.COORDINATOR: ("CCONJ", categories.COORDINATOR),
    lipss.CONJUNCTION: ("SCONJ", categories.SUBORDINATOR),
    lipss.CLITIC: ("PRON", categories.OBJECT_PRONOUN),
    lipss.RELATIVE: ("PRON", categories.RELATIVE),
    lipss.PRONOUN: ("PRON", categories.PRONOUN),
    lipss.NUMBER: ("NUM", categories.NUMERAL),
    lipss.PROPER: ("PROPN", categories.NOUN),
    lipss.INTERJECTION: ("INTJ", categories.INTERJECTION),
    lipss.SYMBOL: ("SYM", categories.NOUN),
    lipss.PUNCTUATION: ("PUNCT", categories.WEAK_PUNCTUATION),
    lipss.NOUN: ("NOUN", categories.NOUN),
    lipss.ADJECTIVE: ("ADJ", categories.ADJECTIVE),
    lipss.ADVERB: ("ADV", categories.ADVERB),
    **dict.fromkeys(lipss.CONJUGATED, ("VERB", categories.VERB)),
    lipss.INFINITIVE: ("VERB", categories.INFINITIVE),
    lipss.PRESENT_PARTICIPLE: ("VERB", categories.PARTICIPLE),
    lipss.PAST_PARTICIPLE: ("VERB", categories.PARTICIPLE),
}

# By a word's usual category and a set that it is in.
_CATEGORY_IN_SET = {
    (categories.OBJECT_PRONOUN, "w(e)"): categories.NEGATION,
    (categories.OBJECT_PRONOUN, "subject"): categories.SUBJECT_PRONOUN,
    (categories.PRONOUN, "subject"): categories.SUBJECT_PRONOUN,
    (categories.PRONOUN, "stressed"): categories.STRESSED_PRONOUN,
    (categories.ADVERB, "negation"): categories.NEGATION,
    (categories.VERB, "forms-of-auxiliary"): categories.AUXILIARY,
    (categories.DETERMINER, "contracted-article"): categories.PREPOSITION,
}

_CATEGORY_OF_MARK = {
    **dict.fromkeys(
        ("full-stop", "question", "exclamation", "ellipsis"), categories.STRONG_PUNCTUATION
    ),
    "open-bracket": categories.OPENING_BRACKET,
    "close-bracket": categories.CLOSING_BRACKET,
    "open-quote": categories.OPENING_QUOTE,
    "close-quote": categories.CLOSING_QUOTE,
    "quote": categories.CLOSING_QUOTE,
}


def upos_of(tag: str, sets: str) -> str:
    """LIPSS does not tell an auxiliary from a main verb: `être` and `avoir` are always AUX."""
    if tag in lipss.VERB and "forms-of-auxiliary" in readings(sets):
        return "AUX"
    if tag == lipss.CLITIC and "w(e)" in readings(sets):
        return "ADV"
    if tag == lipss.DETERMINER and "du" in readings(sets):
        return "ADP"
    return _PLAIN[tag][0]


def category_of(tag: str, sets: str, shape: str) -> str:
    usual = _PLAIN[tag][1]
    if tag == lipss.PUNCTUATION:
        return _CATEGORY_OF_MARK.get(shape, usual)
    special = (_CATEGORY_IN_SET.get((usual, name)) for name in readings(sets))
    return next(filter(None, special), usual)
