"""Make a user's text safe inside another format."""

import re

_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def xml_characters(text: str) -> str:
    """Drop the characters that XML 1.0 forbids, even escaped."""
    return _NOT_XML.sub("", text)


def one_line(text: str, most: int | None = None) -> str:
    """Collapse white space and drop control characters. Past `most` characters, end with `…`."""
    line = xml_characters(" ".join(text.split()))
    return line if most is None or len(line) <= most else line[: most - 1] + "…"
