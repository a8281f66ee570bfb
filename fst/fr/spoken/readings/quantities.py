"""Readings of quantities and ranges."""

from fst.fr.spoken.readings.contexts import Cue, plural_word
from fst.fr.tokens.tables import cents
from fst.patterns import Predicate
from fst.rules import Rule, Unless
from fst.word_sets import Traits


def number_rules(form: Traits, feminine: Predicate, cue: Cue) -> list[Rule]:
    noun = plural_word(form) - form("unit-sign", "=des")
    of_or_number = form("=de", "coded").optional
    earlier_spans = (form("range", "two-years") + form("=et") + of_or_number).star
    currency = form(*(f"currency-{sign}" for sign in cents()))
    return [
        Rule("feminine", feminine, "feminine", example="il lit <61/soixante et une> pages"),
        Rule(
            "millions-elided",
            form("millions"),
            "count-d'",
            before=noun & form("vowel"),
            example="<2 000 000/deux millions d'> habitants",
        ),
        Rule(
            "millions",
            form("millions"),
            "count-de",
            before=noun,
            example="<2 000 000/deux millions de> voix",
        ),
        Rule(
            "thousands",
            form("maybe-thousands"),
            "thousands",
            before=noun | currency,
            example="on compte <2.148/deux mille cent quarante-huit> élèves",
        ),
        Rule(
            "difference",
            form("range"),
            "difference",
            before=form("=="),
            example="<9-4/neuf moins quatre>=5",
        ),
        Rule(
            "between",
            form("range"),
            "between",
            after=form("=entre"),
            example="entre <5-6/cinq et six> jours",
        ),
        Rule(
            "named-span",
            form("range") | form("two-years"),
            "side-by-side",
            after=cue("spanned") + of_or_number + earlier_spans,
            example="la guerre de <14-18/quatorze dix-huit>",
        ),
        Rule(
            "pair-as-a-noun",
            form("range"),
            "side-by-side",
            after=form("singular-article"),
            unless=Unless(before=noun | form("unit-sign", "rate")),
            example="il recourt au <49-3/quarante-neuf trois>",
        ),
        Rule(
            "span-of-a-year",
            form("two-years"),
            "side-by-side",
            after=form("year-word"),
            example="en <2010-2011/deux mille dix deux mille onze>",
        ),
        Rule(
            "lettered-article",
            form("range"),
            "side-by-side",
            after=form("spanned") + form("initials", "letter"),
            example="l'article R. <12-3/douze trois>",
        ),
        Rule(
            "short-span",
            form("short-span", "no-range"),
            "side-by-side",
            example="de <2001-02/deux mille un zéro deux>",
        ),
    ]
