"""Readings of dashes, slashes and other signs."""

from fst.en.spoken.readings.contexts import Contexts
from fst.rules import Rule, Unless


def arithmetic_rules(c: Contexts) -> list[Rule]:
    form, figure = c.form, c.form("figure")
    term, equals = figure | form("variable"), form("==")
    sign = form("dash", "cross", "=*", "=/", "plus", "=^")
    up_to_equals = term + (sign + term).star + equals
    measure = figure + form("unit", "meridiem", "scale", "era", "prime", "double-prime").optional
    value = c.currency.optional + figure
    return [
        Rule(
            "minus", c.dash, "minus", after=term, before=up_to_equals, example="9 <-/minus> 4 = 5"
        ),
        Rule(
            "times",
            form("cross"),
            "times",
            after=figure,
            before=up_to_equals | (form("=10") + form("superscript")),
            example="3 <x/times> 4 = 12",
        ),
        Rule("asterisk", form("=*"), "times", after=term, before=term, example="2 <*/times> 8"),
        Rule(
            "divided-by",
            form("=/") - c.glued,
            "divided by",
            after=term,
            before=up_to_equals,
            example="8 <//divided by> 2 = 4",
        ),
        Rule(
            "power",
            form("=^"),
            "to the power of",
            after=term,
            before=term,
            example="2<^/to the power of>8",
        ),
        Rule(
            "exponent", form("superscript"), "exponent", after=term, example="It is 5<²/squared>."
        ),
        Rule(
            "by",
            form("cross"),
            "by",
            after=measure,
            before=figure,
            example="It is 12 <x/by> 14 feet.",
        ),
        Rule(
            "range",
            c.dash,
            "to",
            after=measure,
            before=value | form("present"),
            unless=[
                Unless(after=form("=50"), before=form("=50")),
                Unless(after=form("integer"), before=form("fraction") & c.glued),
                Unless(after=form("plus") + form("integer")),
                Unless(after=c.word + c.hyphen + (form("integer") - form("year"))),
                Unless(after=form("year"), before=figure + form("season")),
                Unless(after=form("state") + form("five-digits")),
            ],
            example="Read pages 10<-/to>20.",
        ),
        Rule(
            "debt",
            form("=-") - c.glued,
            "minus",
            before=(c.currency & c.glued) + figure,
            example="It fell to <-/minus>$5.",
        ),
        Rule(
            "spaced-ratio",
            form("=:") - c.glued,
            "to",
            after=form("integer") - form("year"),
            before=form("integer"),
            unless=Unless(before=figure + c.dash),
            example="Mix them 1 <:/to> 3.",
        ),
        Rule(
            "about", form("=~"), "approximately", before=value, example="It is <~/approximately>40."
        ),
        Rule("less", form("=<"), "less than", before=value, example="p <＜/less than> 0.05"),
        Rule(
            "greater",
            form("=>"),
            "greater than",
            before=value,
            unless=Unless(after=form("=-", "==")),
            example="n <＞/greater than> 30",
        ),
    ]


def mark_rules(c: Contexts) -> list[Rule]:
    form, glued = c.form, c.glued
    amount, prime, double_prime = c.amount, form("prime"), form("double-prime")
    slash, name = form("=/"), c.word | form("figure", "address")
    degrees = form("=°") + amount
    size = form("extent", "cross")
    path = (slash - glued) + (glued & (name | slash)).star
    angle = form("=°") + (amount + (prime | double_prime)).star
    return [
        Rule("arc-minutes", prime, "minutes", after=degrees, example="at 45°12<'/minutes> north"),
        Rule(
            "arc-seconds",
            double_prime,
            "seconds",
            after=degrees + prime + amount,
            example="at 45°12'30<\"/seconds> north",
        ),
        Rule("bearing", form("direction"), "direction", after=angle, example="at 45° <N/North>"),
        Rule(
            "feet",
            prime & glued,
            "feet",
            after=amount - form("year"),
            before=(amount + double_prime) | (amount & glued) | size,
            example="He is 6<'/feet>2\".",
        ),
        Rule(
            "inches-after-feet",
            double_prime & glued,
            "inches",
            after=amount + (prime | form("cross")) + amount,
            example="He is 6'2<\"/inches>.",
        ),
        Rule(
            "inches-of-a-size",
            double_prime & glued,
            "inches",
            after=amount - form("year"),
            before=size,
            example='It is 12<"/inches> wide.',
        ),
        Rule(
            "inch-before-noun",
            double_prime & glued,
            "inch",
            after=c.after_determiner + form("amount", "fraction"),
            example='It has a 15<"/inch> screen.',
        ),
        Rule(
            "per",
            slash,
            "per",
            after=form("figure", "unit", "scale") | (amount + form("unsure-unit")),
            before=form("unit", "unsure-unit", "period", "unit-modifier"),
            example="It costs $5<//per>month.",
        ),
        Rule(
            "per-after-noun",
            slash,
            "per",
            after=form("figure") + form("lower"),
            before=form("unit", "period"),
            example="It makes 30 miles<//per>hour.",
        ),
        Rule(
            "root-of-a-path",
            slash - glued,
            "slash",
            before=glued & (c.word | slash | form("address")),
            example="Look in <//slash>usr/bin.",
        ),
        Rule("path", slash & glued, "slash", after=path, example="Look in /usr<//slash>bin."),
        Rule(
            "underscore",
            form("=_") & glued,
            "underscore",
            after=name,
            before=name & glued,
            example="Set max<_/underscore>size.",
        ),
        Rule("rock-n-roll", form("=n") & glued, "and", after=prime, example="rock '<n/and>' roll"),
        Rule("sharp", form("=#") & glued, "sharp", after=form("note"), example="in C<#/sharp>"),
        Rule("number-sign", form("=#"), "number", before=form("figure"), example="<#/number>1"),
        Rule("hashtag", form("=#"), "hashtag", before=c.word & glued, example="<#/hashtag>summer"),
    ]
