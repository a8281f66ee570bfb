"""The parts of speech of LIPSS (sections 8.1 and 8.2.2), with the verb forms of its rules."""

from collections.abc import Iterable

from fst.ambiguity import ambiguity_class
from fst.tables import Row

DETERMINER = "determiner"
PREPOSITION = "preposition"
COORDINATOR = "coordinator"
CONJUNCTION = "conjunction"  # subordinating
CLITIC = "clitic"  # a w word; the word itself says which of w(a) to w(g)
RELATIVE = "relative"
PRONOUN = "pronoun"  # any other
NUMBER = "number"
PROPER = "proper"
INTERJECTION = "interjection"
SYMBOL = "symbol"
PUNCTUATION = "punctuation"

NOUN = "noun"
ADJECTIVE = "adjective"
ADVERB = "adverb"

THIRD = "third"  # third person, any tense
PERSONAL = "personal"  # first or second person of the present indicative or subjunctive
TENSED = "tensed"  # first or second person of another tense
IMPERATIVE = "imperative"
INFINITIVE = "infinitive"
PRESENT_PARTICIPLE = "present-participle"
PAST_PARTICIPLE = "past-participle"

CONJUGATED = (THIRD, PERSONAL, TENSED, IMPERATIVE)
NON_FINITE = (INFINITIVE, PRESENT_PARTICIPLE, PAST_PARTICIPLE)
VERB = (*CONJUGATED, *NON_FINITE)

# In order of preference: a word that stays ambiguous to the end takes its first reading.
READINGS = (
    *(PREPOSITION, DETERMINER, CLITIC, COORDINATOR, CONJUNCTION, RELATIVE, NUMBER),
    *(ADVERB, PRONOUN, NOUN, ADJECTIVE, *VERB, PROPER, INTERJECTION, SYMBOL, PUNCTUATION),
)


def class_of(readings: Iterable[str]) -> str:
    """The one label that these readings have, in whatever order they come."""
    return ambiguity_class(sorted(readings, key=READINGS.index))


def listed_readings(row: Row, cell: str) -> list[str]:
    """The readings that a cell of this row names."""
    found = cell.split()
    for reading in found:
        if reading not in READINGS:
            raise row.error(f"unknown reading {reading!r} (known: {', '.join(READINGS)})")
    return found
