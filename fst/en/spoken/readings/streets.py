"""Readings of postal addresses."""

from fst.en.spoken.readings.contexts import Contexts
from fst.rules import Rule, Unless


def street_rules(c: Contexts) -> list[Rule]:
    form = c.form
    direction, short_street, state = form("direction"), form("short-street"), form("state")
    name = form("upper", "ordinal")
    street_name = name.repeat(1, 3)
    street = form("street") | short_street
    house = form("integer")
    town = form("upper").repeat(1, 2) + form("=,")
    return [
        Rule(
            "house-number",
            form("three-digits", "four-digits"),
            "pairs",
            before=street_name + street,
            example="She lives at <123/one twenty-three> Main Street.",
        ),
        Rule(
            "direction-of-a-street",
            direction,
            "direction",
            after=house,
            before=name + name.optional + street,
            example="She lives at 12 <W/West> 55th Street.",
        ),
        Rule(
            "dotted-direction",
            direction & form("initial"),
            "direction",
            after=house - form("year"),
            before=name,
            example="She lives at 381 <W./West> Hubbard.",
        ),
        Rule(
            "quarter-of-a-town",
            direction - form("initial"),
            "direction",
            after=name + street,
            before=c.stop,
            example="She lives on Rhode Island Ave <NW/Northwest>.",
        ),
        Rule(
            "street-after-house-number",
            short_street,
            "street",
            after=(house - form("year")) + street_name,
            example="She lives at 12 Main <St./Street> Springfield.",
        ),
        Rule(
            "street-after-name",
            short_street,
            "street",
            after=name,
            unless=Unless(
                after=form("upper") - form("street-name"), before=form("upper") - direction
            ),
            example="She lived on Elm <St./Street> once.",
        ),
        Rule(
            "state-before-zip-code",
            state,
            "state",
            after=form("upper", "=,"),
            before=form("five-digits"),
            example="Write to Austin, <TX/Texas> 78701.",
        ),
        Rule(
            "state-after-town",
            state,
            "state",
            after=((street + form("=,")) | form("place-word")) + town,
            example="She lives in Austin, <TX/Texas>.",
        ),
        Rule(
            "zip-code",
            form("five-digits"),
            "digits",
            after=state | (form("=,") + form("upper").repeat(1, 2)),
            unless=Unless(before=c.plural_noun),
            example="Write to Austin, TX <78701/seven eight seven zero one>.",
        ),
        Rule(
            "dash-of-a-zip-code",
            c.hyphen + form("four-digits"),
            "digits",
            after=state + form("five-digits"),
            example="Write to Austin, TX 78701-<1234/one two three four>.",
        ),
    ]
