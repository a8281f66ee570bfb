"""Readings of numbers that are dialed, counted or said in pairs."""

from fst.en.spoken.readings.contexts import Contexts
from fst.rules import Rule, Unless


def number_rules(c: Contexts) -> list[Rule]:
    form = c.form
    integer, colon = form("integer"), form("=:", "=#").optional
    several_digits = form("three-digits", "four-digits", "five-digits", "long-number")
    dialed = form("dialed") | (form("coded") + form("code-word"))
    area_code = form("=(") + integer + form("=)") + c.hyphen.optional
    abroad = form("plus") + integer + c.hyphen.optional
    group = integer | form("telephone") | area_code
    measure = form("unit", "scale", "unit-modifier") - form("upper")
    return [
        Rule(
            "area-code",
            form("three-digits"),
            "digits",
            before=form("=)").optional + c.hyphen.optional + form("telephone"),
            example="Call (<212/two one two>) 555-0147.",
        ),
        Rule(
            "country-code",
            integer,
            "digits",
            after=form("plus"),
            before=group + group,
            example="It is +<44/four four> 20 7946 0958.",
        ),
        Rule(
            "number-abroad",
            integer,
            "digits",
            after=abroad + form("=(").optional + (integer + form("=)").optional).star,
            example="It is +44 <20/two zero> 7946 0958.",
        ),
        Rule(
            "spaced-telephone",
            (form("three-digits") + form("=)").optional)
            + form("three-digits")
            + form("four-digits"),
            "digits",
            example="It is <212 555 1234/two one two five five five one two three four>.",
        ),
        Rule(
            "card-number",
            (form("four-digits") - form("year")) + form("four-digits").repeat(3, 3),
            "digits",
            example="Use 4000 0000 0000 <1234/one two three four>.",
        ),
        Rule(
            "dialed",
            several_digits,
            "digits",
            after=dialed + colon + integer.star,
            unless=Unless(before=measure | c.plural_noun),
            example="Please call <911/nine one one>.",
        ),
        Rule(
            "in-pairs",
            form("three-digits", "four-digits"),
            "pairs",
            after=form("paired") + colon,
            example="Go to room <214/two fourteen>.",
        ),
        Rule(
            "version",
            form("decimal"),
            "version",
            after=form("versioned"),
            example="Use version <3.10/three point ten>.",
        ),
        Rule(
            "chapter-and-verse",
            form("colon-pair"),
            "verse",
            after=form("scripture") & form("upper"),
            example="Read Genesis <1:3/one three>.",
        ),
        Rule(
            "division",
            form("fraction"),
            "division",
            before=form("=="),
            example="So <8/2/eight divided by two> = 4.",
        ),
        Rule(
            "added-fraction",
            form("fraction"),
            "added fraction",
            after=integer + c.hyphen.optional,
            example="Add 2 <½/and a half> cups.",
        ),
        Rule(
            "count-of-units",
            form("year", "long-number"),
            "count",
            before=measure | (c.dash + ((c.amount + measure) | form("measure"))),
            example="It is <1250/one thousand two hundred fifty> km away.",
        ),
        Rule(
            "count-after-quantifier",
            form("year") - form("hundreds"),
            "count",
            after=form("quantifier") | c.verb,
            before=c.plural_noun,
            example="About <1250/one thousand two hundred fifty> people came.",
        ),
        Rule(
            "long-count",
            form("long-number"),
            "count",
            before=c.plural_noun,
            example="It has <20000001/twenty million one> users.",
        ),
        Rule(
            "scaled-count",
            form("millions"),
            "scaled",
            before=c.plural_noun | c.currency,
            example="It has <5M/five million> users.",
        ),
        Rule(
            "decade-with-apostrophe",
            form("decade"),
            "plural",
            before=form("='s"),
            example="in the <1960/nineteen sixties>'s",
        ),
        Rule(
            "ending-of-a-decade",
            form("='s"),
            "silent",
            after=form("decade"),
            example="in the 1960<'s/_>",
        ),
    ]
