"""The traits of tokens that the reading rules ask about."""

from pynini import Fst, project

from fst.characters.alphabet import CAPITALS, DIGITS, LATIN, SMALL_LETTERS, SUPERSCRIPT_DIGITS
from fst.characters.numerals import VULGAR_FRACTIONS, digits, in_range, natural, roman_values
from fst.characters.traits import Definitions
from fst.en.spoken import dates, figures, parts
from fst.en.spoken.acronyms import acronyms
from fst.en.spoken.numbers import scales
from fst.en.spoken.paraphrases import LAST_ROMAN
from fst.en.tokens.tables import KINDS, abbreviations, cased, cues, currencies, symbols, units
from fst.strings import ANYTHING, chain, either, maybe, one_of, repeated

CURRENCY = "sign of "  # With its plural, the trait of a currency's signs.
_NO_TRAITS = ("name-prefix", "vowelless", "free-unit")
# The trait `=/` is that of the token `/`.
_EXACT = ("/", "#", "~", "=", ":", ",", ".", "*", "^", "(", ")", "<", ">", "_", "°", "-", "&")
_WORDS = ("a", "the", "in", "per", "of", "no", "pp", "n", "i", "ft")


def _written(paraphrase: Fst) -> Fst:
    return project(paraphrase, "input").optimize()


def definitions() -> Definitions:
    rest = repeated(one_of(LATIN + "-'."))
    return {
        **{name: cased(*words) for name, words in cues().items() if name not in _NO_TRAITS},
        **{f"={text}": [text] for text in _EXACT},
        **{f"={word}": cased(word) for word in _WORDS},
        **_numbers(),
        **_shorthand(),
        "lower": one_of(SMALL_LETTERS) + rest,
        "upper": one_of(CAPITALS) + rest,
        "capitals": repeated(one_of(CAPITALS), 2),
        "address": parts.addresses(),
        "link": cased("and", "or", "to", "through"),
        "verb-or-month": ["may", "march", "mar"],
        "plus": ["+"],
        "dash": list("-–"),
        "cross": list("xX×"),
        "prime": list("'′"),
        "double-prime": list('"″”'),
        "note": list("ABCDEFG"),
        "variable": list("abcnxyz"),
        "word-or-acronym": acronyms()["either"],
    }


def _numbers() -> Definitions:
    ending = one_of(cased("st", "nd", "rd", "th"))
    simple = chain(natural(2), "/", natural(2), maybe("th"))
    return {
        "figure": chain(maybe(one_of("-−")), maybe("."), one_of(DIGITS), ANYTHING),
        "amount": _written(figures.amount()),
        "integer": digits(),
        "decimal": _written(figures.decimal()),
        "one": ["1", "-1", "−1"],
        "year": figures.years(),
        "decade": digits(1, 3) + "0",
        "hundreds": digits(2, 2) + "00",
        "three-digits": digits(3, 3),
        "four-digits": digits(4, 4),
        "five-digits": digits(5, 5),
        "long-number": digits(6),
        "day": in_range(1, 31) + maybe(ending),
        "ordinal": digits() + ending,
        "hour": _written(dates.hour()),
        "colon-pair": _written(figures.chapter_and_verse()),
        "day-and-month": _written(dates.day_and_month()),
        "fraction": either(simple, one_of(VULGAR_FRACTIONS)),
        "scaled": _written(figures.scaled()),
        "millions": _written(figures.amount()) + one_of(["M", "K", "B"]),
        "telephone": chain(digits(3, 3), "-", digits(4, 4), maybe("-", digits())),
        "span": _written(figures.span()),
        "dimensions": _written(figures.dimensions()),
        "superscript": repeated(one_of(SUPERSCRIPT_DIGITS + "⁻"), 1),
        "measure": _written(figures.measure()),
        "price": chain(digits(), one_of(".,"), digits(2, 2), maybe("p")),
        "=10": ["10"],
        "=50": ["50"],
        "scale": cased(*scales()),
        "magnitude": list(symbols("magnitude")),
    }


def _dotted(words: list[str]) -> list[str]:
    return [*words, *(f"{word}." for word in words)]


def _shorthand() -> Definitions:
    romans = list(roman_values(LAST_ROMAN))
    initials = [f"{letter}." for letter in CAPITALS]
    sure_units = [sign for sign, unit in units().items() if unit.sure]
    found = {
        "unit": [each for each in _dotted(sure_units) if each not in ("in", *initials)],
        "unsure-unit": [sign for sign, unit in units().items() if not unit.sure],
        "meridiem": [*cased("am", "pm"), *_dotted(cased("a.m", "p.m"))],
        "direction": _dotted(list(symbols("direction"))),
        "state": list(symbols("state")),
        "roman": _dotted(romans),
        "small-roman": [each.lower() for each in romans if set(each) <= set("IVX")],
        "long-roman": [each for each in romans if len(each) > 1 and set(each) <= set("IVX")],
        "generation": ["II", "III", "IV"],
        "low-roman": list(roman_values(30)),
        "crosses": ["XX", "XXX"],
        "big-letter": ["L", "L."],
        "='s": ["'s", "'S"],
        "clitic": cased("'s", "'m", "'d", "'ll", "'ve", "'re"),
        "function-word": acronyms()["common"],
        "=I": ["I"],
        "initial": initials,
        **{CURRENCY + each.plural: each.signs.split() for each in currencies()},
    }
    for kind in KINDS:
        listed = [each for each in abbreviations() if each.kind == kind]
        found[f"short-{kind}"] = _dotted([each.written for each in listed])
    found["wordlike"] = [each.written for each in abbreviations() if each.wordlike]
    return found
