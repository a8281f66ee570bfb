"""Readings of units."""

from fst.en.spoken.readings.contexts import Contexts
from fst.rules import Rule, Unless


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
