"""The traits of pieces that the rules on tokens and sentences ask about."""

from string import ascii_letters, ascii_uppercase

from fst.characters.joins import piece_traits
from fst.characters.numerals import digits, natural, roman_values
from fst.characters.traits import Definitions
from fst.en.tokens.tables import KINDS, abbreviations, cased, currencies, symbols, units
from fst.strings import one_of, repeated
from fst.word_sets import read_sets

_MARKS = {
    "ampersand": "&",
    "minus": "−",
    "semicolon": ";",
    "bracket": "()",
    "bracket-opening": "([",
    "closer": "\"'”)]",
    "quote": '"“',
    "dollar": "$",
    "degree": "°",
    "power": "²³",
    "one": "1",
    "with": "w",
}


def definitions() -> Definitions:
    shared = piece_traits()
    words = {name: cased(*each) for name, each in read_sets("en/tokens/pieces.tsv").items()}
    endings = read_sets("addresses.tsv")["ending"] + read_sets("en/tokens/pieces.tsv")["domain"]
    signs = [sign for each in currencies() for sign in each.signs.split()]
    shorthand = [each.split("/") for each in symbols("token") if each[0].isalpha() and "/" in each]
    return {
        **shared,
        **words,
        **{name: list(marks) for name, marks in _MARKS.items()},
        **{kind: [each.written for each in abbreviations() if each.kind == kind] for kind in KINDS},
        "wordlike": [each.written for each in abbreviations() if each.wordlike],
        "address-ending": endings,
        "currency": [sign for sign in signs if len(sign) == 1],
        "dotted-currency": [sign[:-1] for sign in signs if sign.endswith(".")],
        "thousand": ["000"],
        "short-number": natural(3),
        "raised-unit": [sign[:-1] for sign in units() if sign.endswith("²")],
        "shorthand-start": [start for start, _ in shorthand],
        "shorthand-end": [end for _, end in shorthand if end],
        "numeral": list(roman_values(39))[1:],
        "letter": list(ascii_letters),
        "capitals": repeated(one_of(ascii_uppercase), 2),
        "three-digits": digits(3, 3),
        "four-digits": digits(4, 4),
    }
