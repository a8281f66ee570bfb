"""The `shape` tier: what kind of thing a token is, from its spelling alone."""

from string import ascii_lowercase, ascii_uppercase

from pynini import Fst

from fst.characters.alphabet import (
    BULLETS,
    CAPITALS,
    DIGITS,
    LATIN,
    OTHER_SCRIPTS,
    SMALL_LETTERS,
)
from fst.characters.numerals import VULGAR_FRACTIONS
from fst.characters.traits import Definitions, first_trait
from fst.fr.tokens import numerals
from fst.fr.tokens.tables import units
from fst.strings import ANYTHING, BYTE, chain, either, maybe, one_of, repeated, without
from fst.tiers import Tier

WORDS = ("lower", "capitalised", "capitals", "letter", "initials", "mixed")
NUMBERS = ("roman", "integer", "year", "decimal", "ordinal", "fraction", "range", "date", "time")
PUNCTUATION = (
    *("full-stop", "question", "exclamation", "ellipsis", "comma", "semicolon", "colon", "dash"),
    *("open-bracket", "close-bracket", "open-quote", "close-quote", "quote"),
)
SHAPES = (*WORDS, *NUMBERS, "code", "url", "unit", "symbol", "emoji", "foreign", *PUNCTUATION)


def shape_of(plain: Tier) -> Tier:
    return first_trait("shape", plain, shape_definitions, SHAPES)


def _address() -> Fst:
    """A URL, an e-mail address, a domain or a file name. Only those have been joined so."""
    small, capital = one_of(ascii_lowercase), one_of(ascii_uppercase)
    ending = chain(
        ".", either(small + small, capital + capital), maybe(ANYTHING, without(BYTE, "."))
    )
    return chain(BYTE, ANYTHING, either(one_of(["@", ":/"]) + ANYTHING, ending))


def shape_definitions() -> Definitions:
    """The first that matches wins."""
    capital, small, letter = one_of(CAPITALS), one_of(SMALL_LETTERS), one_of(LATIN)
    inner, initial = one_of("-'°"), maybe("-") + capital + maybe(small)
    hyphen, stop = maybe("-"), maybe(".")
    return {
        "full-stop": one_of(".。"),
        "ellipsis": repeated(one_of(".…"), 1),
        "exclamation": repeated("!", 1),
        "question": repeated(one_of("?!"), 1),
        "comma": one_of(",、"),
        "semicolon": one_of(";"),
        "colon": one_of(":"),
        "dash": either(repeated("-", 1), one_of("–—" + BULLETS)),
        "open-bracket": one_of("([{"),
        "close-bracket": one_of(")]}"),
        "open-quote": one_of("«“‹„"),
        "close-quote": one_of("»”›"),
        "quote": one_of("\"'"),
        "year": numerals.full_year(),
        "integer": numerals.integer(),
        "date": numerals.date() | numerals.timestamp(),
        "decimal": numerals.decimal(),
        "ordinal": numerals.ordinal(),
        "time": either(
            numerals.time() + maybe(one_of("-–"), numerals.time()), numerals.stopwatch()
        ),
        "fraction": either(numerals.fraction(), one_of(VULGAR_FRACTIONS)),
        "range": numerals.span(),
        "roman": numerals.sure_romans(),
        "url": _address(),
        "unit": _unit_signs(),
        "letter": capital,
        "initials": chain(capital, repeated("." + initial), ".", maybe(initial)),
        "code": ANYTHING + one_of(DIGITS) + ANYTHING,
        "lower": chain(hyphen, small, repeated(either(small, inner, "-" + capital)), stop),
        "capitals": chain(
            hyphen, capital, repeated(inner), capital, repeated(capital | inner), stop
        ),
        "capitalised": chain(
            hyphen, capital, repeated(either(small, inner + maybe(capital))), stop
        ),
        "mixed": hyphen + letter + ANYTHING,
        "emoji": one_of([":)", ":-)", ";)", ";-)"]) + ANYTHING,
        "foreign": one_of(OTHER_SCRIPTS) + ANYTHING,
        "symbol": ANYTHING,
    }


def _unit_signs() -> Fst:
    """Units that are no word: `km/h`, `€`, `kg`."""
    signs = one_of(sign for sign, unit in units().items() if unit.anywhere or sign in "°′″")
    rate = chain(without(BYTE, one_of(DIGITS + "+")), ANYTHING, "/", BYTE, ANYTHING)
    return either(signs, rate)
