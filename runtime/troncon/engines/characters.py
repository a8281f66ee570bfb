"""What the splitter asks of a character. runtime/cpp/tables.py copies it for libtroncon."""

import re
import unicodedata

LETTER = re.compile(r"[^\W\d_]")
MARK = re.compile(r"[^\w\s,'’-]|[\r\n]")  # a sentence may end near this
NO_BREAK_SPACES = frozenset("\xa0\u2007\u202f")
JOINER = "\u200d"
OPENING = ("Ps", "Pi")  # Unicode categories
CLOSING = ("Pe", "Pf", "Po")
DASH = "Pd"


def traits_of(code: int) -> int:
    """The bits of the engine's `Trait`, lowest first."""
    char = chr(code)
    category = unicodedata.category(char)
    traits = (
        char.isspace(),
        char in NO_BREAK_SPACES,
        char.isalnum(),
        char.isalnum() or char == "_",
        LETTER.match(char),
        MARK.match(char),
        category.startswith("M"),
        char == JOINER,
        category.startswith("P"),
        category in OPENING,
        category in CLOSING,
        category == DASH,
    )
    return sum(1 << bit for bit, holds in enumerate(traits) if holds)
