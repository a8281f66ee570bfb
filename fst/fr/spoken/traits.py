"""The traits of tokens that the reading rules ask about."""

from fst.characters.alphabet import CAPITALS, DIGITS, LATIN, SMALL_LETTERS, SUPERSCRIPT_DIGITS
from fst.characters.numerals import VULGAR_FRACTIONS, digits, in_range, roman_values
from fst.characters.traits import Definitions
from fst.fr.spoken.paraphrases import TAILS, without_stop
from fst.fr.tokens import numerals
from fst.fr.tokens.tables import (
    abbreviations,
    cents,
    cue_words,
    cues,
    currency_signs,
    signs,
    symbols,
    units,
)
from fst.strings import ANYTHING, chain, either, maybe, one_of, repeated, without

AMOUNTS = ("integer", "year", "decimal", "range", "fraction")  # Shapes that a unit may follow.
_TOKEN_CUES = (
    *("numbered", "lettered", "monarch", "era-word", "not-plural", "article"),
    *("month", "weekday", "also-a-word", "calendar-link"),
)


def definitions() -> Definitions:
    rest = repeated(one_of(LATIN + "-'."))
    return {
        **{name: words for name, words in cues().items() if name in _TOKEN_CUES},
        **cues("spoken"),
        **signs("spoken"),
        **_numbers(),
        **_units(),
        **_abbreviations(),
        "word": one_of(LATIN) + rest,
        "plain-word": repeated(one_of(SMALL_LETTERS + "-"), 1),
        "single-letter": one_of(LATIN),
        "upper": one_of(CAPITALS) + rest,
        "ends-in-s": rest + one_of("sxzSXZ"),
        "vowel": one_of([*"aeiouéèêâîôœAEIOUÉ", *cue_words("spoken")["mute-h"]]) + rest,
        "sayable": list(symbols("text")),
    }


def _numbers() -> Definitions:
    sign, dash = maybe(numerals.sign()), one_of("-–")
    ends_in_one = chain(maybe(digits(0), maybe(one_of(".'"), digits(0)), one_of("023456789")), "1")
    ip_like = numerals.ip_address().optimize() @ numerals.dotted_thousands()
    romans = list(numerals.ordinal_romans())
    return {
        "one": chain(sign, "1"),
        "ends-in-one": without(
            chain(maybe(digits(), dash), ends_in_one), "1", "0" + digits()
        ).optimize(),
        "singular": chain(sign, one_of("01"), maybe(one_of(",."), digits())),
        "dotted-thousands": numerals.dotted_thousands(),
        "maybe-thousands": chain(one_of(DIGITS[1:]), ".", digits(3, 3)) | ip_like,
        "no-range": either(
            chain(digits(), dash, "0", digits()),
            chain("0", digits(), dash, digits()),
            chain(numerals.full_year(), dash, digits(1, 3)),
        ),
        "number-and-e": digits() + "E",
        "millions": chain(one_of(DIGITS[1:]), digits(0), "000000")
        | chain(digits(), repeated("." + digits(3, 3)), ".000.000"),
        "cents": chain(sign, numerals.integer(), one_of(",."), digits(2, 2))
        | numerals.grouped_decimal() @ chain(ANYTHING, one_of(",."), digits(2, 2)).optimize(),
        "day": in_range(1, 31),
        "days": chain(in_range(1, 31) | "1er", dash | "/", in_range(2, 31)),
        "two-digits": digits(2, 2),
        "day-and-month": chain(in_range(1, 31), one_of("/."), in_range(1, 12) @ digits(2, 2)),
        "padded": "0" + digits(1, 1),
        "area-code": numerals.area_code(),
        "local-number": chain(numerals.area_code(), dash, digits(4, 4)),
        "four-digits": digits(4, 4),
        "with-primes": chain(digits(1, 2), "'", digits(1, 2), maybe(numerals.double_prime())),
        "with-colon": chain(digits(1, 3), ":", digits(1, 3)),
        "half": ["½", "1/2"],
        **{f"={tail}": [tail, VULGAR_FRACTIONS[tail]] for tail in TAILS},
        "long-number": digits(6),
        "dotted": digits() + repeated("." + digits(), 1),
        "dimensions": chain(digits(), repeated(one_of("xX,") + digits()), one_of("xX"), digits()),
        "times-ten": chain(digits(), maybe(",", digits()), "x10"),
        "two-years": chain(numerals.full_year(), one_of("-–/"), maybe(digits(2, 2)), digits(2, 2)),
        "short-span": chain(numerals.full_year(), one_of("-–/"), digits(2, 2)),
        "simple-fraction": [*VULGAR_FRACTIONS, *VULGAR_FRACTIONS.values()],
        "superscript": repeated(one_of(SUPERSCRIPT_DIGITS + "⁻"), 1),
        "any-roman": list(roman_values()),
        "small-roman": [letters for letters in romans if set(letters) <= set("IVX")],
        "miscased-ordinal": [
            form
            for each in romans[:21]
            for form in (f"{each}E", f"{each.lower()}e", f"{each.lower()}ème")
        ],
    }


def _units() -> Definitions:
    table = units()
    rate = repeated("/" + one_of(table), 1)
    feminine = one_of(sign for sign, unit in table.items() if unit.feminine)
    return {
        "unit-sign": list(table),
        "rate": one_of(table) + rate,
        "free-unit": [sign for sign, unit in table.items() if unit.anywhere],
        "feminine-unit": feminine + maybe(rate),
        "hour": [sign for sign, unit in table.items() if unit.singular == "heure"],
        "short-time": [
            sign for sign, unit in table.items() if unit.singular in ("minute", "seconde")
        ],
        "scale-unit": [
            sign for sign, unit in table.items() if unit.singular in cue_words("spoken")["scale"]
        ],
        **{f"currency-{sign}": currency_signs(sign) for sign in cents()},
    }


def _abbreviations() -> Definitions:
    found = {}
    for use, listed in abbreviations().items():
        found[f"abbreviation-{use}"] = list(listed)
        if cut := [word for word in without_stop(listed) if word not in listed]:
            found[f"cut-{use}"] = cut
    return found
