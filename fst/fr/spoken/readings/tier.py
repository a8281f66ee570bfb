"""How its neighbours make a token be read. The first rule that matches wins."""

from fst.fr.spoken.agreement import FEMININE
from fst.fr.spoken.paraphrases import READINGS, USUAL
from fst.fr.spoken.readings.quantities import date_rules, money_rules, number_rules, unit_rules
from fst.fr.spoken.readings.shorthand import abbreviation_rules, capital_rules, roman_rules
from fst.fr.spoken.readings.symbols import symbol_rules
from fst.rules import rules
from fst.tiers import Tier
from fst.word_sets import Traits


def reading_tier(form: Traits, upos: Tier, agreement: Tier) -> Tier:
    feminine = agreement(FEMININE) & form("one", "half", "ends-in-one", "bare-first")
    entries = [
        *money_rules(form),
        *date_rules(form),
        *abbreviation_rules(form),
        *roman_rules(form),
        *unit_rules(form),
    ]
    entries += [*number_rules(form, feminine), *symbol_rules(form), *capital_rules(form, upos)]
    return rules("spoken.reading", entries, USUAL, READINGS)
