"""Joins in numbers, units and codes."""

from fst.characters.joins import JOINED, standing_apart
from fst.patterns import START
from fst.rules import Rule, Unless
from fst.tiers import NULL, Tier
from fst.word_sets import Traits


def number_joins(gap: Tier, piece: Traits) -> list[Rule]:
    glued, spaced = gap("glued"), gap("spaced")
    number, group = piece("digits"), piece("group")
    digits = glued & number
    dash = glued & piece("hyphen", "en-dash")
    sign = piece("hyphen", "sign")
    hour = glued & piece("=h")
    zero_led = piece("zero-led")
    next_group = (spaced | (gap("newline") & zero_led)) & group
    opening_zero = (zero_led - glued - group) | (START + zero_led)
    country_and_area = piece("plus") + digits + (spaced & (number - group))
    telephone = opening_zero | country_and_area
    sign_after_mark = piece("open-round", "equals") + sign
    dialogue_dash = (START + piece("en-dash")) | (gap("newline") & piece("en-dash"))
    separator = glued & piece("comma", "dot", "slash", "colon", "hyphen", "en-dash", "=x")
    return [
        Rule(
            "thousands",
            next_group,
            JOINED,
            after=piece("lead") + next_group.star,
            unless=[
                Unless(after=telephone + (spaced & number).star),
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
            "exponent",
            (glued & piece("=e", "caret")) + (glued & sign).optional + digits,
            JOINED,
            after=number,
            example="soit 4<e-3/4e-3> gramme",
        ),
        Rule(
            "time",
            hour + digits.optional + (dash + digits + hour).optional,
            JOINED,
            after=number,
            example="à 8<h45/8h45>",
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


def unit_and_code_joins(gap: Tier, piece: Traits) -> list[Rule]:
    glued = gap("glued")
    number, unit = piece("digits"), piece("unit")
    digits, word = glued & number, glued & piece("word")
    slash, hyphen = glued & piece("slash"), glued & piece("hyphen")
    capital, hour = piece("upper") & piece("letter"), number + (glued & piece("=h"))
    code_letter = piece("code-letter") & piece("upper")
    own_token = (unit - code_letter) | piece("long")
    return [
        Rule(
            "square-or-cube",
            glued & piece("power"),
            JOINED,
            after=piece("length"),
            example="un studio de 20m<²/m²>",
        ),
        Rule(
            "temperature-scale",
            glued & piece("thermometer"),
            JOINED,
            after=piece("degree"),
            example="il fait 20°<C/°C>",
        ),
        Rule(
            "number-sign",
            (glued & piece("degree")) + (glued & piece("=s")).optional,
            JOINED,
            after=piece("=n"),
            example="au n<°/n°> 4",
        ),
        Rule(
            "currency-scale",
            glued & piece("currency"),
            JOINED,
            after=piece("scale-letter"),
            example="un prêt de 3 M<€/M€>",
        ),
        Rule(
            "scale-of-currency",
            piece("scale-letter"),
            NULL,
            before=glued & piece("currency"),
            example="un prêt de <3M/3 M€>€",
        ),
        Rule(
            "rate",
            slash + (glued & unit),
            JOINED,
            after=unit + (glued & piece("power")).optional,
            unless=Unless(after=capital | hour),
            example="à 90 km</h/km⁄h>",
        ),
        Rule(
            "plus-or-minus", slash + hyphen, JOINED, after=piece("plus"), example="à +</-/+⁄-> 2 mm"
        ),
        Rule(
            "smiley",
            hyphen.optional + (glued & piece("close-round")),
            JOINED,
            after=piece("eyes") - glued,
            example="merci :<-)/:-)>",
        ),
        Rule(
            "paragraphs",
            glued & piece("section"),
            JOINED,
            after=piece("section"),
            example="§<§/§§> 3",
        ),
        Rule(
            "digits-in-code",
            digits,
            JOINED,
            after=piece("word"),
            unless=Unless(after=standing_apart(gap, number) + (glued & own_token)),
            example="un A<320/A320>",
        ),
        Rule(
            "letters-in-code", word - own_token, JOINED, after=number, example="un film en 3<D/3D>"
        ),
        Rule(
            "unit-letters-in-code",
            word,
            JOINED,
            after=(piece("upper") - piece("=h")) + digits,
            example="le modèle B5<V/B5V2>2",
        ),
        Rule(
            "ampersand-in-name",
            (glued & piece("ampersand")) + (word & piece("upper")),
            JOINED,
            after=piece("upper"),
            example="la R<&D/R&D>",
        ),
    ]
