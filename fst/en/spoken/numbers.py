"""Whole numbers in words, in the American way: `105` is "one hundred five".

Paraphrases leave numbers as digits, with `th` after an ordinal, `s` after a plural and `m` after
a month.
"""

from pynini import Fst

from fst.cache import once
from fst.characters.alphabet import DIGITS
from fst.characters.numerals import digits
from fst.en.tokens.tables import cues
from fst.en.words.inflection import with_s
from fst.strings import (
    BYTE,
    chain,
    delete,
    either,
    insert,
    mapping,
    maybe,
    one_of,
    repeated,
    replace,
    separated,
)
from fst.tables import read_table

ORDINAL, PLURAL, MONTH = "th", "s", "m"


@once
def _names() -> dict[int, tuple[str, str]]:
    rows = read_table("en/spoken/numbers.tsv", ["value", "cardinal", "ordinal"])
    return {row.integer("value"): (row["cardinal"], row["ordinal"]) for row in rows}


def scales() -> list[str]:
    """Thousand, million and so on."""
    return [cardinal for value, (cardinal, _) in _names().items() if value >= 1000]


def _name(value: int) -> str:
    if value in _names():
        return _names()[value][0]
    return f"{_name(value - value % 10)}-{_name(value % 10)}"


def _cardinal() -> Fst:
    unit, teen = (
        mapping({str(n): _name(n) for n in each}) for each in (range(1, 10), range(10, 20))
    )
    tens = mapping({str(n): _name(10 * n) for n in range(2, 10)})
    two_digits = either(teen, tens + either(delete("0"), insert("-") + unit))
    padded = insert(" ") + either(delete("0") + unit, two_digits)
    hundreds = chain(unit, insert(f" {_name(100)}"), either(delete("00"), padded))
    leading = either(unit, two_digits, hundreds).optimize()
    group = either(insert(" ") + hundreds, delete("0") + padded).optimize()
    numbers = Fst()
    for scale in [*(f" {name}" for name in reversed(scales())), ""]:
        further = numbers + either(delete("000"), group + insert(scale))
        numbers = either(further, leading + insert(scale))
    return either(numbers, replace("0", _name(0))).rmepsilon()


def number_words() -> Fst:
    """Says any digits with their marks: one by one, if they make no number that has a name."""
    endings = {}
    for cardinal, ordinal in _names().values():
        endings[cardinal + PLURAL] = with_s(cardinal)
        endings[cardinal + ORDINAL] = ordinal
        endings[cardinal + ORDINAL + PLURAL] = with_s(ordinal)
    last_word = chain(maybe(repeated(BYTE), one_of(" -")), mapping(endings)).optimize()
    marks, cardinals = one_of([ORDINAL, PLURAL, ORDINAL + PLURAL]), _cardinal()
    nameless = either("0" + digits(), digits(3 * len(scales()) + 4)).optimize()
    each_digit = separated(mapping({digit: _name(int(digit)) for digit in DIGITS}), insert(" "))
    names = enumerate(cues()["month"], 1)
    months = {f"{n:0{width}}{MONTH}": name.title() for n, name in names for width in (1, 2)}
    return either(
        cardinals,
        (cardinals + marks) @ last_word,
        (nameless @ each_digit) + maybe(delete(marks)),
        mapping(months),
    )
