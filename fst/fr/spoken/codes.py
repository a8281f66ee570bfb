"""Paraphrases of numbers that name and do not count: versions, telephones, addresses."""

from pynini import Fst

from fst.characters.alphabet import DIGITS
from fst.characters.numerals import (
    digits,
    natural,
)
from fst.fr.spoken.figures import in_a_code, signed
from fst.fr.spoken.numbers import ORDINAL_MARK
from fst.fr.tokens import numerals
from fst.fr.tokens.tables import signs
from fst.strings import (
    chain,
    either,
    insert,
    mapping,
    maybe,
    one_of,
    repeated,
    replace,
    without,
)


def version() -> Fst:
    """`2.1.4` gives `2 point 1 point 4`."""
    return (in_a_code() + repeated(replace(".", " point ") + in_a_code(), 1)).optimize()


def telephone() -> Fst:
    """`01.23.45.67.89`, `02/511.12.34` and `+33123456789`. Spaced groups stand apart."""
    pairs = repeated(either(replace(one_of(".-/"), " "), insert(" ")) + digits(2, 2), 4, 4)
    abroad = chain(
        replace("+", "plus "), digits(2, 2), either(replace(one_of(".-"), " "), insert(" "))
    )
    mark = replace(one_of(".-/"), " ")
    belgian_or_swiss = either(
        chain("0", digits(1, 3), mark, digits(2, 3), repeated(mark + digits(2, 2), 2, 2)),
        chain(digits(3, 3), repeated(replace(".", " ") + digits(2, 2), 2, 2)),
    )
    french = chain(either("0", abroad), digits(1, 1), pairs)
    return either(french, belgian_or_swiss).optimize()


def digit_by_digit() -> Fst:
    """As Canadians say their telephone numbers: `555-0142` gives `5 5 5 0 1 4 2`. `800` stays."""
    round_code = one_of(DIGITS[2:]) + "00"
    spelled = without(digits(), round_code) @ repeated(one_of(DIGITS) + insert(" "))
    group = either(round_code, spelled)
    return signed(group + repeated(replace(one_of(".-–"), " ") + group)).optimize()


def canadian_telephone() -> Fst:
    """`514-555-0142` and `1-800-555-0199`. Spaced groups stand apart."""
    area, mark = numerals.area_code(), one_of(".-–")
    written = chain(maybe(maybe("+"), "1", mark), area, mark, area, mark, digits(4, 4))
    return written.optimize() @ digit_by_digit()


def ip_address() -> Fst:
    """With its port or its mask: `10.0.0.1:80`."""
    rest = mapping({":": " deux points ", "/": " slash "}) + natural(5)
    return ((numerals.ip_address().optimize() @ version()) + maybe(rest)).optimize()


def named_version() -> Fst:
    """`v2.1` gives `version 2 point 1`."""
    return replace(one_of("vV"), "version ") + version()


def map_scale() -> Fst:
    """`1:25000` gives `1 25000e`."""
    return chain("1", replace(":", " "), natural(6), "000", insert(ORDINAL_MARK))


def countdown() -> Fst:
    """`J-3` gives `J moins 3`."""
    names = {name: " ".join(name) for name in signs("spoken")["countdown"]}
    return chain(mapping(names), replace("-", " moins "), natural(3))


def in_a_name() -> Fst:
    """The figures among a code's letters: `802.11`, `2,5` or `3x24`."""
    mark = mapping({".": " point ", ",": " virgule ", "x": " fois "})
    return (in_a_code() + repeated(mark + in_a_code())).optimize()
