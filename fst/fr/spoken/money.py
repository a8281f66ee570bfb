"""Paraphrases of sums of money."""

from pynini import Fst

from fst.characters.alphabet import DIGITS
from fst.characters.numerals import (
    digits,
)
from fst.fr.spoken.figures import GENERAL_CASE, before_point, signed, unpadded, whole
from fst.fr.spoken.numbers import FEMININE_MARK
from fst.fr.tokens import numerals
from fst.fr.tokens.tables import cue_words
from fst.strings import (
    chain,
    costing,
    delete,
    either,
    insert,
    maybe,
    one_of,
    replace,
    without,
)


def money(singular: str, plural: str, of: str, cent: str, feminine: bool) -> Fst:
    """A sum with its currency: `2,50` gives `2 euros 50`, and `0,50` gives `50 centimes`."""
    mark = FEMININE_MARK * feminine
    millions = digits() + "000000"
    amount = whole() @ digits()
    units = either(
        (amount @ one_of("01")) + insert(f"{mark} {singular} "),
        (amount @ millions) + insert(f" {of} "),
        (amount @ without(digits(), one_of("01"), millions)) + insert(f"{mark} {plural} "),
    )
    point, cents = delete(one_of(",.")), without(digits(2, 2), "00") @ unpadded()
    several = (cents @ without(digits(), "1")) + insert(f" {cent}s")
    small = chain(delete("0"), point, either(replace("01", f"1 {cent}"), several))
    tenths = one_of(DIGITS[1:]) + insert("0")
    large = units + maybe(point, either(cents, tenths, delete("00")))
    plain = before_point(replace(one_of(",."), ",")) + digits(2, 2)
    large |= (numerals.grouped_decimal() @ plain).optimize() @ large.copy().optimize()
    scale = one_of(cue_words("spoken")["scale"]) + insert(f" {of}")
    return either(signed(either(small, costing(GENERAL_CASE, large))), scale).optimize()
