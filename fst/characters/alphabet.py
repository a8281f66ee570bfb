"""Sets of characters. They are spelled out, so that no Python version changes an archive."""


def between(first: int, last: int) -> str:
    """The characters from one code point to another, both included."""
    return "".join(map(chr, range(first, last + 1)))


DIGITS = "0123456789"
OTHER_DIGITS = between(0x2080, 0x2089) + between(0xFF10, 0xFF19)  # Subscript and full-width.
APOSTROPHES = "'’‘ʼ´`＇"
HYPHENS = "-‐‑"
BULLETS = "•‣▪▫●○◦■□⁃|"  # A bar starts each row of a table.
SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
SUPERSCRIPT_LETTERS = "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴱᴿ"
SPACES = "\t\n\v\f\r\x1c\x1d\x1e\x1f \x85\xa0\u1680\u2028\u2029\u202f\u205f\u3000"
SPACES += between(0x2000, 0x200A)
# Soft hyphen, zero-width characters, direction marks, variation selectors, byte-order mark.
INVISIBLE = "\xad\u034f\u061c\u180e\ufeff" + between(0x200B, 0x200F) + between(0x202A, 0x202E)
INVISIBLE += between(0x2060, 0x2064) + between(0x2066, 0x2069) + between(0xFE00, 0xFE0F)
INVISIBLE += between(0xE0020, 0xE007F)
COMBINING_MARKS = between(0x300, 0x34E) + between(0x350, 0x36F) + between(0x20D0, 0x20F0)

LATIN = between(0x41, 0x5A) + between(0x61, 0x7A) + between(0xC0, 0xD6) + between(0xD8, 0xF6)
LATIN += between(0xF8, 0x24F) + between(0x1E00, 0x1EFF) + between(0xFB00, 0xFB06)
LATIN += between(0xFF21, 0xFF3A) + between(0xFF41, 0xFF5A) + between(0x2160, 0x217F)
CAPITALS = "".join(letter for letter in LATIN if letter != letter.lower())
SMALL_LETTERS = "".join(letter for letter in LATIN if letter == letter.lower())

# Whole blocks: IPA, Greek to Sundanese, polytonic Greek, kana, ideographs, Hangul.
_BLOCKS = (0x250, 0x2AF), (0x370, 0x61B), (0x61D, 0x167F), (0x1681, 0x17FF), (0x1820, 0x1CFF)
_MORE_BLOCKS = (0x1F00, 0x1FFF), (0x3040, 0x30FA), (0x30FC, 0xD7AF), (0xFB1D, 0xFDFF)
OTHER_SCRIPTS = "".join(between(*block) for block in (*_BLOCKS, *_MORE_BLOCKS))

EMOJI = between(0x2600, 0x27BF) + between(0x2B00, 0x2BFF) + between(0x1F000, 0x1FAFF)
EMOJI += between(0x231A, 0x231B) + between(0x23E9, 0x23FA) + between(0x25FB, 0x25FE) + "ℹ⏏▶◀⤴⤵"
