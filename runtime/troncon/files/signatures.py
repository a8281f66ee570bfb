"""Tell from a file's first bytes that it is not plain text, and what it is."""

import re

# Signatures made of letters include enough of the header that no sentence starts with them.
_SIGNATURES = (
    (rb"%PDF-\d", "a PDF document"),
    (rb"PK\x03\x04.*application/epub", "an EPUB book"),
    (rb"PK\x03\x04.*opendocument", "an OpenDocument file (odt, ods)"),
    (rb"PK\x03\x04.*word/", "a Word document (docx)"),
    (rb"PK\x03\x04.*xl/", "an Excel workbook (xlsx)"),
    (rb"PK\x03\x04.*Content_Types", "an Office document (docx, xlsx, pptx)"),
    (rb"PK\x03\x04|PK\x05\x06", "a zip archive"),
    (rb"\xd0\xcf\x11\xe0", "an Office document (doc, xls)"),
    (rb"\{\\rtf\d", "an RTF document"),
    (rb"RIFF....WAVE", "WAV audio"),
    (rb"ID3[\x02-\x04]|\xff[\xf2\xf3\xfa\xfb].*\0", "MP3 audio"),
    (rb"fLaC[\0\x80]", "FLAC audio"),
    (rb"OggS\0", "Ogg audio"),
    (rb"FORM....AIF[FC]", "AIFF audio"),
    (rb"\0...ftyp", "MP4 audio or video"),
    (rb"\x1a\x45\xdf\xa3", "WebM or Matroska audio or video"),
    (rb"\x89PNG", "a PNG image"),
    (rb"\xff\xd8\xff", "a JPEG image"),
    (rb"GIF8[79]a.*\0", "a GIF image"),
    (rb"BZh\d1AY&SY", "a bzip2 archive"),
    (rb"\xfd7zXZ", "an xz archive"),
    (rb"\x28\xb5\x2f\xfd", "a Zstandard archive"),
    (rb"7z\xbc\xaf", "a 7-Zip archive"),
    (rb".{257}ustar(\0|  \0)", "a tar archive"),
    (rb"PAR1\x15", "a Parquet table"),
    (rb"\x7fELF", "a program"),
)
_REMEDIES = {
    "a PDF document": "convert it with pdftotext",
    "an EPUB book": "give --input-format epub",
    "an OpenDocument file (odt, ods)": "convert it with pandoc or LibreOffice",
    "a Word document (docx)": "convert it with pandoc",
    "an Excel workbook (xlsx)": "save it as CSV",
    "an Office document (docx, xlsx, pptx)": "convert it with pandoc or LibreOffice",
    "an Office document (doc, xls)": "convert it with LibreOffice",
    "an RTF document": "convert it with pandoc",
}
# Text may hold tabs, line and page ends, terminal escapes and the DOS end mark.
_CONTROLS = bytes(set(range(32)) - set(b"\t\n\v\f\r\x1a\x1b"))
# A tenth of random bytes are control bytes. A few strays do not make a text binary.
_STRAY_CONTROLS = 8
_BINARY_SHARE = 0.04


def binary_kind(head: bytes) -> str | None:
    """What a file that starts with `head` is, or None if it may be text in an 8-bit encoding."""
    controls = len(head) - len(head.translate(None, _CONTROLS))
    for signature, kind in _SIGNATURES:
        if re.match(signature, head, re.DOTALL):
            return kind
    if controls > max(_STRAY_CONTROLS, _BINARY_SHARE * len(head)) or 0 < controls == len(head):
        return "binary data"
    return None


def remedy(kind: str) -> str:
    """What to do with a file of this kind, as the end of a message."""
    return f": {_REMEDIES[kind]}" if kind in _REMEDIES else ""
