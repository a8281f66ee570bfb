"""The tests on a token that the phrasing rules are written with."""

from fst.fr.phrasing.roles import NAME, PREPOSITIONS
from fst.fr.words import categories as c
from fst.tiers import Tier


class Tokens:
    """The patterns that several rules share."""

    def __init__(self, role: Tier, shape: Tier) -> None:
        self.role = role
        self.comma = shape("comma")
        self.pause = role(*c.PUNCTUATION) - role(c.OPENING_QUOTE, c.CLOSING_QUOTE)
        self.finite = role(c.VERB, c.AUXILIARY, "modal")
        self.non_finite = role(c.INFINITIVE, c.PARTICIPLE, "light-verb")
        self.clitic = role(c.OBJECT_PRONOUN, "ambivalent", "ne")
        self.preposition = role(*PREPOSITIONS)
        self.noun = role(c.NOUN, NAME)
        self.nominal = self.noun | role(c.ADJECTIVE, c.NUMERAL)
        self.opens_clause = role(c.RELATIVE, c.SUBORDINATOR, "que")
        self.verb_group = self.clitic.star + self.finite
