"""Contexts that several groups of reading rules look for."""

from fst.patterns import Pattern, Predicate
from fst.word_sets import Traits


def plural_word(form: Traits) -> Predicate:
    return form("lower") & form("ends-in-s") - form("not-plural")


def link_to_value(form: Traits) -> Pattern:
    """What may stand between a noun and its number: `note de 8`, `note : 8`."""
    return form("=de", "=:").optional
