"""Readings of sums, measures and other numbers."""

from fst.en.spoken.readings.contexts import Contexts
from fst.rules import Rule, Unless


def money_rules(c: Contexts) -> list[Rule]:
    form, currency = c.form, c.currency
    sum_, scale = form("amount", "scaled", "price"), form("scale", "magnitude")
    lower_bound = c.amount + c.dash
    price = currency + lower_bound.optional
    scale_next = c.hyphen.optional + scale
    return [
        Rule(
            "currency-named-too",
            currency,
            "silent",
            before=sum_ + scale.optional + form("currency-name"),
            example="It cost <$/_>5 dollars.",
        ),
        Rule(
            "amount-before-its-name",
            c.amount | form("scale"),
            "count",
            before=form("currency-name"),
            example="It cost <1250/one thousand two hundred fifty> dollars.",
        ),
        Rule(
            "currency-first",
            currency,
            "silent",
            before=sum_,
            unless=Unless(after=c.amount - form("year"), before=c.amount - c.glued),
            example="It cost <$/_>5.",
        ),
        Rule(
            "amount-of-a-longer-sum",
            c.amount,
            "count",
            after=price,
            before=scale_next | (c.dash + sum_),
            example="It cost $<1999/one thousand nine hundred ninety-nine> million.",
        ),
        Rule(
            "scale-before-noun",
            scale,
            "sum before noun",
            after=c.after_determiner + price + c.amount + c.hyphen.optional,
            before=c.noun_ahead,
            example="They signed a $2 <million/million dollar> deal.",
        ),
        Rule(
            "sum-before-noun",
            sum_,
            "sum before noun",
            after=c.after_determiner + price,
            before=c.noun_ahead,
            example="He gave me a $<20/twenty dollar> bill.",
        ),
        Rule(
            "scale-of-a-sum",
            scale,
            "sum",
            after=price + c.amount + c.hyphen.optional,
            example="It cost £2 <bn/billion pounds>.",
        ),
        Rule(
            "sum",
            sum_,
            "sum",
            after=price,
            example="It cost $<4.50/four dollars and fifty cents>.",
        ),
    ]


def unit_rules(c: Contexts) -> list[Rule]:
    form = c.form
    unit, any_unit = form("unit"), form("unit", "unsure-unit")
    count = form("amount", "fraction", "span", "dimensions")
    modifier = form("unit-modifier").optional
    counted = count + form("scale").optional + modifier
    slash, street = form("=/"), form("street", "short-street")
    inch_follows = form("=(", "=)", "cross", "extent", "=,")
    return [
        Rule(
            "unit-of-a-rate",
            any_unit,
            "unit",
            after=(unit | (form("figure") + any_unit.optional)) + slash + modifier,
            example="at 9 m/<s/second>",
        ),
        Rule(
            "unit-after-per",
            unit - form("upper"),
            "unit",
            after=form("=per") + modifier,
            example="ten miles per <hr/hour>",
        ),
        Rule(
            "unit-after-hyphen",
            unit - form("upper"),
            "unit",
            after=c.amount + c.hyphen,
            example="a 10-<km/kilometer> race",
        ),
        Rule(
            "unit-before-noun",
            unit,
            "unit",
            after=c.after_determiner + (count - form("year")) + modifier,
            before=c.noun_ahead,
            example="She bought a 5 <kg/kilogram> bag.",
        ),
        Rule(
            "measure-before-noun",
            form("measure"),
            "measure before noun",
            after=c.after_determiner,
            before=c.noun_ahead,
            example="She bought a <5kg/five kilogram> bag.",
        ),
        Rule(
            "unit-of-one",
            unit,
            "unit",
            after=form("one", "fraction") + modifier,
            unless=[
                Unless(after=form("integer") + c.hyphen.optional + form("fraction") + modifier),
                Unless(after=c.amount + c.dash + form("one") + modifier),
            ],
            example="It rose by 1<°C/degree Celsius>.",
        ),
        Rule(
            "unit",
            unit,
            "units",
            after=counted,
            unless=Unless(before=form("upper", "ordinal") + form("upper").optional + street),
            example="It weighs 5 <kg/kilograms>.",
        ),
        Rule(
            "unit-after-decimal",
            form("unsure-unit"),
            "units",
            after=form("decimal"),
            example="It took 9.58 <s/seconds>.",
        ),
        Rule(
            "unit-before-its-rate",
            form("unsure-unit"),
            "units",
            after=count,
            before=slash + unit,
            example="It pulls 5 <N/newtons>/m.",
        ),
        Rule(
            "inches-after-ft",
            form("=in"),
            "units",
            after=form("=ft") + (count - form("one")),
            example="She is 5 ft 4 <in/inches> now.",
        ),
        Rule(
            "inches",
            form("=in"),
            "units",
            after=count - form("year", "one"),
            before=inch_follows,
            example="It is 12 <in/inches> long.",
        ),
        Rule(
            "unit-modifier",
            form("unit-modifier"),
            "modifier",
            after=count | slash | form("=per", "scale"),
            example="It has 900 <sq/square> ft.",
        ),
    ]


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
