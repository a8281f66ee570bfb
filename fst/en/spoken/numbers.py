"""Says English numbers, in the American way: `105` is "one hundred five"."""

from string import ascii_letters

import pynini
from pynini import Fst

from fst.characters.alphabet import DIGITS
from fst.en.words.inflection import with_s
from fst.strings import (
    ANYTHING,
    chain,
    costing,
    delete,
    either,
    insert,
    mapping,
    maybe,
    one_of,
    repeated,
    replace,
    without,
)
from fst.tables import read_table
from fst.word_sets import read_sets

DIGIT = one_of(DIGITS)
# Where a string has several readings, the one of lowest weight is said.
SPECIAL, CARDINAL, DIGIT_BY_DIGIT = range(3)


class Numbers:
    """Transducers from digits to words. Each word is written with a space before it."""

    def __init__(self) -> None:
        rows = read_table("en/spoken/numbers.tsv", ["value", "cardinal", "ordinal"])
        self._names = {row.integer("value"): row["cardinal"] for row in rows}
        self._ordinals = {row["cardinal"]: row["ordinal"] for row in rows}
        self._two_digits = self._spell(range(10, 100))
        self._minutes = either(
            chain(replace("0", " oh"), self._spell(range(1, 10))), self._two_digits
        )
        self.digits = repeated(self._spell(range(10)), 1)
        self.cardinal = self._cardinal()

    def name(self, value: int) -> str:
        if value in self._names:
            return f" {self._names[value]}"
        return f" {self._names[value - value % 10]}-{self._names[value % 10]}"

    @staticmethod
    def scales() -> list[str]:
        """Thousand, million and so on."""
        rows = read_table("en/spoken/numbers.tsv", ["value", "cardinal", "ordinal"])
        return [row["cardinal"] for row in rows if row.integer("value") >= 1000]

    def _spell(self, values: range) -> Fst:
        return mapping({str(value): self.name(value) for value in values})

    def _cardinal(self) -> Fst:
        """Up to 15 digits, with commas between all the thousands or none."""
        unit = self._spell(range(1, 10))
        padded = either(chain(delete("0"), unit), self._two_digits)
        hundreds = chain(unit, insert(self.name(100)), either(delete("00"), padded))
        leading = either(unit, self._two_digits, hundreds)
        group = either(hundreds, chain(delete("0"), padded))
        scales = [f" {scale}" for scale in self.scales()]
        readings = [self._spell(range(1))]
        for separator in (delete(","), chain()):
            tail = chain()
            for scale in ["", *scales]:
                readings.append(chain(leading, insert(scale), tail))
                tail = chain(separator, either(delete("000"), chain(group, insert(scale))), tail)
        return either(*readings).optimize()

    def _with_last_word(self, endings: dict[str, str]) -> Fst:
        return chain(ANYTHING, one_of(" -"), mapping(endings))

    def ordinal(self) -> Fst:
        """From bare digits: `21` gives "twenty-first"."""
        return pynini.compose(self.cardinal, self._with_last_word(self._ordinals)).optimize()

    def year(self) -> Fst:
        """`1905` is "nineteen oh five". 2000 to 2009 are left to the cardinals."""
        rest = either(self._minutes, replace("00", self.name(100)))
        return either(
            chain(self._spell(range(11, 20)), rest),
            chain(self._spell(range(20, 21)), self._two_digits),
        )

    def plural(self, number: Fst) -> Fst:
        """`1990s` is "nineteen nineties"."""
        endings = {name: with_s(name) for name in self._ordinals}
        return chain(pynini.compose(number, self._with_last_word(endings)), delete(one_of("sS")))

    def time(self) -> Fst:
        hour = chain(maybe(delete("0")), self._spell(range(25)))
        minutes = pynini.compose(chain(one_of("012345"), DIGIT), self._minutes)
        return chain(hour, delete(":"), either(minutes, replace("00", " o'clock")))

    def date(self) -> Fst:
        """Month first: `7/4/1976`."""
        names = read_sets("en/spoken/cues.tsv")["month"]
        months = mapping({str(at): f" {name}" for at, name in enumerate(names, 1)})
        day = pynini.compose(one_of(map(str, range(1, 32))), self.ordinal())
        year = either(
            self.year(), self._minutes, pynini.compose(chain("200", DIGIT), self.cardinal)
        )
        zero = maybe(delete("0"))
        return chain(zero, months, delete("/"), zero, day, delete("/"), year)

    def fraction(self) -> Fst:
        """Proper fractions up to tenths."""
        parts = {value: self._ordinals[self._names[value]] for value in range(3, 11)}
        singular = parts | {2: "half", 4: "quarter"}
        return mapping(
            {
                f"{top}/{bottom}": f"{self.name(top)} {name}{'s' * (top > 1)}"
                for bottom, name in singular.items()
                for top in range(1, bottom)
            }
        )


def number_words() -> Fst:
    """Says any token that has a digit and is made of digits, letters and a number's marks."""
    numbers = Numbers()
    decimals = chain(replace(".", " point"), numbers.digits)
    amount = either(chain(numbers.cardinal, maybe(decimals)), decimals)
    ending = delete(one_of(["st", "nd", "rd", "th", "ST", "ND", "RD", "TH"]))
    round_tens = pynini.compose(chain(DIGIT, "0"), numbers.cardinal)
    centuries = pynini.compose(chain("2000"), numbers.cardinal)
    special = either(
        numbers.year(),
        numbers.time(),
        numbers.date(),
        numbers.fraction(),
        chain(numbers.ordinal(), ending),
        numbers.plural(either(numbers.year(), round_tens, centuries)),
    )
    return either(
        costing(SPECIAL, special),
        costing(CARDINAL, chain(maybe(replace(one_of("-−"), " minus")), amount)),
        costing(DIGIT_BY_DIGIT, _code(numbers)),
    )


def _code(numbers: Numbers) -> Fst:
    """`A380`, `1.2.3`, `0042`: letters as they are, and digits in twos at most or one by one."""
    short = either(DIGIT, chain(one_of(DIGITS[1:]), DIGIT))
    run = either(
        pynini.compose(short, numbers.cardinal),
        pynini.compose(without(repeated(DIGIT, 1), short), numbers.digits),
    )
    letters = chain(insert(" "), repeated(one_of(ascii_letters), 1))
    mark = either(replace(".", " point"), delete(one_of(",:/-")))
    between = either(letters, chain(maybe(letters), mark, maybe(letters)))
    return chain(maybe(between), run, repeated(chain(between, run)), maybe(letters))
