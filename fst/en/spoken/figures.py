"""Paraphrases of numbers, sums and measures. Digits stay digits, for `numbers.py` to say."""

from pynini import Fst

from fst.characters.alphabet import DIGITS
from fst.characters.numerals import VULGAR_FRACTIONS, digits, grouped, lowered, natural, one_by_one
from fst.en.spoken.numbers import ORDINAL, PLURAL, scales
from fst.en.tokens.tables import Currency, cased, symbols, units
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
    separated,
    without,
)

NONZERO = one_of(DIGITS[1:])
LONGEST_CARDINAL = 7  # Digits with no comma. More make a code, unless they are round or counted.
GENERAL_CASE = 1  # The weight that lets a special wording win.


def whole() -> Fst:
    """`1,250` gives `1250`. So are read `1,00,000` and `1.000.000`."""
    indian = chain(natural(2), repeated("," + digits(2, 2), 1), ",", digits(3, 3))
    dotted_millions = grouped(".") + ".000"
    marked = either(grouped(","), indian, dotted_millions).optimize()
    return either(natural(), marked @ repeated(digits(1, 1) | delete(one_of(",.")))).optimize()


def decimal() -> Fst:
    return chain(maybe(whole()), replace(".", " point"), one_by_one()).optimize()


def signed(number: Fst) -> Fst:
    return maybe(replace(one_of("-−"), "minus ")) + number


def amount() -> Fst:
    """Any integer or decimal, with its sign."""
    return signed(either(whole(), decimal())).optimize()


def in_pairs() -> Fst:
    """Three or four digits, said like a year: `1905` gives `19 oh 5`, and `2005` stays."""
    rest = either(
        replace("00", " hundred"),
        replace("0", " oh ") + NONZERO,
        insert(" ") + NONZERO + digits(1, 1),
    )
    thousands = chain(NONZERO, "00", digits(1, 1))
    return either(thousands, without(digits(), thousands) @ (NONZERO + maybe(digits(1, 1)) + rest))


def years() -> Fst:
    return either("1" + digits(3, 3), "20" + digits(2, 2)).optimize()


def year() -> Fst:
    return (years() @ in_pairs()).optimize()


def two_digits() -> Fst:
    """Minutes, or the end of a year: `07` gives `oh 7`."""
    return either(replace("0", "oh ") + NONZERO, NONZERO + digits(1, 1))


def bare_number() -> Fst:
    """Digits that no neighbour explains: a year, a count or a code."""
    code = either("0" + digits(), without(digits(LONGEST_CARDINAL + 1), digits() + "000"))
    short, early_hour = "0" + NONZERO, chain("0", NONZERO, "00")
    return either(
        year(),
        short @ two_digits(),
        early_hour @ chain(replace("0", "oh "), NONZERO, replace("00", " hundred")),
        without(code, short, early_hour) @ one_by_one(),
        without(ANYTHING, years(), code) @ amount(),
    ).optimize()


def in_a_code() -> Fst:
    """The digits of `B12`, `A380`, `X100` and `Euro2016` as numbers, and others one by one."""
    paired = either(chain(NONZERO, digits(1, 1), "0"), NONZERO + digits(1, 1) + "00")
    paired |= one_of(["19", "20"]) + digits(2, 2)
    rest = without(digits(), natural(2), paired)
    return either(natural(2), paired.optimize() @ in_pairs(), rest @ one_by_one()).optimize()


def _ordinal_ending() -> Fst:
    return one_of(cased("st", "nd", "rd", "th"))


def ordinal() -> Fst:
    number = maybe(delete("0")) + whole()
    return chain(number, replace(_ordinal_ending(), ORDINAL), maybe(PLURAL)).optimize()


def plural() -> Fst:
    """`1990s` gives `19 90s`."""
    number = either(natural(2), in_pairs())
    return chain(number, replace(maybe("'") + one_of("sS"), PLURAL)).optimize()


def fraction(one: str = "1") -> Fst:
    """`3/4` gives `3 quarters`. `one` is how a numerator of 1 is said."""
    others = (without(ANYTHING, one_of("0124")) @ whole()) + insert(ORDINAL)
    single = either(mapping({"2": "half", "4": "quarter"}), others)
    several = either(mapping({"2": "halves", "4": "quarters"}), others + insert(PLURAL))
    parts = either(
        replace("1/", f"{one} ") + single,
        chain(without(ANYTHING, "1") @ whole(), replace("/", " "), several),
        chain(whole(), replace("/", " over "), one_of("01")),
    )
    written = parts + maybe(delete(_ordinal_ending() + maybe("s")))
    return signed(either(written, mapping(VULGAR_FRACTIONS) @ parts)).optimize()


def added_fraction() -> Fst:
    """After a whole number: `1/2` gives `and a half`."""
    eighth = either("⅛", "1/8" + maybe("th"))
    said = either(replace(eighth, f"an 8{ORDINAL}"), without(ANYTHING, eighth) @ fraction("a"))
    return insert("and ") + said


