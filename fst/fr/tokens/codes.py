"""Joins in units and codes."""

from fst.characters.joins import JOINED, standing_apart
from fst.rules import Rule, Unless
from fst.tiers import NULL, Tier
from fst.word_sets import Traits


def unit_and_code_joins(gap: Tier, piece: Traits) -> list[Rule]:
    glued = gap("glued")
    number, unit = piece("digits"), piece("unit")
    digits, word = glued & number, glued & piece("word")
    slash, hyphen = glued & piece("slash"), glued & piece("hyphen")
    capital, hour = piece("upper") & piece("letter"), number + (glued & piece("=h"))
    code_letter = piece("code-letter") & piece("upper")
    own_token = (unit - code_letter) | piece("long")
    larger_units = ((glued & own_token) + digits).star
    measure = standing_apart(gap, number) + larger_units + (glued & own_token)
    country = piece("dollar-country")
    postal_area = capital + digits + (glued & capital)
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
            "dollar-and-country",
            country - gap("newline", "blank-line"),
            JOINED,
            after=piece("=$"),
            example="il doit 5 $ <CA/$ CA>",
        ),
        Rule(
            "country-and-dollar",
            gap("spaced") & piece("=$"),
            JOINED,
            after=number + country,
            example="il doit 5 US <$/US $>",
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
            "canadian-postcode",
            (glued & capital) + digits,
            JOINED,
            after=postal_area + number,
            example="Québec G1R 4<L5/4L5>",
        ),
        Rule(
            "digits-in-code",
            digits,
            JOINED,
            after=piece("word"),
            unless=Unless(after=measure),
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
