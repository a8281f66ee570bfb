"""How numbers are written in any language, once normalised."""

from pynini import Fst

from fst.characters.alphabet import DIGITS, SUPERSCRIPT_DIGITS
from fst.strings import chain, either, insert, mapping, maybe, one_of, repeated

VULGAR_FRACTIONS = {"½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4", "⅕": "1/5"}
VULGAR_FRACTIONS |= {"⅖": "2/5", "⅗": "3/5", "⅘": "4/5", "⅙": "1/6", "⅚": "5/6", "⅐": "1/7"}
VULGAR_FRACTIONS |= {"⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8", "⅑": "1/9", "⅒": "1/10"}
_ROMAN_VALUES = {"M": 1000, "CM": 900, "D": 500, "CD": 400, "C": 100, "XC": 90, "L": 50, "XL": 40}
_ROMAN_VALUES |= {"X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}


def roman(number: int) -> str:
    letters = ""
    for symbol, value in _ROMAN_VALUES.items():
        times, number = divmod(number, value)
        letters += symbol * times
    return letters


def roman_values(last: int = 2999) -> dict[str, int]:
    return {roman(number): number for number in range(1, last + 1)}


def digits(least: int = 1, most: int = 0) -> Fst:
    return repeated(one_of(DIGITS), least, most)


def in_range(first: int, last: int) -> Fst:
    """These numbers, with or without a zero before a single digit."""
    return one_of(form for n in range(first, last + 1) for form in (str(n), f"{n:02}"))


def natural(most: int = 0) -> Fst:
    """A number with no zero before it, of at most so many digits. 0 sets no limit."""
    return either("0", one_of(DIGITS[1:]) + maybe(digits(1, max(most - 1, 0)))).optimize()


def grouped(mark: str) -> Fst:
    """Digits with this mark before each group of three."""
    return chain(one_of(DIGITS[1:]), maybe(digits(1, 2)), repeated(mark + digits(3, 3), 1))


def one_by_one(least: int = 1, most: int = 0) -> Fst:
    """`042` gives ` 0 4 2`."""
    return repeated(insert(" ") + one_of(DIGITS), least, most)


def lowered() -> Fst:
    """`¹²` gives `12`."""
    return repeated(mapping(dict(zip(SUPERSCRIPT_DIGITS, DIGITS, strict=True))), 1)
