"""Paraphrases of what is written with digits. Numbers stay digits, for `numbers.py` to say."""

from pynini import Fst

from fst.characters.alphabet import DIGITS
from fst.characters.numerals import (
    VULGAR_FRACTIONS,
    digits,
    grouped,
    lowered,
    natural,
)
from fst.fr.spoken.numbers import FEMININE_MARK, MOST_DIGITS, ORDINAL_MARK
from fst.fr.tokens import numerals
from fst.fr.tokens.tables import cue_words, number_words
from fst.strings import (
    ANYTHING,
    chain,
    costing,
    delete,
    either,
    insert,
    literal,
    mapping,
    maybe,
    one_of,
    repeated,
    replace,
    without,
)

LONGEST_CARDINAL = 15  # Digits. A longer string is a code, unless it is a round number.
LONGEST_IN_A_CODE = 4
LONGEST_DECIMAL_PART = 3  # Digits after the zeros.
GENERAL_CASE = 1  # The weight that lets a special wording win.

_SIGNS = {"-": "moins ", "−": "moins ", "–": "moins ", "+": "plus ", "±": "plus ou moins "}


def unpadded() -> Fst:
    """`05` gives `5`."""
    return maybe(delete("0")) + natural(3)


def in_groups() -> Fst:
    """Digits in pairs, the last three together if their count is odd."""
    return repeated(digits(2, 2) + insert(" ")) + digits(2, 3)


def _short_or_grouped(short: Fst) -> Fst:
    return either(short, without(digits(), short) @ in_groups())


def in_a_code() -> Fst:
    return _short_or_grouped(digits(1, LONGEST_IN_A_CODE))


def ungrouped(number: Fst) -> Fst:
    """`1.234` gives `1234`."""
    undotted = repeated(one_of(DIGITS) | delete(one_of(".',")))
    return number.copy().optimize() @ undotted @ natural(MOST_DIGITS)


def before_point(point: Fst) -> Fst:
    """The whole part of a decimal, then what `point` makes of its comma or point."""
    return either(
        whole() + point,
        ungrouped(grouped(".")) + (literal(",") @ point),
        ungrouped(grouped(",")) + (literal(".") @ point),
    )


def whole() -> Fst:
    """An unsigned integer: `12.500` gives `12500`, and `0612345678` gives `06 12 34 56 78`."""
    round_number = natural(MOST_DIGITS - 3) + "000"
    short = either(
        natural(LONGEST_CARDINAL), without(round_number, "0000"), digits(1, LONGEST_IN_A_CODE)
    )
    postcode = chain(
        "0",
        digits(1, 1),
        insert(" "),
        either(replace("000", "mille"), without(digits(3, 3), "000")),
    )
    return either(
        postcode,
        without(digits(), "0" + digits(4, 4)) @ _short_or_grouped(short),
        ungrouped(numerals.dotted_thousands()),
    ).optimize()


def signed(number: Fst) -> Fst:
    return maybe(mapping(_SIGNS)) + number


def decimal_part() -> Fst:
    significant = one_of(DIGITS[1:]) + digits(0)
    short = significant @ digits(1, LONGEST_DECIMAL_PART)
    grouped = without(significant, short) @ in_groups()
    return either(repeated("0", 1), repeated("0" + insert(" ")) + either(short, grouped))


def quantity() -> Fst:
    """Any integer or decimal: `-1,5e3` gives `moins 1 virgule 5 fois 10 puissance 3`."""
    decimal = before_point(replace(one_of(",."), " virgule ")) + decimal_part()
    unsigned = either(whole(), without(ANYTHING, numerals.dotted_thousands()) @ decimal)
    power = replace(one_of("eE"), " fois 10 puissance ") | replace("^", " puissance ")
    said = signed(unsigned + maybe(power, signed(natural(LONGEST_CARDINAL))))
    return (either(numerals.integer(), numerals.decimal()).optimize() @ said).optimize()


def feminine_quantity() -> Fst:
    """An integer, or a range of them, before a feminine noun."""
    number = whole() + insert(FEMININE_MARK)
    return signed(number + maybe(replace(one_of("-–"), " à "), number)).optimize()


def _endings() -> dict[str, Fst]:
    """Ordinal endings by what they make of `1` or `2`."""
    listed = cue_words()["ordinal-ending"]
    kinds: dict[str, list[str]] = {"second": [], "premier": [], "première": [], "ième": []}
    for ending in listed:
        stem = ending.removesuffix("s")
        if stem.startswith("nd"):
            kind = "second"
        elif stem.endswith(("er", "re")):
            kind = "premier" if stem.endswith("er") else "première"
        else:
            kind = "ième"
        kinds[kind] += [ending, ending.upper()]
    return {kind: one_of(endings) for kind, endings in kinds.items()}


