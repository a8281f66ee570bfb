"""Readings of symbols, exponents and addresses."""

from fst.fr.spoken.traits import AMOUNTS
from fst.rules import Rule, Unless
from fst.word_sets import Traits


def symbol_rules(form: Traits) -> list[Rule]:
    amount = form(*AMOUNTS)
    measure = (amount + form("unit-sign").optional) | form("time")
    superscript, dash = form("superscript"), form("short-dash")
    base = (form("integer", "decimal") - form("ten")) | form("variable")
    limit = (amount + form("unit-sign")) | form("time", "year")
    word_in_s = form("lower") & form("ends-in-s")
    return [
        Rule(
            "per-hundred-kilometres",
            form("=/"),
            "per-hundred",
            after=form("unit-sign"),
            before=form("=100") + form("=km"),
            example="6 l<⁄/aux>100 km",
        ),
        Rule(
            "over",
            form("=/"),
            "over",
            after=measure | form("ordinal"),
            before=amount | form("time"),
            example="ouvert 7j<⁄/sur>7",
        ),
        Rule(
            "per",
            form("=/"),
            "per",
            before=form("period", "unit-sign") - form("letter"),
            after=form("word", "unit-sign") | amount,
            example="20 €<⁄/par>mois",
        ),
        Rule(
            "times",
            form("cross", "=*"),
            "times",
            after=measure,
            before=amount,
            example="soit 3 <x/fois> 4",
        ),
        Rule(
            "minus",
            dash,
            "minus",
            after=amount,
            before=amount + form("=="),
            example="9 <-/moins> 4 = 5",
        ),
        Rule(
            "range-dash",
            dash,
            "to",
            after=limit,
            before=limit,
            example="de 9h <-/à> 12h",
        ),
        Rule(
            "spaced-range",
            dash,
            "to",
            after=form("word") + form("integer", "decimal"),
            before=form("integer", "decimal") + (form("unit-sign") | word_in_s),
            example="pour les 10 <-/à> 15 ans",
        ),
        Rule(
            "end-of-a-tag",
            form("comparator"),
            "silent",
            after=form("=<") + form("=/").optional + form("variable"),
            example="en ＜b<＞/_>gras",
        ),
        Rule(
            "angle-bracket",
            form("comparator"),
            "silent",
            unless=[Unless(before=amount), Unless(after=amount | form("variable"))],
            example="il note <＜/_>rires＞",
        ),
        Rule("about", form("=~"), "about", before=amount, example="<~/environ>40 ans"),
        Rule("number-sign", form("=#"), "number-sign", before=amount, example="le <#/numéro>1"),
        Rule(
            "hashtag",
            form("=#"),
            "hashtag",
            after=form("word"),
            before=form("word"),
            example="avec <#/hashtag>vacances",
        ),
        Rule("squared", form("=²"), "squared", after=base, example="soit 5<²/au carré>"),
        Rule("cubed", form("=³"), "cubed", after=base, example="soit x<³/au cube>"),
        Rule(
            "exponent",
            superscript,
            "exponent",
            after=form("integer", "decimal") | form("variable", "times-ten"),
            example="soit 10<⁻⁶/puissance moins six>",
        ),
        Rule("address", form("url"), "address", example="voir <a.org/a point org>"),
        Rule(
            "other-script",
            form("foreign") - form("sayable"),
            "as-written",
            example="il dit <да/да>",
        ),
    ]
