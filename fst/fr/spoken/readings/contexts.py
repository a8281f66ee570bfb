"""Contexts that several groups of reading rules look for."""

from collections.abc import Callable

from fst.patterns import Pattern, Predicate
from fst.word_sets import Traits

# Matches a word of these sets of cues, unless it is a verb: `la ville compte 1 250 000 habitants`.
Cue = Callable[..., Predicate]


def plural_word(form: Traits) -> Predicate:
    return form("lower") & form("ends-in-s") - form("not-plural")


def link_to_value(form: Traits) -> Pattern:
    """What may stand between a noun and its number: `note de 8`, `note : 8`."""
    return form("=de", "=:").optional


def counted(form: Traits) -> Predicate:
    """What shows that the number before it is a quantity."""
    return plural_word(form) | form("unit-sign", "rate", "scale")


def named_street(form: Traits) -> Pattern:
    """`rue Hugo`, `av. de la Paix`, `place du 8 Mai`."""
    particles = form("=de", "=des", "=d'", "before-name").repeat(0, 2)
    return form("street", "abbreviation-street") + particles + form("day").optional + form("upper")
