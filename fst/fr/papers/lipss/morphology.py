"""Gives each word every part of speech that it can have out of context (LIPSS 8.1 and 8.2)."""

from dataclasses import dataclass

from fst.ambiguity import readings
from fst.fields import Fields
from fst.fr.papers.lipss import readings as lipss
from fst.fr.papers.lipss.readings import class_of, listed_readings
from fst.fr.papers.lipss.verbs import verb_analyser
from fst.fr.tokens.shapes import NUMBERS, PUNCTUATION
from fst.lookups import lookup, suffix_lookup
from fst.stages import stage, table
from fst.tiers import EDGE, NULL, Tier
from fst.word_sets import members, set_of_words

SINGULAR = "singular"
ENDINGS = (SINGULAR, "plural", "es", "ment", "derived", "derived-plural")

CAPITALISED = "capitalised"
# The pre-processor knows these by their shape alone.
READINGS_OF_SHAPE = {
    **dict.fromkeys(PUNCTUATION, lipss.PUNCTUATION),
    **dict.fromkeys(NUMBERS, lipss.NUMBER),
    **dict.fromkeys(("initials", "mixed", "code", "url", "foreign"), lipss.PROPER),
    **dict.fromkeys(("symbol", "emoji"), lipss.SYMBOL),
    "ordinal": lipss.ADJECTIVE,
    "unit": lipss.NOUN,
}
# After these, as at the start, a capital does not make a proper noun.
OPENERS = (EDGE, "open-quote", "quote", "dash", "full-stop", "question", "exclamation", "ellipsis")

READINGS_OF_USER_TAG = {
    "ADJ": [lipss.ADJECTIVE],
    "ADP": [lipss.PREPOSITION],
    "ADV": [lipss.ADVERB],
    "AUX": [lipss.THIRD],
    "CCONJ": [lipss.COORDINATOR],
    "DET": [lipss.DETERMINER],
    "INTJ": [lipss.INTERJECTION],
    "NOUN": [lipss.NOUN],
    "NUM": [lipss.NUMBER],
    "PART": [lipss.ADVERB],
    "PRON": [lipss.PRONOUN, lipss.CLITIC, lipss.RELATIVE],
    "PROPN": [lipss.PROPER],
    "PUNCT": [lipss.PUNCTUATION],
    "SCONJ": [lipss.CONJUNCTION],
    "SYM": [lipss.SYMBOL],
    "VERB": list(lipss.VERB),
    "X": [lipss.PROPER],
}


@dataclass(frozen=True)
class Morphology:
    candidates: Tier  # an ambiguity class
    source: Tier  # where it comes from
    ending: Tier


def morphology(fields: Fields, user_tag: Tier) -> Morphology:
    """Until the last step, a label is `source:class`."""
    key, shape = fields["key"], fields["shape"]
    machine, labels = verb_analyser()
    verb = stage("lipss.verb", "word", machine, [key], labels)
    endings = set_of_words("fr/papers/lipss/endings.tsv", ENDINGS)
    ending = suffix_lookup("lipss.ending", key, endings, SINGULAR, ENDINGS)
    content = table("lipss.content", [verb, ending], _content_word)
    listed = lookup("lipss.listed", key, _function_words(), NULL)
    spelled = table("lipss.spelled", [content, listed], _listed_first)
    look = table("lipss.look", [shape, shape.at(-1)], _look)
    seen = table("lipss.seen", [spelled, look], _by_look)
    analysis = table("lipss.analysis", [seen, user_tag], _obeying)
    return Morphology(
        candidates=table("lipss.candidates", [analysis], lambda label: label.split(":")[1]),
        source=table("lipss.source", [analysis], lambda label: label.split(":")[0]),
        ending=ending,
    )


def _function_words() -> dict[str, str]:
    classes: dict[str, str] = {}
    for row, word, readings_cell in members("fr/papers/lipss/function-words.tsv"):
        if word in classes:
            raise row.error(f"{word} is listed twice: give all its readings on one line")
        classes[word] = class_of(listed_readings(row, readings_cell))
    return classes


def _content_word(verb: str, ending: str) -> str:
    """The lexicon is open: any content word may be a noun or an adjective."""
    found = [] if verb == NULL else readings(verb)
    forms = [each for each in found if each in lipss.VERB]
    adverb = [lipss.ADVERB] if ending == "ment" else []
    source = found[0] if found else "open-lexicon"
    return f"{source}:{class_of([lipss.NOUN, lipss.ADJECTIVE, *adverb, *forms])}"


def _listed_first(content: str, listed: str) -> str:
    return content if listed == NULL else f"function-word:{listed}"


def _look(shape: str, previous: str) -> str:
    if shape in ("capitalised", "capitals", "letter") and previous not in OPENERS:
        return CAPITALISED
    return READINGS_OF_SHAPE.get(shape, NULL)


def _by_look(analysis: str, look: str) -> str:
    if look == CAPITALISED:
        return analysis if analysis.startswith("function-word") else f"capital:{lipss.PROPER}"
    return analysis if look == NULL else f"shape:{look}"


def _obeying(analysis: str, user_tag: str) -> str:
    """Keep the readings that agree with the user's tag, or else impose one."""
    if user_tag == NULL:
        return analysis
    wanted = READINGS_OF_USER_TAG[user_tag]
    kept = [each for each in readings(analysis.split(":")[1]) if each in wanted]
    return f"user:{class_of(kept or wanted[:1])}"
