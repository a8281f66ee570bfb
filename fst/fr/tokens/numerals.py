"""How numbers are written, once normalised: acceptors shared by shapes and spoken forms."""

from pynini import Fst

from fst.characters.alphabet import DIGITS
from fst.fr.tokens.tables import cue_words
from fst.strings import chain, either, maybe, one_of, repeated, without

_ROMAN_VALUES = {"M": 1000, "CM": 900, "D": 500, "CD": 400, "C": 100, "XC": 90, "L": 50, "XL": 40}
_ROMAN_VALUES |= {"X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}


def roman(number: int) -> str:
    letters = ""
    for symbol, value in _ROMAN_VALUES.items():
        times, number = divmod(number, value)
        letters += symbol * times
    return letters


def roman_values() -> dict[str, int]:
    return {roman(number): number for number in range(1, 3000)}


def sure_romans() -> list[str]:
    """Those that are no word, acronym or letter: `XIV` and `MCMXC`, not `X`, `CD` or `DIX`."""
    return [
        letters
        for letters in roman_values()
        if len(letters) > 3 or set(letters) <= set({1: "", 2: "IVX", 3: "IVXL"}[len(letters)])
    ]


def ordinal_romans() -> dict[str, int]:
    """Those that take an ordinal ending. `Le` is not one."""
    return {roman(number): number for number in range(1, 90) if number != 50}


def digits(least: int = 1, most: int = 0) -> Fst:
    return repeated(one_of(DIGITS), least, most)


def in_range(first: int, last: int) -> Fst:
    """These numbers, with or without a zero before a single digit."""
    return one_of(form for n in range(first, last + 1) for form in (str(n), f"{n:02}"))


def sign() -> Fst:
    return one_of("-+−–±")


def full_year() -> Fst:
    return either("1" + digits(3, 3), "20" + digits(2, 2))


def dotted_thousands() -> Fst:
    """`12.500`, `10'000`, `2,700,000`. But `3.141`, one digit and no final zero, is a decimal."""
    lead = one_of(DIGITS[1:]) + maybe(digits(1, 2))
    decimal = chain(digits(1, 1), ".", digits(2, 2), one_of(DIGITS[1:]))
    english = repeated("," + digits(3, 3), 2)
    return without(lead + either(repeated(one_of(".'") + digits(3, 3), 1), english), decimal)


def grouped(mark: str) -> Fst:
    """Digits with this mark before each group of three."""
    return chain(one_of(DIGITS[1:]), maybe(digits(1, 2)), repeated(mark + digits(3, 3), 1))


def grouped_decimal() -> Fst:
    """`1.234,5` and `1,234.5`: the second mark shows what the first is."""
    return either(grouped(".") + ",", grouped(",") + ".") + digits()


def integer() -> Fst:
    return maybe(sign()) + either(digits(), dotted_thousands())


def decimal() -> Fst:
    """With a decimal part, an exponent, or both."""
    whole = maybe(sign()) + digits()
    fraction = either(integer() + "," + digits(), whole + "." + digits())
    fraction |= maybe(sign()) + grouped_decimal()
    exponent = one_of("eE^") + whole
    return without(either(fraction + maybe(exponent), integer() + exponent), integer())


def ordinal() -> Fst:
    """Roman numerals take few endings, or `Vers` and `Ires` would be ordinals."""
    endings = cue_words()["ordinal-ending"]
    several_letters = [letters for letters in ordinal_romans() if len(letters) > 1]
    return either(
        digits() + one_of([*endings, *map(str.upper, endings), "-ième", "-ème"]),
        one_of(ordinal_romans()) + one_of(["e", "è", "ème", "eme", "ième", "ÈME", "EME"]),
        one_of(several_letters) + one_of(["es", "èmes", "me"]),
        one_of(["Ier", "Iers", "IER", "Ire", "Ière", "IÈRE", "IInd", "IInde"]),
    )


def date() -> Fst:
    day, month, two = in_range(1, 31), in_range(1, 12), digits(2, 2)
    return either(
        *(chain(day, mark, month, mark, full_year()) for mark in "/.-"),
        chain(day, "/", month, "/", two),
        *(chain(day @ two, mark, month @ two, mark, two) for mark in ".-"),
        *(chain(full_year(), mark, month @ two, mark, day @ two) for mark in "/-"),
        chain(month @ two, "/", either("19", "20"), two),
    )


def time() -> Fst:
    minutes = one_of(DIGITS[:6]) + digits(1, 1)
    return either(
        chain(digits(1, 3), one_of("hH"), maybe(minutes)),
        chain(in_range(0, 24), ":", minutes, maybe(":", minutes)),
    )


def fraction() -> Fst:
    return chain(digits(), "/", digits(), maybe(one_of(cue_words()["ordinal-ending"])))


def span() -> Fst:
    """Two numbers with a dash between them."""
    number = digits() + maybe(",", digits())
    return chain(number, one_of("-–"), number)
