"""How its neighbours make a token be read. The first rule that matches wins."""

from collections.abc import Sequence

from fst.characters.paraphrases import USUAL
from fst.fr.spoken.agreement import FEMININE
from fst.fr.spoken.readings.capitals import capital_rules, degree_sign_rules, roman_rules
from fst.fr.spoken.readings.codes import reference_rules, telephone_rules
from fst.fr.spoken.readings.fractions import fraction_rules, mixed_number_rules
from fst.fr.spoken.readings.money import money_rules
from fst.fr.spoken.readings.quantities import number_rules
from fst.fr.spoken.readings.shorthand import abbreviation_rules
from fst.fr.spoken.readings.symbols import symbol_rules
from fst.fr.spoken.readings.times import date_rules, time_rules
from fst.fr.spoken.readings.units import unit_rules
from fst.patterns import Predicate
from fst.rules import rules
from fst.tiers import Tier
from fst.word_sets import Traits


def reading_tier(form: Traits, upos: Tier, agreement: Tier, readings: Sequence[str]) -> Tier:
    def cue(*names: str) -> Predicate:
        return form(*names) - (upos("VERB") & form("lower"))

    feminine = agreement(FEMININE) & form("one", "half", "ends-in-one", "bare-first")
    first = [
        *mixed_number_rules(form, upos, feminine),
        *money_rules(form),
        *date_rules(form),
        *time_rules(form),
        *abbreviation_rules(form),
        *roman_rules(form, cue),
        *degree_sign_rules(form),
    ]
    later = [
        *unit_rules(form, cue),
        *telephone_rules(form, cue),
        *fraction_rules(form, upos, feminine, cue),
        *reference_rules(form, upos, cue),
        *number_rules(form, feminine, cue),
        *symbol_rules(form),
        *capital_rules(form, upos),
    ]
    # As one stage these would be too large, so the first rules overrule a stage of the later ones.
    fallback = rules("spoken.fallback", later, USUAL, readings)
    return rules("spoken.reading", first, fallback, readings)
