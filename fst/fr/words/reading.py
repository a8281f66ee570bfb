"""One analysis of a written form."""

from typing import NamedTuple


class Reading(NamedTuple):
    """An empty string is a feature that does not apply, or that the form leaves open."""

    lemma: str
    upos: str
    category: str  # one of fst.fr.categories.CATEGORIES
    gender: str = ""  # m, f
    number: str = ""  # s, p
    person: str = ""  # 1, 2, 3
    mood: str = ""  # indicative, subjunctive, conditional, imperative, infinitive, participle
    tense: str = ""  # present, imperfect, past, future
    intransitive: bool = False  # the verb takes no direct object
    frequency: float = 0.0  # of the form with this UPOS, per million words
    kind: str = ""  # a subclass: see the tables
