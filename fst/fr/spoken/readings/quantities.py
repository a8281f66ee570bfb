"""Readings of sums, dates, units and numbers."""

from fst.fr.spoken.paraphrases import CURRENCIES, USUAL, of
from fst.fr.spoken.readings.contexts import link_to_value, plural_word
from fst.fr.spoken.traits import AMOUNTS
from fst.fr.tokens.shapes import PUNCTUATION
from fst.fr.tokens.tables import units
from fst.patterns import END, START, Predicate
from fst.rules import Rule, Unless
from fst.word_sets import Traits


def money_rules(form: Traits) -> list[Rule]:
    """A sum with cents, or with its sign first, is said whole on the number."""
    number = form("integer", "year", "decimal")
    names = [f"currency-{sign}" for sign in CURRENCIES]
    sayable = form("integer", "year") | form("cents")
    no_number = START | ~(form(*AMOUNTS) | form("scale"))
    entries = []
    for sign, name in zip(CURRENCIES, names, strict=True):
        first, plural = no_number + form(name), units()[sign].plural
        entries += [
            Rule(
                f"cents-{sign}",
                form("cents"),
                f"sum-{sign}",
                before=form(name),
                example=f"il doit <4,20/quatre {plural} vingt> {sign}",
            ),
            Rule(
                f"sign-first-{sign}",
                sayable,
                f"sum-{sign}",
                after=first,
                unless=Unless(before=form("scale")),
                example=f"il doit {sign} <15/quinze {plural}>",
            ),
            Rule(
                f"sign-first-scale-{sign}",
                form("scale"),
                f"sum-{sign}",
                after=first + number,
                example=f"il doit {sign} 3 <millions/millions {of(plural)}>",
            ),
        ]
    return [
        *entries,
        Rule(
            "currency-said-before",
            form(*names),
            "silent",
            after=form("cents"),
            example="il doit 4,20 <€/_>",
        ),
        Rule(
            "currency-said-after",
            form(*names),
            "silent",
            after=no_number,
            before=sayable | (number + form("scale")),
            example="il doit <$/_>15",
        ),
    ]


def date_rules(form: Traits) -> list[Rule]:
    month = form("month", "abbreviation-date", "cut-date")
    day = form("day") | form("ordinal")
    hour = form("integer") + form("hour")
    until_a_later_day = form("to") + form("date-word").optional + form("day") + month
    return [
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
            "month-before-year",
            form("abbreviation-date"),
            "abbreviation-date",
            before=form("year"),
            example="en <oct./octobre> 2010",
        ),
        Rule(
            "minutes",
            form("two-digits"),
            "minutes",
            after=hour,
            unless=Unless(before=form("unit-sign")),
            example="à 9 h <05/cinq>",
        ),
    ]


def unit_rules(form: Traits) -> list[Rule]:
    amount = form(*AMOUNTS)
    unit = form("unit-sign", "rate")
    power = form("superscript").optional
    return [
        Rule(
            "letter-after-number",
            unit & form("letter"),
            USUAL,
            after=form("year") | (form("lettered", "numbered", "coded") + amount),
            example="au bâtiment 3 <F/F>",
        ),
        Rule(
            "capital-a-after-number",
            form("=A"),
            USUAL,
            after=amount,
            before=~form(*PUNCTUATION, "lower") | form("open-quote") | form("vowel", "before-name"),
            example="IL EN A 3 <A/à> LYON",
        ),
        Rule(
            "unit-after-millions",
            unit,
            "of-units",
            after=form("millions", "scale", "scale-unit"),
            example="3 millions <€/d'euros>",
        ),
        Rule(
            "currency-after-thousands",
            form(*(f"currency-{sign}" for sign in CURRENCIES)),
            "units",
            after=form("maybe-thousands"),
            example="il doit 1.234 <€/euros>",
        ),
        Rule(
            "units-after-mixed-number",
            unit,
            "units",
            after=(form("integer") - form("singular")) + form("simple-fraction"),
            example="ajoutez 3 ½ <l/litres>",
        ),
        Rule(
            "one-unit",
            unit,
            "one-unit",
            after=(form("singular") - form("dotted-thousands")) | form("simple-fraction"),
            example="ajoutez 1,5 <l/litre>",
        ),
        Rule(
            "units",
            unit,
            "units",
            after=(amount + power) | (form("code") & form("dimensions")) | form("time"),
            example="ajoutez 3 <l/litres>",
        ),
        Rule(
            "units-after-numeral",
            unit - form("letter") - form("wordlike-unit"),
            "units",
            after=form("numeral"),
            example="à dix <m/mètres>",
        ),
        Rule(
            "unit-after-slash",
            unit,
            "one-unit",
            after=form("word", "unit-sign") + form("=/"),
            unless=Unless(after=form("letter", "capitals") + form("=/")),
            example="3 repas/<j/jour>",
        ),
        Rule(
            "unit-after-article",
            form("free-unit"),
            "one-unit",
            after=form("singular-article"),
            example="le prix au <kg/kilogramme>",
        ),
    ]


def number_rules(form: Traits, feminine: Predicate) -> list[Rule]:
    noun = plural_word(form) - form("unit-sign", "=des")
    link = link_to_value(form)
    of_or_number = form("=de", "coded").optional
    earlier_spans = (form("range", "two-years") + form("=et") + of_or_number).star
    currency = form(*(f"currency-{sign}" for sign in CURRENCIES))
    return [
        Rule(
            "and-a-half-feminine",
            form("half"),
            "et-demie",
            after=(form("integer") + form("hour")) | (form("integer") & feminine),
            example="à 8 h <½/et demie>",
        ),
        Rule(
            "added-fraction",
            form("simple-fraction"),
            "added-fraction",
            after=form("integer"),
            example="il a 4 <½/et demi>",
        ),
        Rule(
            "trailing-half",
            form("half"),
            "added-fraction",
            after=form("integer") + form("word", "unit-sign"),
            before=END | form(*PUNCTUATION),
            example="il a 4 ans <½/et demi>",
        ),
        Rule(
            "feminine-half", form("half") & feminine, "une-demi", example="dans <½/une demi> heure"
        ),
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
            "code",
            form("long-number"),
            "in-groups",
            after=form("coded") + link,
            example="le dossier <481516/quarante-huit quinze seize>",
        ),
        Rule(
            "version",
            form("dotted"),
            "version",
            after=form("versioned"),
            example="la version <3.10/trois point dix>",
        ),
        Rule(
            "numbered-heading",
            form("dotted"),
            "version",
            after=START,
            before=form("capitalised") - form("unit-sign"),
            example="<2.4/deux point quatre> Résultats",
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
            after=form("spanned") + of_or_number + earlier_spans,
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
        Rule(
            "mark",
            form("fraction"),
            "out-of",
            after=form("marked") + link,
            example="une note de <7⁄10/sept sur dix>",
        ),
    ]
