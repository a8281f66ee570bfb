"""Readings of dates, times and postal addresses."""

from fst.en.spoken.readings.contexts import Contexts
from fst.rules import Rule, Unless


def date_rules(c: Contexts) -> list[Rule]:
    form, day = c.form, c.form("day")
    short_month = form("short-month") - (form("verb-or-month") & c.verb)
    month = (form("month") - c.verb) | short_month
    month_then = (month | (short_month + form("=."))) + c.hyphen.optional
    then_month = c.hyphen.optional + month
    link, weekday = c.dash | form("link"), form("short-weekday")
    other_use = [Unless(before=form("unit", "meridiem", "scale") - form("upper"))]
    dated_already = Unless(after=(day + month) | (day + c.hyphen + month + c.hyphen))
    return [
        Rule(
            "day-after-month",
            day,
            "day",
            after=month_then + (day + link).optional,
            unless=[*other_use, dated_already],
            example="We met on March <3/third>, 2021.",
        ),
        Rule(
            "day-after-the",
            day,
            "day of",
            after=form("=the"),
            before=then_month,
            example="We met on the <3/third of> March.",
        ),
        Rule(
            "day-before-month",
            day,
            "the day of",
            before=then_month,
            example="We met on <3/the third of> March 2021.",
        ),
        Rule(
            "first-of-two-days",
            day,
            "the day",
            before=link + day + month,
            unless=Unless(after=form("=the")),
            example="We met on <3/the third>-5 March.",
        ),
        Rule(
            "month-before-number",
            short_month,
            "month",
            before=form("=.", "=-").optional + form("day", "year"),
            example="We met on <Jan/January> 15.",
        ),
        Rule(
            "month-after-day",
            short_month,
            "month",
            after=day + (c.hyphen | form("=of")).optional,
            example="We met on 15 <Mar/March>.",
        ),
        Rule(
            "weekday-before-date",
            weekday,
            "weekday",
            before=form("=,").optional + (month | (day + month) | form("colon-pair")),
            unless=Unless(after=form("upper") - form("date-word")),
            example="We met on <Sat/Saturday>, May 4.",
        ),
        Rule(
            "span-of-weekdays",
            weekday + c.dash + weekday,
            "span",
            example="It opens <Mon-Sat/Monday to Saturday>.",
        ),
        Rule(
            "span-of-months",
            short_month + c.dash + short_month,
            "span",
            example="It opens <Jan-Mar/January to March>.",
        ),
        Rule(
            "dash-between-days",
            c.dash,
            "to",
            after=form("weekday") | (month + day.optional),
            before=form("weekday") | month | (day + month),
            example="It opens Monday<–/to>Friday.",
        ),
        Rule(
            "day-and-month",
            form("day-and-month"),
            "day and month",
            after=form("date-word", "weekday"),
            unless=Unless(before=form("unit", "=of") | c.plural_noun),
            example="It is due on <12/25/December twenty-fifth>.",
        ),
        Rule(
            "year-of-an-era",
            form("three-digits"),
            "pairs",
            before=form("era"),
            example="It fell in <476/four seventy-six> AD.",
        ),
        Rule(
            "hour",
            form("hour"),
            "hour",
            before=form("meridiem", "noon"),
            example="We left at <9:00/nine> pm.",
        ),
        Rule(
            "meridiem",
            form("meridiem"),
            "letters",
            after=form("hour"),
            example="We left at 9 <am/A M>.",
        ),
        Rule(
            "time-zone",
            form("zone"),
            "letters",
            after=form("meridiem", "figure"),
            example="We left at 9 pm <est/E S T>.",
        ),
    ]


def address_rules(c: Contexts) -> list[Rule]:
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
