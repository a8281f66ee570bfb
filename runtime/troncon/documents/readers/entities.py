"""HTML's character references, each with its place."""

import re
from collections.abc import Iterator
from html import unescape

Run = tuple[str, int, int | None]  # The arguments of `Transcript.write`.

LONGEST_REFERENCE = 40
_REFERENCE = re.compile(r"&(?:#\d{1,12}|#[xX][0-9a-fA-F]{1,12}|[a-zA-Z][a-zA-Z\d]{1,31});?")


def decoded_runs(text: str, start: int) -> Iterator[Run]:
    at = 0
    for found in _REFERENCE.finditer(text) if "&" in text else ():
        written, meant = found[0], unescape(found[0])
        if meant == written:
            continue
        # An old name needs no semicolon, and may have the rest of a word after it: `&eacutetude`.
        if written[1] != "#" and len(meant) > 1 and written.endswith(meant[1:]):
            written, meant = written[: 1 - len(meant)], meant[0]
        if found.start() > at:
            yield text[at : found.start()], start + at, None
        at = found.start() + len(written)
        yield meant, start + found.start(), start + at
    if at < len(text):
        yield text[at:], start + at, None
