"""The tokens and the contexts that several groups of reading rules look for."""

from fst.en.spoken.traits import CURRENCY
from fst.en.tokens.tables import currencies
from fst.patterns import END
from fst.tiers import Tier
from fst.word_sets import Traits


class Contexts:
    def __init__(self, form: Traits, tag: Tier, gap: Tier) -> None:
        self.form = form
        self.word = form("lower", "upper")
        self.glued = gap("glued")
        self.amount = form("amount")
        self.dash = form("dash")
        self.hyphen = form("=-") & self.glued
        self.currency = form(*(CURRENCY + each.plural for each in currencies()))
        self.stop = END | form("=,", "=.", "=)")

        # Tags count only for ordinary words, which keeps the stage small.
        lower = form("lower") - form("unit", "scale", "magnitude", "unsure-unit", "meridiem")
        self.plural_noun = lower & tag("NOUN.plural")
        self.verb = lower & tag.where(lambda each: each.startswith(("VERB", "AUX")))
        self.finite_verb = lower & tag("AUX.finite", "AUX.modal", "VERB.s")
        self.determiner = form("=a", "=the") | (lower & tag("DET", "PRON.possessive"))
        self.noun_ahead = self.hyphen.optional + (lower & tag("NOUN", "NOUN.plural", "ADJ"))
        self.after_determiner = self.determiner + (lower & tag("ADJ")).optional
