"""How numbers are written, once normalised: acceptors shared by shapes and spoken forms."""

from pynini import Fst

from fst.characters.alphabet import DIGITS
from fst.characters.numerals import digits, grouped, in_range, roman, roman_values
from fst.fr.tokens.tables import cue_words, signs
from fst.strings import chain, either, maybe, one_of, repeated, without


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


def grouped_decimal() -> Fst:
    """`1.234,5` and `1,234.5`: the second mark shows what the first is."""
    return either(grouped(".") + ",", grouped(",") + ".") + digits()


def integer() -> Fst:
    return maybe(sign()) + either(digits(), dotted_thousands())


def decimal() -> Fst:
    """With a decimal part, an exponent, or both. `28E2` is a code."""
    whole = maybe(sign()) + digits()
    fraction = either(integer() + "," + digits(), whole + "." + digits())
    fraction |= maybe(sign()) + grouped_decimal()
    exponent, road = one_of("eE^") + whole, chain(digits(), "E", digits())
    return without(either(fraction + maybe(exponent), integer() + exponent), integer(), road)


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


def timestamp() -> Fst:
    """`2025-03-08T07:15:00+01:00`, as ISO 8601 has it."""
    two = digits(2, 2)
    zone = either("Z", chain(one_of("+-"), two, maybe(maybe(":"), two)))
    clock = chain(two, ":", two, maybe(":", two, maybe(one_of(".,"), digits())))
    return chain(full_year(), "-", two, "-", two, "T", clock, maybe(zone))


def double_prime() -> Fst:
    return one_of([*signs("tokens")["double-prime"], "''"])


def stopwatch() -> Fst:
    """`9"58`, `3'30`, `2h03'59"` and `1:43.21`."""
    short, decimals = digits(1, 2), one_of(",.") + digits()
    seconds = chain(short, maybe(decimals), maybe(double_prime(), maybe(short)))
    return either(
        chain(maybe(short, one_of("hH")), digits(1, 3), "'", seconds),
        chain(short, double_prime(), digits(2, 2)),
        chain(maybe(short, ":"), short, ":", digits(2, 2), decimals),
    )


def area_code() -> Fst:
    """Of a North American telephone number, whose exchange is written alike."""
    return one_of(DIGITS[2:]) + digits(2, 2)


def ip_address() -> Fst:
    byte = one_of(map(str, range(256)))
    return byte + repeated("." + byte, 3, 3)


def fraction() -> Fst:
    return chain(digits(), "/", digits(), maybe(one_of(cue_words()["ordinal-ending"])))


def span() -> Fst:
    """Two numbers with a dash between them."""
    number = digits() + maybe(",", digits())
    return chain(number, one_of("-–"), number)
