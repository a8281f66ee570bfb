"""The marks that chat output, terminals and web pages leave in plain text."""

import unicodedata
from html.entities import name2codepoint
from string import ascii_letters, hexdigits

from pynini import Fst

from fst.cache import once
from fst.characters.alphabet import DIGITS, EMOJI, HYPHENS, SPACES, between
from fst.strings import BYTE, chain, either, maybe, one_of, repeated, without

LINE_ENDS = "\n\x85\u2028"
PARAGRAPH_END = "\u2029"
BLANKS = "".join(sorted(set(SPACES) - set(f"{LINE_ENDS}{PARAGRAPH_END}\r")))

EMPHASIS = "*_`"  # Alone, each may also be a symbol.
STRONG_EMPHASIS = ("**", "~~")
# Mathematical alphabets, the letters that they borrow, and letters in circles.
_STYLED = between(0x1D400, 0x1D7FF) + "ℎℬℰℱℋℐℒℳℛℯℊℴℭℌℑℜℨℂℍℕℙℚℝℤ" + between(0x24B6, 0x24EA)
CIRCLED_NUMBERS = between(0x2460, 0x2473)
# Latin letters, Greek, punctuation, currencies, arrows and operators.
_NUMBERED = (0x20, 0x7E), (0xA0, 0x17F), (0x391, 0x3C9), (0x2000, 0x2044), (0x20A0, 0x20BF)


def line_end() -> Fst:
    """With the blanks on either side of it."""
    blanks = repeated(one_of(" \t"))
    return chain(blanks, one_of(["\n", "\r", "\r\n"]), blanks)


def hyphen_at_line_end(hyphens: str = HYPHENS) -> Fst:
    """A colour or an emphasis may close with the line."""
    closing = either(chain("\x1b[", repeated(one_of(DIGITS + ";")), "m"), "*")
    return chain(one_of(hyphens), repeated(closing), line_end())


def styled() -> dict[str, str]:
    """The plain letter or digits of each styled character."""
    plain = {each: unicodedata.normalize("NFKC", each) for each in _STYLED + CIRCLED_NUMBERS}
    return {old: new for old, new in plain.items() if old != new and new.isalnum()}


@once
def entities() -> dict[str, str]:
    """The character of each HTML 4 entity, by name and by number."""
    found = {f"&{name};": chr(code) for name, code in name2codepoint.items()} | {"&apos;": "'"}
    codes = {code for first, last in _NUMBERED for code in range(first, last + 1)}
    for code in sorted(codes | set(name2codepoint.values())):
        numbers = f"{code}", f"{code:03}", f"x{code:x}", f"x{code:X}", f"x{code:04X}"
        found |= {f"&#{number};": chr(code) for number in numbers}
    return found


def colour_code() -> Fst:
    """A terminal's control sequence, or its command, such as the two ends of a link."""
    parameters = repeated(one_of(DIGITS + ";:?"))
    command = repeated(without(BYTE, one_of("\x1b\x07 \t\r\n")))
    return "\x1b" + either(
        chain("[", parameters, one_of(ascii_letters)),
        chain("]", command, either("\x07", "\x1b\\")),
        "(B",
    )


def note_mark() -> Fst:
    """`[3]`, `[^3]`, `[3, 7]` or `[3-5]`. Four digits are a year."""
    number = repeated(one_of(DIGITS), 1, 3)
    more = one_of([",", ", ", "-", "–"]) + number
    return chain("[", maybe("^"), number, repeated(more), "]")


def picture() -> Fst:
    """An emoji, as itself or as an entity whose number is past the alphabets."""
    decimal, hexadecimal = repeated(one_of(DIGITS), 5, 6), repeated(one_of(hexdigits), 4, 4)
    return either(one_of(EMOJI), chain("&#", either(decimal, "x1" + hexadecimal), ";"))


def code_fence() -> Fst:
    return one_of(["``", "```", "~~~"])
