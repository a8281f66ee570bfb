"""The layer that says what is spoken for each English token.

A rule stage picks the token's reading from its context. Word stages then turn the reading and
the plain spelling into a paraphrase, and say its numbers and its letters.
"""

from fst.characters.paraphrases import USUAL
from fst.characters.traits import traits
from fst.en.spoken.paraphrases import SUMS, paraphraser, readings_with_currencies
from fst.en.spoken.readings.contexts import Contexts
from fst.en.spoken.readings.dates import date_rules
from fst.en.spoken.readings.money import money_rules
from fst.en.spoken.readings.numbers import number_rules
from fst.en.spoken.readings.shorthand import abbreviation_rules, capital_rules, roman_rules
from fst.en.spoken.readings.streets import street_rules
from fst.en.spoken.readings.symbols import arithmetic_rules, mark_rules
from fst.en.spoken.readings.units import unit_rules
from fst.en.spoken.traits import CURRENCY, definitions
from fst.en.spoken.words import pronouncer, speaker
from fst.fields import Fields
from fst.rules import rules
from fst.stages import scan, stage, table
from fst.tiers import NULL, Tier
from fst.word_sets import traits_in

# Three sets of rules decide apart, since one stage with them all would be far larger. The first
# set that gives a token a reading wins.
RULE_SETS = {
    "measures": (money_rules, mark_rules, unit_rules, arithmetic_rules),
    "numbers": (date_rules, street_rules, number_rules),
    "letters": (abbreviation_rules, roman_rules, capital_rules),
}


def spoken_forms(fields: Fields) -> Fields:
    """`spoken`, and for the phones `pronounceable`: small words, and a capital for each letter."""
    plain = fields["plain"]
    form = traits("spoken.form", plain, definitions)
    contexts = Contexts(form, fields["tag"], fields["gap"])
    verdicts = [
        rules(f"spoken.{name}", [rule for group in groups for rule in group(contexts)], USUAL)
        for name, groups in RULE_SETS.items()
    ]
    reading = _with_currency(table("spoken.verdict", verdicts, _first_verdict), form.tier)
    paraphrase = stage("spoken.paraphrase", "word", paraphraser(), [reading, plain], None)
    spoken = stage("spoken", "word", speaker(), [paraphrase], None)
    return {
        "spoken": spoken,
        "pronounceable": stage("pronounceable", "word", pronouncer(), [spoken], None),
    }


def _first_verdict(*readings: str) -> str:
    return next((reading for reading in readings if reading != USUAL), USUAL)


def _with_currency(verdict: Tier, form: Tier) -> Tier:
    """The last word of a sum says the currency of the latest sign."""

    def currency(label: str) -> str:
        names = (each for each in traits_in(label) if each.startswith(CURRENCY))
        return next(names, NULL).removeprefix(CURRENCY)

    def step(latest: str, sign: str, reading: str) -> tuple[str, str]:
        latest = latest if sign == NULL else sign
        return latest, f"{reading} in {latest}" if reading in SUMS and latest != NULL else reading

    reads = [table("spoken.currency", [form], currency), verdict]
    return scan("spoken.reading", reads, step, NULL, readings_with_currencies())
