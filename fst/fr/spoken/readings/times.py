"""Readings of dates and times."""

from fst.fr.spoken.readings.contexts import link_to_value
from fst.fr.tokens.shapes import PUNCTUATION
from fst.patterns import END
from fst.rules import Rule, Unless
from fst.word_sets import Traits


def date_rules(form: Traits) -> list[Rule]:
    month = form("month", "abbreviation-date", "cut-date")
    day = form("day") | form("ordinal")
    short_day, cut_day = form("abbreviation-weekday"), form("cut-weekday")
    weekday, link = short_day | cut_day | form("weekday"), form("calendar-link")
    until_a_later_day = form("to") + form("date-word").optional + form("day") + month
    return [
        Rule(
            "two-days",
            form("days") & form("range"),
            "between",
            after=form("=les"),
            before=month,
            example="les <17-18/dix-sept et dix-huit> juin",
        ),
        Rule(
            "slash-between-days",
            form("=/"),
            "and",
            after=day,
            before=day + month,
            example="les 1er<⁄/et>2 mai",
        ),
        Rule(
            "day-of-month",
            form("day", "days"),
            "day",
            before=month | until_a_later_day,
            example="le <1/premier> juin",
        ),
        Rule(
            "day-and-month",
            form("day-and-month"),
            "day-and-month",
            after=form("date-word", "weekday", "abbreviation-weekday"),
            example="fermé le <15⁄08/quinze août> au soir",
        ),
        Rule(
            "month-after-day",
            form("abbreviation-date", "cut-date"),
            "abbreviation-date",
            after=day,
            example="le 4 <sept./septembre> au soir",
        ),
        Rule(
            "short-day",
            short_day | ((cut_day & form("lower")) - form("also-a-word")),
            "abbreviation-weekday",
            unless=Unless(before=form("dimensions")),
            example="le <sam./samedi> 4 juin",
        ),
        Rule(
            "bare-day-before-another",
            cut_day,
            "abbreviation-weekday",
            before=(link + weekday) | (day + month),
            example="du <mer/mercredi> au sam",
        ),
        Rule(
            "bare-day-after-another",
            cut_day,
            "abbreviation-weekday",
            after=weekday + link + form("article").optional,
            example="du lun. au <jeu/jeudi>.",
        ),
        Rule(
            "short-month",
            form("abbreviation-date"),
            "abbreviation-date",
            example="en <oct./octobre> 2010",
        ),
        Rule(
            "bare-month-after-another",
            form("cut-date"),
            "abbreviation-date",
            after=month + link,
            before=END | form(*PUNCTUATION),
            example="de mai à <sept/septembre>.",
        ),
        Rule(
            "dash-between-days",
            form("short-dash"),
            "until",
            after=weekday,
            before=weekday,
            example="ouvert lun.<-/au>ven. à midi",
        ),
    ]


def time_rules(form: Traits) -> list[Rule]:
    hour = form("integer") + form("hour")
    size = form("sized") + link_to_value(form)
    return [
        Rule(
            "minutes",
            form("two-digits"),
            "minutes",
            after=hour,
            unless=Unless(before=form("unit-sign")),
            example="à 9 h <05/cinq>",
        ),
        Rule(
            "padded-time",
            form("padded"),
            "time-count",
            before=form("hour", "short-time"),
            example="en 2 h <03/trois> min",
        ),
        Rule(
            "duration",
            form("with-colon"),
            "duration",
            after=form("timed") + link_to_value(form),
            example="il court en <3:45/trois minutes quarante-cinq>",
        ),
        Rule(
            "feet-and-inches",
            form("with-primes"),
            "feet-and-inches",
            after=size,
            example="il mesure <6'2/six pieds deux pouces>",
        ),
        Rule(
            "inches",
            form('="'),
            "inches",
            after=size + form("integer", "decimal"),
            example='un écran de 27<"/pouces>',
        ),
        Rule(
            "arc-minutes",
            form("='"),
            "arc-minutes",
            after=form("=°") + form("integer"),
            example="à 45°12<'/minutes> nord",
        ),
    ]
