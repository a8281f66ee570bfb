"""Joins in numbers and times."""

from fst.characters.joins import JOINED, standing_apart
from fst.patterns import END, START
from fst.rules import Rule, Unless
from fst.tiers import NULL, Tier
from fst.word_sets import Traits


def number_joins(gap: Tier, piece: Traits) -> list[Rule]:
    glued, spaced = gap("glued"), gap("spaced")
    number, group = piece("digits"), piece("group")
    digits = glued & number
    dash = glued & piece("hyphen", "en-dash")
    sign = piece("hyphen", "sign")
    zero_led = piece("zero-led")
    next_group = (spaced | (gap("newline") & zero_led)) & group
    opening_zero = (zero_led - glued - group) | (START + zero_led)
    country_and_area = piece("plus") + digits + (spaced & (number - group))
    trunk_prefix = piece("open-round") + zero_led + piece("close-round") + number
    telephone = opening_zero | country_and_area | trunk_prefix
    two_pairs = (spaced & piece("pair")).repeat(2, 2)
    area = piece("area-code")
    line = (dash + (glued & piece("four-digits"))) | (spaced & piece("four-digits"))
    no_cents = (glued & piece("dot", "comma")) + dash + dash.optional
    amount = number + ((glued & piece("apostrophe")).optional + group).star
    sign_after_mark = piece("open-round", "equals") + sign
    dialogue_dash = (START + piece("en-dash")) | (gap("newline") & piece("en-dash"))
    separator = glued & piece("comma", "dot", "slash", "colon", "hyphen", "en-dash", "=x")
    return [
        Rule(
            "canadian-exchange",
            spaced & area,
            NULL,
            after=area,
            before=line,
            example="au <514 555/514 555-0142>-0142",
        ),
        Rule(
            "canadian-area-code",
            spaced & area,
            NULL,
            after=piece("=1"),
            before=(spaced & area) + line,
            example="au 1 <800/800> 555-0199",
        ),
        Rule(
            "map-scale",
            spaced & piece("=000"),
            JOINED,
            after=piece("=1") + (glued & piece("colon")) + digits,
            example="une carte au 1:25 <000/1:25 000>",
        ),
        Rule(
            "thousands",
            next_group,
            JOINED,
            after=piece("lead") + next_group.star,
            unless=[
                Unless(after=telephone + (spaced & number).star),
                Unless(after=piece("plus") + digits, before=two_pairs),
                Unless(after=piece("upper", "colon") + (digits & piece("short-number"))),
            ],
            example="il y a 12 <500/12 500> places",
        ),
        Rule(
            "wrapped-thousands",
            gap("newline") & group,
            JOINED,
            after=spaced & piece("lead"),
            before=spaced & piece("lower"),
            example="il y a 12\n<500/12\n500> places",
        ),
        Rule(
            "number-separator",
            separator + digits,
            JOINED,
            after=number,
            example="il pèse 7<,25/7,25> kilos",
        ),
        Rule(
            "swiss-thousands",
            (glued & piece("apostrophe")) + (glued & group),
            JOINED,
            after=number,
            example="il gagne 6<'500/6'500> francs",
        ),
        Rule(
            "no-cents-after-currency",
            no_cents,
            JOINED,
            after=piece("money") + piece("dot").optional + amount,
            unless=Unless(before=digits),
            example="Fr. 12<.-/12.-> Entrée libre",
        ),
        Rule(
            "no-cents",
            no_cents,
            JOINED,
            after=number,
            before=END | piece("money") | ~piece("word", "digits") | (spaced & piece("lower")),
            example="il paie 12<.–/12.–> par mois",
        ),
        Rule(
            "exponent",
            (glued & piece("=e", "caret")) + (glued & sign).optional + digits,
            JOINED,
            after=number,
            example="soit 4<e-3/4e-3> gramme",
        ),
        Rule(
            "sign",
            digits,
            JOINED,
            after=standing_apart(gap, sign) | sign_after_mark,
            unless=Unless(after=dialogue_dash),
            example="il fait -<8/-8> dehors",
        ),
        Rule(
            "spaced-minus",
            spaced & number,
            JOINED,
            after=piece("word") + (spaced & piece("hyphen", "en-dash")),
            before=((glued & piece("comma")) + digits).optional + piece("degree"),
            example="il fait - <8/- 8> °C",
        ),
        Rule(
            "ordinal",
            glued & piece("ordinal-ending"),
            JOINED,
            after=number,
            example="au 5<ème/5ème> étage",
        ),
        Rule(
            "spaced-ordinal",
            spaced & piece("ordinal-suffix") & piece("lower"),
            JOINED,
            after=number | piece("roman"),
            example="au 5 <ème/5 ème> étage",
        ),
    ]


def time_joins(gap: Tier, piece: Traits) -> list[Rule]:
    glued, number = gap("glued"), piece("digits")
    digits, short = glued & number, glued & piece("short-number")
    dash, hour = glued & piece("hyphen", "en-dash"), glued & piece("=h")
    prime, s = glued & piece("apostrophe"), glued & piece("=s")
    double_prime = (glued & piece("double-prime")) | (prime + prime)
    decimals = (glued & piece("comma", "dot")) + digits
    clock = digits + ((glued & piece("colon")) + digits).plus + decimals.optional
    return [
        Rule(
            "time",
            hour + digits.optional + (dash + digits + hour).optional,
            JOINED,
            after=number,
            example="à 8<h45/8h45>",
        ),
        Rule(
            "minutes-and-seconds",
            prime + short + decimals.optional + (double_prime + short.optional).optional,
            JOINED,
            after=piece("short-number", "group"),
            example="en 1<'43\"21/1'43\"21>",
        ),
        Rule(
            "seconds-and-hundredths",
            double_prime + (glued & piece("pair")),
            JOINED,
            after=standing_apart(gap, piece("short-number")),
            example='en 9<"58/9"58>',
        ),
        Rule(
            "time-zone",
            (glued & piece("plus")) + digits,
            JOINED,
            after=(glued & piece("=t")) + clock,
            example="2025-03-08T07:15<+01/2025-03-08T07:15+01:00>:00",
        ),
        Rule(
            "decade",
            s,
            JOINED,
            after=piece("decade") | (piece("=années") + piece("apostrophe").optional + number),
            example="les années 80<s/80s>",
        ),
        Rule(
            "decade-with-apostrophe",
            prime + s,
            JOINED,
            after=piece("pair", "decade"),
            example="les 80<'s/80's>",
        ),
    ]
