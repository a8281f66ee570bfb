"""Readings of sums of money."""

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
