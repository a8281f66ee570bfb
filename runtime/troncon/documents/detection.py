"""Tell a document's format from its name and first bytes, and the encoding that it declares."""

import codecs
import re

from troncon.documents import TEXT
from troncon.files import encodings

_SUFFIXES = {
    "markdown": (".md", ".markdown", ".mdown", ".mkd"),
    "html": (".html", ".htm", ".xhtml"),
    "ssml": (".ssml",),
    "epub": (".epub",),
    "srt": (".srt",),
    "vtt": (".vtt",),
}
# Patterns stay strings, so that plain text does not wait for them to be compiled.
_PROLOG = r"(?is)\s*+(?:(?:<\?.*?\?>|<!--.*?-->)\s*+)*+"
_SIGNATURES = {
    "html": _PROLOG + r"<(?:!doctype\s+html|html|head|body)[\s>]",
    "ssml": _PROLOG + r"<(?:!doctype\s+)?speak[\s>/]",
    "vtt": r"\s*WEBVTT\s",
    "srt": r"\s*\d+[ \t]*[\r\n]+\d+:\d\d:\d\d[,.]\d+[ \t]*-->",
}
# All that has come so far could still start a signature.
_UNDECIDED = _PROLOG + r"(?:<\?[^>]*|<!--.*|<[!\w\s-]{0,16}|W\w{0,5}|\d+[ \t]*\r?\n?[-\d:,. ]*)?"
_DECLARATION = (
    r"(?is)<!--.*?-->|(?:<\?xml[^>]*?encoding|<meta\b[^>]*?charset)\s*=\s*[\"']?\s*([\w.:-]+)"
)
# The labels that browsers read as a wider encoding, or that Python does not know.
_LABELS = {"iso8859-1": "Windows-1252", "ascii": None, "x-mac-roman": "MacRoman"}
_ZIP = b"PK\x03\x04"


def named_format(name: str) -> str | None:
    name = name.lower().removesuffix(".gz")
    return next((format for format, ends in _SUFFIXES.items() if name.endswith(ends)), None)


def signed_format(head: bytes) -> str:
    """The format that a file's first bytes show."""
    if head.startswith(_ZIP):
        is_book = b"application/epub+zip" in head or b"META-INF/container.xml" in head
        return "epub" if is_book else TEXT
    text = _text_of(head)
    if not _may_be_signed(text):
        return TEXT
    return next((name for name, start in _SIGNATURES.items() if re.match(start, text)), TEXT)


def shows_format(head: bytes) -> bool:
    """Whether more bytes could not change what `signed_format` says."""
    if signed_format(head) != TEXT:
        return True
    text = _text_of(head)
    undecided = _may_be_signed(text) and re.fullmatch(_UNDECIDED, text)
    return not (undecided or head.startswith(_ZIP))


def declared_encoding(head: bytes) -> str | None:
    """What HTML or XML says of itself. UTF-8 is left to detection, which reports a false claim."""
    labels = (found[1] for found in re.finditer(_DECLARATION, head.decode("latin-1")) if found[1])
    label = next(labels, "utf-8").lower()
    if label in _LABELS:
        return _LABELS[label]
    try:
        name = codecs.lookup(label).name
        readable = b"<meta>".decode(name) == "<meta>"
    except (LookupError, ValueError):
        return None
    return _LABELS.get(name, label) if readable and not name.startswith("utf") else None


def shows_encoding(head: bytes) -> bool:
    """Whether the place of a declaration has gone by."""
    return bool(re.search(r"(?i)<(?:body|speak|p|div|h\d)[\s>]", _text_of(head)))


def _may_be_signed(text: str) -> bool:
    return text.lstrip()[:1] in "<W0123456789"


def _text_of(head: bytes) -> str:
    encoding = encodings.marked_encoding(head) or encodings.wide_encoding(head) or "latin-1"
    return head.decode(encoding, "ignore").removeprefix("\ufeff")
