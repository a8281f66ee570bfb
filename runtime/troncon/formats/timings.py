"""When each word is said: JSON Lines, or subtitles in SRT or WebVTT."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from html import escape
from itertools import count
from typing import NamedTuple

from troncon.formats.jsonl import json_line
from troncon.formats.printable import one_line

TIMING_FORMATS = ("jsonl", "srt", "vtt")
LINE_CHARACTERS = 42
CAPTION_CHARACTERS = 76  # most often two lines

# SRT has no escapes, so a word joiner keeps a player from seeing a tag or a time.
_SRT_MARKUP = re.compile(r"(?<=<)(?=[/\w])|(?<=\{)(?=\\)|(?<=--)(?=>)")


@dataclass(frozen=True, slots=True)
class Word:
    """`start` and `end` count code points in the input, or in the `part` of a book.

    `plain` is the word as it is read, where markup makes that differ from `text`.
    """

    text: str
    start: int
    end: int
    start_ms: int
    end_ms: int
    plain: str | None = None
    part: str | None = None


class Caption(NamedTuple):
    text: str
    start_ms: int
    end_ms: int


class Timings:
    """The text of one file, piece by piece after `opening`."""

    def __init__(self, format: str) -> None:
        self._format = format
        self._numbers = count(1)
        self.opening = "WEBVTT\n\n" if format == "vtt" else ""

    def piece(self, words: Iterable[Word], captions: Iterable[Caption], file: str | None) -> str:
        """`file` names the input, where there are several."""
        if self._format != "jsonl":
            return "".join(self._cues(captions))
        records = (asdict(word) | {"file": file} for word in words)
        return "".join(
            json_line({name: value for name, value in record.items() if value is not None}) + "\n"
            for record in records
        )

    def _cues(self, captions: Iterable[Caption]) -> Iterator[str]:
        for text, start_ms, end_ms in captions:
            # A space before a closing mark, or after an opening one, is no place to end a line.
            held = re.sub(r"(?<=[«‹]) | (?=[»›;:!?])", "\xa0", one_line(text))
            lines = "\n".join(textwrap.wrap(held, LINE_CHARACTERS, break_long_words=False))
            if not lines:
                continue
            times = f"{_clock(start_ms)} --> {_clock(max(end_ms, start_ms + 1))}"
            if self._format == "vtt":
                yield f"{times}\n{escape(lines, quote=False)}\n\n"
            else:
                lines = _SRT_MARKUP.sub("\u2060", lines)
                yield f"{next(self._numbers)}\n{times.replace('.', ',')}\n{lines}\n\n"


def _clock(ms: int) -> str:
    return f"{ms // 3_600_000:02}:{ms // 60_000 % 60:02}:{ms // 1000 % 60:02}.{ms % 1000:03}"
