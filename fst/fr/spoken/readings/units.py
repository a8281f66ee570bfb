"""Readings of units."""

from fst.characters.paraphrases import USUAL
from fst.fr.spoken.readings.contexts import Cue, named_street
from fst.fr.spoken.traits import AMOUNTS
from fst.fr.tokens.shapes import PUNCTUATION
from fst.fr.tokens.tables import cents
from fst.rules import Rule, Unless
from fst.word_sets import Traits


def unit_rules(form: Traits, cue: Cue) -> list[Rule]:
    amount = form(*AMOUNTS)
    unit = form("unit-sign", "rate")
    power = form("superscript").optional
    dated = form("year-word", "month") + form("year")
    named = (cue("lettered", "numbered", "coded") | form("road")) + amount
    return [
        Rule(
            "letter-after-number",
            unit & form("letter"),
            "spelled",
            after=dated | named,
            example="au bâtiment 3 <F/F>",
        ),
        Rule(
            "letter-of-a-house",
            unit & form("letter"),
            "spelled",
            before=form("comma").optional + named_street(form),
            example="au 12 <A/A> rue Hugo",
        ),
        Rule(
            "capital-a-after-number",
            form("=A"),
            USUAL,
            after=amount,
            before=~form(*PUNCTUATION, "lower") | form("open-quote") | form("vowel", "before-name"),
            example="ILS SONT 3 <A/à> LYON",
        ),
        Rule(
            "unit-after-millions",
            unit,
            "of-units",
            after=form("millions", "scale", "scale-unit"),
            example="3 millions <€/d'euros>",
        ),
        Rule(
            "currency-after-thousands",
            form(*(f"currency-{sign}" for sign in cents())),
            "units",
            after=form("maybe-thousands"),
            example="il doit 1.234 <€/euros>",
        ),
        Rule(
            "units-after-mixed-number",
            unit,
            "units",
            after=(form("integer") - form("singular")) + form("simple-fraction"),
            example="ajoutez 3 ⅛ <l/litres>",
        ),
        Rule(
            "one-unit",
            unit,
            "one-unit",
            after=(form("singular") - form("dotted-thousands")) | form("simple-fraction"),
            example="ajoutez 1,5 <l/litre>",
        ),
        Rule(
            "units",
            unit,
            "units",
            after=(amount + power) | (form("code") & form("dimensions")) | form("time"),
            example="ajoutez 3 <l/litres>",
        ),
        Rule(
            "units-after-numeral",
            unit - form("letter") - form("wordlike-unit"),
            "units",
            after=form("numeral"),
            example="à dix <m/mètres>",
        ),
        Rule(
            "unit-after-slash",
            unit,
            "one-unit",
            after=form("word", "unit-sign") + form("=/"),
            unless=Unless(after=form("letter", "capitals") + form("=/")),
            example="3 repas/<j/jour>",
        ),
        Rule(
            "unit-after-article",
            form("free-unit", "=c."),
            "one-unit",
            after=form("singular-article"),
            example="le prix au <kg/kilogramme>",
        ),
    ]
