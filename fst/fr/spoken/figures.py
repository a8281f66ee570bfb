"""Paraphrases of what is written with digits. Numbers stay digits, for `numbers.py` to say."""

from pynini import Fst

from fst.characters.alphabet import DIGITS, SUPERSCRIPT_DIGITS
from fst.fr.spoken.numbers import FEMININE_MARK, MOST_DIGITS, ORDINAL_MARK
from fst.fr.tokens import numerals
from fst.fr.tokens.numerals import digits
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
VULGAR_FRACTIONS = {"½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4", "⅕": "1/5"}
VULGAR_FRACTIONS |= {"⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}


def natural(most: int = LONGEST_CARDINAL) -> Fst:
    """A number with no zero before it."""
    return either("0", one_of(DIGITS[1:]) + maybe(digits(1, most - 1))).optimize()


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


def _before_point(point: Fst) -> Fst:
    """The whole part of a decimal, then what `point` makes of its comma or point."""
    return either(
        whole() + point,
        ungrouped(numerals.grouped(".")) + (literal(",") @ point),
        ungrouped(numerals.grouped(",")) + (literal(".") @ point),
    )


def whole() -> Fst:
    """An unsigned integer: `12.500` gives `12500`, and `0612345678` gives `06 12 34 56 78`."""
    round_number = natural(MOST_DIGITS - 3) + "000"
    short = either(natural(), without(round_number, "0000"), digits(1, LONGEST_IN_A_CODE))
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


def _decimal_part() -> Fst:
    significant = one_of(DIGITS[1:]) + digits(0)
    short = significant @ digits(1, LONGEST_DECIMAL_PART)
    grouped = without(significant, short) @ in_groups()
    return either(repeated("0", 1), repeated("0" + insert(" ")) + either(short, grouped))


def quantity() -> Fst:
    """Any integer or decimal: `-1,5e3` gives `moins 1 virgule 5 fois 10 puissance 3`."""
    decimal = _before_point(replace(one_of(",."), " virgule ")) + _decimal_part()
    unsigned = either(whole(), without(ANYTHING, numerals.dotted_thousands()) @ decimal)
    power = replace(one_of("eE"), " fois 10 puissance ") | replace("^", " puissance ")
    return signed(unsigned + maybe(power, signed(natural()))).optimize()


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


def _day() -> Fst:
    return either(replace(one_of(["1", "01"]), "premier"), numerals.in_range(2, 31) @ unpadded())


def _months() -> dict[str, str]:
    names = enumerate(cue_words()["month"], 1)
    return {form: name for number, name in names for form in (str(number), f"{number:02}")}


def day_of_month() -> Fst:
    """`1` gives `premier`, and `02` gives `2`."""
    return _day().optimize()


def days() -> Fst:
    """`1er-5` gives `premier au 5`."""
    first = either(_day(), replace("1er", "premier"))
    return chain(first, replace(one_of("-–"), " au "), _day()).optimize()


def day_and_month() -> Fst:
    """`14/07` gives `14 juillet`."""
    return chain(_day(), replace(one_of("/.-"), " "), mapping(_months())).optimize()


def date() -> Fst:
    """`02/03/2003` gives `2 mars 2003`, and `03/2003` gives `mars 2003`."""
    mark, year = replace(one_of("/.-"), " "), numerals.full_year()
    short_year = either(
        chain(insert("20"), one_of("0123"), digits(1, 1)), one_of("456789") + digits(1, 1)
    )
    day_first = either(
        chain(day_and_month(), mark, year | short_year), chain(mapping(_months()), mark, year)
    )
    return (numerals.date().optimize() @ day_first).optimize()


def year_first_date() -> Fst:
    """`2003-03-02` gives `03/02 2003`.

    An FST must remember what it moves. This one moves the year and `numbers.py` the month, since
    one that moved both would hold every day of every year.
    """
    mark, two = one_of("-/"), digits(2, 2)
    month, day = numerals.in_range(1, 12) @ two, numerals.in_range(1, 31) @ two
    middle = chain(delete(mark), month, replace(mark, "/"), day).optimize()
    years = map(str, range(1800, 2100))
    moved = either(*(chain(delete(year), middle, insert(f" {year}")) for year in years))
    return moved.optimize()


def minutes() -> Fst:
    """Those after an hour: `05` gives `5f`, and `00` is silent."""
    return either(delete("00"), (numerals.in_range(1, 59) @ unpadded()) + insert(FEMININE_MARK))


def _count(noun: str) -> Fst:
    """A number of hours, minutes or seconds."""
    few = unpadded() @ one_of("01")
    many = unpadded() @ without(digits(), one_of("01"))
    return either(
        few + insert(f"{FEMININE_MARK} {noun} "), many + insert(f"{FEMININE_MARK} {noun}s ")
    )


def time() -> Fst:
    """`16h30` gives `16f heures 30f`. Two times make a range."""
    mark = delete(one_of("hH:"))
    clock = chain(_count("heure"), mark, maybe(minutes()))
    seconds = without(digits(2, 2), "00") @ _count("seconde")
    precise = chain(_count("heure"), mark, _count("minute"), mark, seconds)
    one = numerals.time().optimize() @ either(clock + maybe(delete(":00")), precise)
    start = either(one, natural(2))
    return chain(maybe(start, replace(one_of("-–"), " à ")), one).optimize()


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
    below = chain(replace("/", " "), without(natural(), one_of("01234")), ending)
    return either(
        mapping(_proper_fractions()) + maybe(delete(_endings()["ième"])),
        costing(
            GENERAL_CASE, either("1" + below, chain(without(natural(), "1"), below, insert("s")))
        ),
    ).optimize()


def added_fraction() -> Fst:
    """After a whole number: `1/2` gives `et demi`."""
    return mapping(
        {
            written: f"et {said.removeprefix('1 ') if said == '1 demi' else said}"
            for written, said in _proper_fractions().items()
            if written in VULGAR_FRACTIONS or written in VULGAR_FRACTIONS.values()
        }
    )


def pair(marks: str, word: str) -> Fst:
    """Two numbers, with a word in place of the mark between them."""
    number = whole() + maybe(replace(",", " virgule "), _decimal_part())
    return chain(number, replace(one_of(marks), f" {word} "), number).optimize()


def dimensions() -> Fst:
    """`20x30x5`, `2x` and `x2`."""
    number = natural() + maybe(replace(one_of(",."), " virgule "), _decimal_part())
    times = replace(one_of("xX"), " fois ")
    product = number + repeated(times + number, 1)
    return either(
        product, number + replace("x", " fois"), replace("x", "fois ") + number
    ).optimize()


def version() -> Fst:
    """`2.1.4` gives `2 point 1 point 4`."""
    return (in_a_code() + repeated(replace(".", " point ") + in_a_code(), 1)).optimize()


def telephone() -> Fst:
    """`01.23.45.67.89` and `+33123456789`. Spaced groups are tokens of their own."""
    pairs = repeated(either(replace(one_of(".-/"), " "), insert(" ")) + digits(2, 2), 4, 4)
    abroad = chain(
        replace("+", "plus "), digits(2, 2), either(replace(one_of(".-"), " "), insert(" "))
    )
    return either(chain("0", digits(1, 1), pairs), chain(abroad, digits(1, 1), pairs)).optimize()


def exponent() -> Fst:
    """`⁻³` gives `puissance moins 3`."""
    number = repeated(mapping(dict(zip(SUPERSCRIPT_DIGITS, DIGITS, strict=True))), 1) @ natural()
    return chain(insert("puissance "), maybe(replace("⁻", "moins ")), number).optimize()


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
    plain = _before_point(replace(one_of(",."), ",")) + digits(2, 2)
    large |= (numerals.grouped_decimal() @ plain).optimize() @ large.copy().optimize()
    scale = one_of(cue_words("spoken")["scale"]) + insert(f" {of}")
    return either(signed(either(small, costing(GENERAL_CASE, large))), scale).optimize()
