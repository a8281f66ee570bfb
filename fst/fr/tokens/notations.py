"""Signs and abbreviations that are written in many ways, each brought to one spelling."""

import unicodedata
from string import ascii_uppercase

from pynini import Fst

from fst.characters.alphabet import between
from fst.characters.numerals import (
    digits,
)
from fst.fr.tokens import numerals
from fst.fr.tokens.tables import signs
from fst.strings import chain, delete, either, one_of, repeated, replace


def unit_squares() -> dict[str, str]:
    """Units that Unicode writes as one character: `㎡` gives `m2`."""
    squares = between(0x3371, 0x337A) + between(0x3380, 0x33DF) + "ℓ"
    return {each: unicodedata.normalize("NFKC", each).replace("∕", "/") for each in squares}


def plain_notation() -> Fst:
    """`c.às.` gives `càs`, and the price `12.-` gives `12`. The code `CA-14` takes no cedilla."""
    parts, marks = signs("tokens"), delete(repeated(one_of(".-")))
    spoon, size = replace(one_of(parts["spoon"]), "c"), one_of(parts["spoon-size"])
    no_cents = delete(one_of(".,") + repeated(one_of("-–"), 1))
    return either(
        chain(spoon, marks, "à", marks, size, marks),
        numerals.integer() + no_cents,
        chain(repeated(one_of(ascii_uppercase), 2, 3), "-", digits()),
    ).optimize()
