"""One spelling for the many ways in which Unicode lets a word be written."""

import unicodedata

from pynini import Fst

from fst.characters.alphabet import (
    APOSTROPHES,
    CAPITALS,
    COMBINING_MARKS,
    HYPHENS,
    INVISIBLE,
    LATIN,
    OTHER_DIGITS,
    SPACES,
    SUPERSCRIPT_LETTERS,
    between,
)
from fst.strings import BYTE, costing, either, mapping, repeated

LIGATURES = {"œ": "oe", "æ": "ae", "Œ": "oe", "Æ": "ae"}
# Typographic ligatures, full-width ASCII, Roman numerals, ellipsis, doubled marks, degree units.
COMPATIBILITY = between(0xFB00, 0xFB06) + between(0xFF01, 0xFF5E) + between(0x2160, 0x217F)
COMPATIBILITY += "Ĳĳſ‼⁇⁈⁉℃℉\u2126\u212a\u212b" + SUPERSCRIPT_LETTERS + OTHER_DIGITS
LOOKALIKES = {"º": "°", "˚": "°", "№": "n°", "\xb5": "μ", "⁄": "/", "∕": "/", "‒": "–", "―": "—"}
LOOKALIKES |= {"‧": "·", "⋅": "·", "∙": "·", "・": "·", "⸱": "·", "...": "…"}

# A rewrite is free and a copied byte is not, so the longest rewrite always wins.
COPY = 1


def rewriting(pairs: dict[str, str]) -> Fst:
    """Replaces each key by its value wherever it stands, and copies all other bytes."""
    return repeated(either(mapping(pairs), costing(COPY, BYTE))).optimize()


def normal_forms() -> dict[str, str]:
    """What each variant character, or letter with combining accents, is replaced by."""
    forms = {unicodedata.normalize("NFD", letter): letter for letter in LATIN}
    forms |= {old: unicodedata.normalize("NFKC", old) for old in COMPATIBILITY} | LOOKALIKES
    forms |= dict.fromkeys(APOSTROPHES, "'") | dict.fromkeys(HYPHENS, "-")
    forms |= dict.fromkeys(INVISIBLE + SPACES + COMBINING_MARKS, "")
    return {old: new for old, new in forms.items() if old != new}


def normaliser(respellings: dict[str, str]) -> Fst:
    """Composes accents, unifies apostrophes and hyphens, drops spaces and invisible characters.

    Case is kept: `L’e\\u0301te\\u0301` gives `L'été`, and `12 000` gives `12000`. A language may
    add its own `respellings`.
    """
    return rewriting(normal_forms() | respellings)


def small_letters() -> dict[str, str]:
    """Each capital's small letter, and the two letters of each ligature."""
    return {capital: capital.lower()[0] for capital in CAPITALS} | LIGATURES


def lower_caser() -> Fst:
    """From a normalised word to the key that lexicons list: `Cœur` gives `coeur`."""
    return rewriting(small_letters())


_KEY = str.maketrans(LIGATURES | dict.fromkeys(APOSTROPHES, "'"))


def key_of(word: str) -> str:
    """The key of a correctly spelled word of a table."""
    return unicodedata.normalize("NFC", word).lower().translate(_KEY)


def unaccented(word: str) -> str:
    """The word without its accents and cedillas."""
    letters = unicodedata.normalize("NFD", word)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
