"""Readings of dates and times."""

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