def scaled() -> Fst:
    """`2.5bn` gives `2 point 5 billion`."""
    names = symbols("magnitude") | {name: name for name in scales()}
    return chain(amount(), insert(" "), mapping(names)).optimize()


def unit(*, plural: bool, sure_only: bool = False) -> Fst:
    said = {
        sign: each.plural if plural else each.singular
        for sign, each in units().items()
        if each.sure or not sure_only
    }
    return (mapping(said) + maybe(delete("."))).optimize()


def measure(*, plural: bool = True) -> Fst:
    """A number with its unit in one token: `5kg`, `.5kg`, `1/2in`, `2x4ft`."""
    one = signed(one_of("1"))
    number = either(without(ANYTHING, maybe(one_of("-−")) + "1") @ amount(), dimensions())
    unsure = {sign: each.plural for sign, each in units().items() if not each.sure}
    return either(
        chain(either(one, fraction()), insert(" "), unit(plural=False, sure_only=True)),
        chain(number, insert(" "), unit(plural=plural, sure_only=True)),
        chain(signed(decimal()), insert(" "), mapping(unsure)),
    ).optimize()


def dimensions() -> Fst:
    """`12x14` gives `12 by 14`."""
    side, by = either(year(), without(ANYTHING, years()) @ amount()), replace(one_of("xX"), " by ")
    return chain(side, by, separated(side, by)).optimize()


def exponent() -> Fst:
    """`¹²` gives `to the power of 12`."""
    power = chain(insert("to the power of "), maybe(replace("⁻", "minus ")), lowered())
    return either(mapping({"²": "squared", "³": "cubed"}), costing(GENERAL_CASE, power))


def scientific() -> Fst:
    return chain(
        signed(decimal() | NONZERO), replace(one_of("eE"), " times 10 to the power of "), natural(3)
    )


def version() -> Fst:
    """`3.10` gives `3 point 10`."""
    return separated(in_a_code(), replace(".", " point ")).optimize()


def internet_address() -> Fst:
    part = one_by_one(1, 3)
    return chain(
        part,
        repeated(replace(".", " dot") + part, 3, 3),
        maybe(replace(":", " colon") + one_by_one()),
    )


def telephone() -> Fst:
    """Groups of digits one by one, as in an ISBN too. A lone `800` is "eight hundred"."""
    mark = replace(one_of("-."), " ")
    hundred = one_of("89") + "00"
    group = either(hundred, without(digits(), hundred) @ one_by_one())
    return separated(group, mark).optimize()


def dialed() -> Fst:
    """How telephone numbers and the like are written, when their shape alone shows it."""
    three, four = digits(3, 3), digits(4, 4)
    groups = digits() + repeated("-" + digits(), 2)
    return either(
        chain(three, "-", four),
        chain("1-", three),
        chain(maybe("1."), three, ".", three, ".", four),
        groups.optimize() @ chain(ANYTHING, three, ANYTHING).optimize(),
    ).optimize()


def span() -> Fst:
    """Ranges that look like telephone numbers: `500-1000`, `987-1031`."""
    round_ones = chain(
        NONZERO, digits(1, 1), "0", replace("-", " to "), NONZERO, digits(1, 1), "00"
    )
    reign = chain("9", digits(2, 2), replace("-", " to "), ("10" + digits(2, 2)) @ year())
    return either(round_ones, reign).optimize()


def money(currency: Currency, *, plural: bool) -> Fst:
    """The last word of a sum: `2.50` gives `2 dollars and 50 cents`."""
    name = insert(f" {currency.plural if plural else currency.singular}")
    scale = mapping(symbols("magnitude")) | one_of(cased(*scales()))
    main = either("1" + insert(f" {currency.singular}"), (without(ANYTHING, "1") @ whole()) + name)
    sums = [main + maybe(delete(one_of([".0", ".00"])))]
    if currency.cent:
        count = either(
            delete("0") + one_of(DIGITS[2:]), NONZERO + either(digits(1, 1), insert("0"))
        )
        several = count + insert(f" {currency.cents if plural else currency.cent}")
        cents = either(replace("01", f"1 {currency.cent}"), several)
        sums.append(chain(delete(maybe("0") + "."), cents, maybe(delete("p"))))
        units_and = (without(ANYTHING, "0") @ main) + replace(one_of(".,"), " and ")
        sums.append(chain(units_and, cents, maybe(delete("p"))))
    others = either(amount(), scaled(), scale) + name
    return either(signed(either(*sums)).optimize(), costing(GENERAL_CASE, others.optimize()))


def division() -> Fst:
    return chain(amount(), replace("/", " divided by "), amount()).optimize()


def chapter_and_verse() -> Fst:
    return chain(natural(3), replace(":", " "), natural(3))


def ratio() -> Fst:
    side = either(whole(), decimal())
    return chain(side, replace(":", " to "), separated(side, replace(":", " to "))).optimize()
