"""The parse, as fields: categories, then phrases, then attachments, then clauses."""

from collections.abc import Callable

from fst.en.chunks.adjunction import adjunctions
from fst.en.chunks.attachment import attachments
from fst.en.chunks.categories import PREPOSITIONS, categories, locutions, word_classes
from fst.en.chunks.clauses import CLAUSES, DEPTHS, FUNCTIONS, RESUMED, Place, clauses
from fst.en.chunks.phrases import constituents, phrase_edges
from fst.en.words.lexicon import COMPLEMENTS, complement_classes
from fst.fields import SEQUENCES, Fields
from fst.lookups import lookup
from fst.stages import scan, table
from fst.tiers import NULL, Tier

PHRASES = (NULL, "NP", "VP", "PP", "AdjP", "AdvP", "Link")
SEQUENCE_OF_PHRASE = {"NP": "N", "PP": "N", "AdjP": "N", "VP": "V", "AdvP": "T", "Link": "T"}


def parse(fields: Fields) -> Fields:
    key, tag, sign = fields["key"], fields["tag"], fields["sign"]
    word_class, locution = word_classes(key), locutions(key)
    complements = lookup("complements", key, _unusual_complements(), "object", COMPLEMENTS)
    category = categories(tag, word_class, sign, locution)
    edge = phrase_edges(category, tag, word_class, locution)
    constituent = constituents(category, edge)
    place = clauses(constituent, attachments(constituent, category, complements))
    phrase = _spread("phrase", constituent, edge, _phrase_type, PHRASES)
    function = _spread("function", place, edge, lambda label: Place.of(label).function, FUNCTIONS)
    return {
        "category": category,
        "complements": complements,
        "constituent": constituent,
        "parse": place,
        "phrase": phrase,
        "phrase_edge": edge,
        "function": function,
        "depth": table("depth", [place], lambda label: Place.of(label).depth, DEPTHS),
        "clause": table("clause", [place], _clause_started, CLAUSES),
        "adjunction": adjunctions(category, constituent, function, sign),
        "sequence": scan("sequence", [constituent, category], _sequence, NULL, SEQUENCES),
    }


def _unusual_complements() -> dict[str, str]:
    """Most verbs take an object, as an unknown one is assumed to, so only the others are stored."""
    return {form: name for form, name in complement_classes().items() if name != "object"}


def _phrase_type(constituent: str) -> str:
    name = constituent.partition(".")[0]
    return name if name in PHRASES else NULL


def _clause_started(place: str) -> str:
    clause = Place.of(place).clause
    return NULL if clause == RESUMED else clause


def _sequence(held: str, constituent: str, category: str) -> tuple[str, str]:
    """As in French, a subject pronoun goes with its verb, and a preposition is a transition."""
    if constituent == "inside":
        held = "N" if held == "preposition" and category not in PREPOSITIONS else held
    elif (phrase := _phrase_type(constituent)) == NULL:
        return held, NULL
    elif category in PREPOSITIONS:
        held = "preposition"
    else:
        held = "V" if constituent == "NP.nominative" else SEQUENCE_OF_PHRASE[phrase]
    return held, "T" if held == "preposition" else held


def _spread(
    name: str, source: Tier, edge: Tier, value: Callable[[str], str], labels: tuple[str, ...]
) -> Tier:
    """Give every word of a phrase the value of its first."""

    def step(held: str, label: str, place: str) -> tuple[str, str]:
        held = value(label) if place == "first" else held
        return held, NULL if place == NULL else held

    return scan(name, [source, edge], step, NULL, labels)
