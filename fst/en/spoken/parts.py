"""Reads any token part by part: words, capitals, digits and symbols.

`anti-NATO`, `A380`, `YouTube` and `ana@example.org` are read so. Nothing is dropped but marks.
"""

from string import ascii_lowercase, ascii_uppercase

from pynini import Fst

from fst.characters.alphabet import (
    CAPITALS,
    DIGITS,
    EMOJI,
    LATIN,
    SMALL_LETTERS,
    SUPERSCRIPT_DIGITS,
    between,
)
from fst.characters.numerals import VULGAR_FRACTIONS, grouped, lowered
from fst.characters.paraphrases import apart, spelled
from fst.en.spoken import figures
from fst.en.tokens.tables import cues, currencies, symbols
from fst.strings import (
    ANYTHING,
    CHARACTER,
    CONTINUATION,
    NUL,
    any_label,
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

# ASCII and Latin-1 marks, punctuation, arrows and mathematics, shapes, private use, specials.
_BLOCKS = (
    *((1, 0xA9), (0xAB, 0xBF), (0x2000, 0x206F), (0x20A0, 0x20CF), (0x2190, 0x245F)),
    *((0x2500, 0x2775), (0x2794, 0x2BFF), (0x2E00, 0x2E2E), (0x3000, 0x3004), (0x3008, 0x3020)),
    *((0xE000, 0xF8FF), (0xFFF9, 0xFFFD)),
)
_OTHER_LETTERS = "µº" + between(0x2776, 0x2793)  # With circled digits.
# Weights. A part costs more than any choice within one, so a run is never cut in two.
PART, SHORT_HUMP, NO_CAPITAL, BROKEN_BYTE = 20, 1, 2, 100


def _marks() -> Fst:
    """The characters that are neither letters nor digits, in any script."""
    listed = "".join(between(*block) for block in _BLOCKS) + EMOJI + "™®℠×÷"
    marks = (
        set(listed)
        - set(LATIN + DIGITS + SUPERSCRIPT_DIGITS + _OTHER_LETTERS)
        - set(VULGAR_FRACTIONS)
    )
    return one_of(marks) | any_label([NUL])


def ordinary_word() -> Fst:
    """What is said as it is written: `don't`, `Non-Stop`, `McCoy`, `NASA`."""
    small, capital = one_of(SMALL_LETTERS), one_of(CAPITALS)
    lower = separated(repeated(small, 1), one_of("'"))
    word = either(
        maybe(maybe(one_of(cues()["name-prefix"])), capital) + lower, capital + "'" + lower
    )
    upper = separated(repeated(capital, 1), one_of("'"))
    compound = separated(word.optimize(), one_of("-"))
    plural = repeated(capital, 2) + "s"
    return either(compound, upper, plural, "'" + either(lower, upper)).optimize()


def initials() -> Fst:
    """`U.S.` and `a.k.a.` give their letters."""
    letter = one_of(CAPITALS) | mapping({each: each.upper() for each in ascii_lowercase})
    dot = replace(".", " ")
    return chain(letter, dot, repeated(letter + dot), maybe(letter)).optimize()


def _letters() -> Fst:
    """One hump of `YouTube` or `CNNMoney`."""
    small, capital = one_of(SMALL_LETTERS), one_of(CAPITALS)
    pair = repeated(one_of(ascii_uppercase), 2, 2)  # No word, in `AT&T` or `AS400`.
    lower = either(mapping({"a": "A", "i": "I"}), without(repeated(small, 1), "a", "i"))
    return either(
        either(without(repeated(capital, 1), pair), spelled(pair), capital + repeated(small, 2)),
        costing(SHORT_HUMP, either(capital + small, repeated(capital, 2) + "s")),
        costing(NO_CAPITAL, lower),
    )


def _parts(said: dict[str, str], *kinds: Fst) -> Fst:
    signs = {sign: each.plural for each in currencies() for sign in each.signs.split()}
    said = said | {sign: name for sign, name in signs.items() if len(sign) == 1}
    known, marks = (
        one_of([*LATIN, *DIGITS, *SUPERSCRIPT_DIGITS, *VULGAR_FRACTIONS, *said]),
        _marks(),
    )
    foreign = repeated(without(CHARACTER, known, marks), 1)
    fraction = one_of(VULGAR_FRACTIONS) @ figures.fraction()
    part = either(_letters(), mapping(said), lowered(), fraction, foreign, *kinds)
    silent = delete(without(marks, known))
    one = either(costing(PART, apart(part)), silent, costing(BROKEN_BYTE, delete(CONTINUATION)))
    return repeated(one.optimize())


def code() -> Fst:
    """`v2.10b` gives `v 2 point 10 b`, and `-2.25x` gives `minus 2 point 2 5 x`."""
    several_dots = chain(ANYTHING, ".", ANYTHING, ".", ANYTHING).optimize() @ figures.version()
    numbers = either(figures.in_a_code(), figures.decimal(), grouped(",") @ figures.whole())
    numbered = chain(one_of("vV"), insert(" "), figures.version())
    parts = _parts(symbols("text"), numbers, several_dots, numbered, figures.plural())
    negative = chain(replace("-", "minus "), numbers, insert(" "))
    return maybe(negative) + parts


def addresses() -> Fst:
    """Tokens that are web or mail addresses, or names of files."""
    ending = either(repeated(one_of(ascii_lowercase), 2), one_of(["COM", "ORG", "PDF", "JPG"]))
    name = one_of(LATIN + DIGITS)
    return chain(ANYTHING, name, either("://", "@", "." + ending), ANYTHING).optimize()


def address() -> Fst:
    """`a.roy@x.uk` gives `A dot roy at x dot uk`."""
    return _parts(symbols("text") | symbols("address"), figures.in_a_code())