def ordinal(first: str = "premier") -> Fst:
    """`2ème` gives `2e`. `first` is what `1e` gives, whose ending shows no gender."""
    endings = _endings()
    romans = {letters: str(value) for letters, value in numerals.ordinal_romans().items()}
    number = either(maybe(delete("0")) + natural(MOST_DIGITS), mapping(romans))
    number = (number + maybe(delete("-"))).optimize()
    one, later = number @ replace("1", ""), number @ without(digits(), "1")
    lower = repeated(mapping({letter: letter.lower() for letter in "NDES"}) | one_of("ndes"))
    said = either(
        one + replace(endings["premier"], "premier"),
        one + replace(endings["première"], "première"),
        one + replace(endings["ième"], first),
        later
        + replace(either(endings["premier"], endings["première"], endings["ième"]), ORDINAL_MARK),
    )
    plural = ANYTHING + one_of("sS")
    return (
        numerals.ordinal().optimize()
        @ either(
            without(ANYTHING, plural) @ said,
            chain(plural @ said, insert("s")),
            chain(number @ replace("2", "seco"), endings["second"] @ lower),
        ).optimize()
    )


def item_number() -> Fst:
    """`2` gives `2ement`, which is said `deuxièmement`."""
    later = without(natural(2), one_of("01")) + insert(f"{ORDINAL_MARK}ment")
    return replace("1", "premièrement") | later


def english_ordinal() -> Fst:
    """`20th` gives `20e`."""
    later = without(natural(3), one_of("01")) + replace(one_of(["st", "rd", "th"]), ORDINAL_MARK)
    return replace("1st", "premier") | (later | chain(natural(2), "2", replace("nd", ORDINAL_MARK)))


def _proper_fractions() -> dict[str, str]:
    said, parts = {}, dict(enumerate(number_words("parts"), 2))
    for below in (*range(2, 11), 100, 1000, 10000, 100000, 1000000):
        name = parts.get(below, f"{below}{ORDINAL_MARK}")
        for above in range(1, min(below, 10)):
            said[f"{above}/{below}"] = f"{above} {name}{'s' * (above > 1 and name != 'tiers')}"
    return said | {sign: said[fraction] for sign, fraction in VULGAR_FRACTIONS.items()}


def proper_fraction() -> Fst:
    """`3/4` gives `3 quarts`. An ending, as in `1/20e`, makes any fraction one."""
    ending = delete(_endings()["ième"]) + insert(ORDINAL_MARK)
    below = chain(replace("/", " "), without(natural(LONGEST_CARDINAL), one_of("01234")), ending)
    return either(
        mapping(_proper_fractions()) + maybe(delete(_endings()["ième"])),
        costing(
            GENERAL_CASE,
            either("1" + below, chain(without(natural(LONGEST_CARDINAL), "1"), below, insert("s"))),
        ),
    ).optimize()


def simple_fractions() -> dict[str, str]:
    """What is said for the fractions that have a sign of their own, written either way."""
    said = _proper_fractions()
    return {each: said[each] for pair in VULGAR_FRACTIONS.items() for each in pair}


def added_fractions() -> dict[str, str]:
    """After a whole number: `1/2` gives `et demi`."""
    return {
        written: "et demi" if said == "1 demi" else f"et {said}"
        for written, said in simple_fractions().items()
    }


def pair(marks: str, word: str) -> Fst:
    """Two numbers, with a word in place of the mark between them."""
    number = whole() + maybe(replace(",", " virgule "), decimal_part())
    return chain(number, replace(one_of(marks), f" {word} "), number).optimize()


def dimensions() -> Fst:
    """`20x30x5`, `2x` and `x2`."""
    number = natural(LONGEST_CARDINAL) + maybe(replace(one_of(",."), " virgule "), decimal_part())
    times = replace(one_of("xX"), " fois ")
    product = number + repeated(times + number, 1)
    return either(
        product, number + replace("x", " fois"), replace("x", "fois ") + number
    ).optimize()


def exponent() -> Fst:
    """`⁻³` gives `puissance moins 3`."""
    number = lowered() @ natural(LONGEST_CARDINAL)
    return chain(insert("puissance "), maybe(replace("⁻", "moins ")), number).optimize()
