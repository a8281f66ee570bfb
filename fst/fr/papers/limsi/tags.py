"""The LIMSI tagger's own tags, and the order in which its dictionary prefers them.

A tag is a family, then features after dots: `verb.13s.intr` is a conjugated intransitive verb in
the first or third person singular.
"""

from collections.abc import Iterable
from typing import NamedTuple

from fst.ambiguity import ambiguity_class
from fst.fr.words import categories

# Section 2.1: prenominal adjectives, then function words in this order, then verb forms. The
# lightest reading is a word's tag until a rule says otherwise.
PRENOMINAL_WEIGHT = 0
PREPOSITION_WEIGHT = 1
CONJUNCTION_WEIGHT = 2
ADVERB_WEIGHT = 3
DETERMINER_WEIGHT = 4
PRONOUN_WEIGHT = 5
OTHER_FUNCTION_WORD_WEIGHT = 6
CONTENT_WORD_WEIGHT = 7


class Family(NamedTuple):
    upos: str
    category: str
    weight: int = CONTENT_WORD_WEIGHT


FAMILIES = {
    "prenominal": Family("ADJ", categories.ADJECTIVE, PRENOMINAL_WEIGHT),
    "preposition": Family("ADP", categories.PREPOSITION, PREPOSITION_WEIGHT),
    "partitive": Family("DET", categories.PREPOSITION, DETERMINER_WEIGHT),  # the article `des`
    "coordinator": Family("CCONJ", categories.COORDINATOR, CONJUNCTION_WEIGHT),
    "subordinator": Family("SCONJ", categories.SUBORDINATOR, CONJUNCTION_WEIGHT),
    "relative": Family("PRON", categories.RELATIVE, CONJUNCTION_WEIGHT),
    "adverb": Family("ADV", categories.ADVERB, ADVERB_WEIGHT),
    "negation": Family("ADV", categories.NEGATION, ADVERB_WEIGHT),
    "determiner": Family("DET", categories.DETERMINER, DETERMINER_WEIGHT),
    "predeterminer": Family("DET", categories.DETERMINER, DETERMINER_WEIGHT),
    "subject": Family("PRON", categories.SUBJECT_PRONOUN, PRONOUN_WEIGHT),
    "object": Family("PRON", categories.OBJECT_PRONOUN, PRONOUN_WEIGHT),
    "stressed": Family("PRON", categories.STRESSED_PRONOUN, PRONOUN_WEIGHT),
    "pronoun": Family("PRON", categories.PRONOUN, PRONOUN_WEIGHT),
    "nominal-pronoun": Family("PRON", categories.NOUN, PRONOUN_WEIGHT),  # le mien, les uns
    "inverted-subject": Family("PRON", categories.SUBJECT_PRONOUN),
    "inverted-object": Family("PRON", categories.OBJECT_PRONOUN),
    "deictic": Family("ADV", categories.ADJECTIVE),  # -ci, -là: adjectives in section 4.1
    "numeral": Family("NUM", categories.NUMERAL, OTHER_FUNCTION_WORD_WEIGHT),
    "date": Family("NUM", categories.NUMERAL),  # a number that determines no noun
    "presentative": Family("VERB", categories.VERB, OTHER_FUNCTION_WORD_WEIGHT),
    "interjection": Family("INTJ", categories.INTERJECTION, OTHER_FUNCTION_WORD_WEIGHT),
    "verb": Family("VERB", categories.VERB),
    "auxiliary": Family("AUX", categories.AUXILIARY),
    "infinitive": Family("VERB", categories.INFINITIVE),
    "gerund": Family("VERB", categories.PARTICIPLE),
    "participle": Family("VERB", categories.PARTICIPLE),
    "adjective": Family("ADJ", categories.ADJECTIVE),
    "noun": Family("NOUN", categories.NOUN),
    "name": Family("PROPN", categories.NOUN),
    "symbol": Family("SYM", categories.NOUN),
    "foreign": Family("X", categories.NOUN),
    "particle": Family("PART", categories.ADVERB),  # only from a user's lexicon
    **{mark: Family("PUNCT", mark) for mark in categories.PUNCTUATION},
}

INTRANSITIVE = "intr"
AUXILIARY = "aux"  # on the infinitives and participles of `être` and `avoir`
CONJUGATED = ("verb", "auxiliary")


def family(tag: str) -> str:
    return tag.partition(".")[0]


def features(tag: str) -> list[str]:
    return tag.split(".")[1:]


def upos(tag: str) -> str:
    return "AUX" if AUXILIARY in features(tag) else FAMILIES[family(tag)].upos


def category(tag: str) -> str:
    return FAMILIES[family(tag)].category


def by_preference(tags: Iterable[str]) -> str:
    """The ambiguity class of these tags, lightest first. Tags of one weight keep their order."""
    return ambiguity_class(sorted(tags, key=lambda tag: FAMILIES[family(tag)].weight))
