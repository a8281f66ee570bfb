"""Work out the encoding of a text that does not declare one."""

import codecs
import re

# UTF-32 comes first, as its little-endian mark starts like that of UTF-16.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# Accented Latin letters and typographic marks in UTF-8. Read in a code page they give `Ã©` or
# `â€™`, which no one writes, whereas other valid sequences do occur there (`É»`, `à »`).
SURELY_UTF8 = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xc5[\x92\x93]|\xe2[\x80-\x82][\x80-\xbf]")
CUT_UTF8 = re.compile(rb"(?:[\xc2\xc3\xc5]|\xe2[\x80-\x82]?)\Z")  # the start of one of those
# The byte of `é`, the commonest accented letter, tells the Western code pages apart.
_CODE_PAGES = {b"\xe9": "Windows-1252", b"\x8e": "MacRoman", b"\x82": "CP850"}
_USUAL_CODE_PAGE = "Windows-1252"  # also reads Latin-1, whose printable characters it includes
_WESTERN = ("cp1252", "iso8859-1", "iso8859-15", "mac-roman", "cp850")


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark declares."""
    return next((name for mark, name in BYTE_ORDER_MARKS.items() if head.startswith(mark)), None)


def wide_encoding(head: bytes) -> str | None:
    """UTF-16 or UTF-32 without a mark: in Latin script, most units have only their low byte set."""
    if b"\0" not in head:
        return None
    for name, width in (("UTF-16-LE", 2), ("UTF-16-BE", 2), ("UTF-32-LE", 4), ("UTF-32-BE", 4)):
        text = head[: len(head) - len(head) % width].decode(name, "replace")
        latin = sum(" " <= character <= "\xff" or character in "\t\n\r" for character in text)
        if 2 * latin > len(text) and "\0" not in text:
            return name
    return None


def is_western(encoding: str) -> bool:
    """Whether it is a code page in which `SURELY_UTF8` is never meant."""
    return codecs.lookup(encoding).name in _WESTERN


def code_page(sample: bytes) -> str | None:
    """The code page of a sample that starts at a text's first non-ASCII byte, or None for UTF-8.

    A majority decides, so that one damaged byte does not turn a UTF-8 file into mojibake.
    """
    text, _ = codecs.utf_8_decode(sample, "surrogateescape")
    invalid = len(re.findall("[\udc80-\udcff]", text))
    valid = len(text) - len(text.encode("ascii", "ignore")) - invalid
    if valid > invalid or (valid and SURELY_UTF8.search(sample) and 2 * valid >= invalid):
        return None
    return next((name for byte, name in _CODE_PAGES.items() if byte in sample), _USUAL_CODE_PAGE)
