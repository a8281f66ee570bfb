"""What a reader takes from a document: plain text, and where each stretch of it came from.

Readers write here as the source arrives. What they write never depends on how it was fragmented.
All offsets count code points, in the whole source or in the whole plain text.
"""

import re
from collections import deque
from typing import NamedTuple

from troncon.documents.source_map import SourceMap

SPACES = " \t\n\r\f"  # those that markup collapses, unlike the no-break ones
_GAP = re.compile(r"[ \t\n\r\f](?:[ \t\n\r\f]+|(?<! )|\Z|(?<=\A.))")  # all but one inner space
_BROKEN_WORD = re.compile(r"[^\W\d][-\xad\u2010]\Z")
_BLANK_LINE = re.compile(r"[ \t]*(?:\r\n?+|\n)[ \t]*[\r\n]|\s*\Z")
_TAIL = 4


class Ending(NamedTuple):
    """The end of a block, which no sentence crosses. A line or a cell does not end a paragraph."""

    at: int
    paragraph: bool
    heading: bool = False
    one_sentence: bool = False


class Direction(NamedTuple):
    """Plain text that makes one token, with the values that the document gives to its fields."""

    start: int
    end: int
    fields: dict[str, str]


class Pause(NamedTuple):
    """A break that the document asks for, after the text before `at`."""

    at: int
    ms: int
    boundary: str | None


class _Line(NamedTuple):
    """A line of the source, whose plain text ends at `at`."""

    at: int
    start: int
    end: int


class Tape:
    """A text that grows at its end and is dropped from its start."""

    def __init__(self) -> None:
        self.text = ""
        self.start = 0

    def slice(self, start: int, end: int) -> str:
        return self.text[start - self.start : end - self.start]

    def drop_before(self, start: int) -> None:
        if start > self.start:
            self.text, self.start = self.text[start - self.start :], start


class Transcript:
    """With `lines`, each block is one line of the plain text. Else a blank line ends each."""

    def __init__(self, lines: bool = False) -> None:
        self.source = Tape()
        self.plain = Tape()  # as far as it has been taken
        self.map = SourceMap()
        self.length = 0
        self.tail = ""  # the last few characters of this block
        self.heading = False  # whether this block is one
        self.one_sentence = False  # whether this block is
        self.in_line = False  # whether ends are only spaces, as this line makes one record
        self.directions: deque[Direction] = deque()
        self.pauses: deque[Pause] = deque()
        self._lines = lines
        self._written: list[str] = []
        self._space = ""  # owed before more text
        self._apart = False
        self._ending: Ending | None = None  # owed before more text
        self._endings: deque[Ending] = deque()
        self._lines_ahead: deque[_Line] = deque()

    # What readers call.

    def say(self, text: str, start: int, end: int | None = None, keep_lines: bool = False) -> None:
        """Like `write`, with white space collapsed."""
        at = 0
        for gap in _GAP.finditer(text):
            if gap.start() > at:
                self.write(text[at : gap.start()], start if end else start + at, end)
            self.space(line_end="\n" in gap[0] or "\r" in gap[0], keep_lines=keep_lines)
            at = gap.end()
        if at < len(text):
            self.write(text[at:], start if end else start + at, end)

    def write(self, text: str, start: int, end: int | None = None) -> None:
        """A copy of the source from `start`, or with `end`, what that span stands for."""
        if self._apart and self.tail[-1:].isalnum() and text[0].isalnum():
            self.space()
        self._apart = False
        self.settle()
        self.map.add(self.length, start, end)
        self._add(text)
        self.tail = (self.tail + text[-_TAIL:])[-_TAIL:]

    def space(self, line_end: bool = False, keep_lines: bool = False) -> None:
        """A line end stays one after a hyphen, so that the grammar can mend the word."""
        if line_end and not self._lines and (keep_lines or _BROKEN_WORD.search(self.tail)):
            self._space = "\n"
        elif not self._space:
            self._space = " "

    def apart(self) -> None:
        """What follows is not the same word."""
        self._apart = True

    @property
    def is_spaced(self) -> bool:
        return bool(self._space) or self.tail[-1:].isspace() or not self.tail

    def end(self, paragraph: bool = True, at_once: bool = True) -> None:
        """End a block. Unless `at_once`, its sentences wait until more text comes."""
        if self.in_line:
            return self.space()
        if self.tail:
            self._ending = Ending(self.length, paragraph, self.heading, self.one_sentence)
        elif self._ending and paragraph:
            self._ending = self._ending._replace(paragraph=True)
        self.tail = self._space = ""
        if paragraph and at_once:
            self.settle()

    def end_line(self, start: int, end: int) -> None:
        """End the record of one line of the source, even if nothing in it is said."""
        self._lines_ahead.append(_Line(self.length, start, end))
        self._ending = Ending(self.length, True)
        self.tail = self._space = ""
        self.settle()

    def settle(self) -> None:
        """Write the end or the space that is owed."""
        if self._ending:
            self._endings.append(self._ending)
            self._add("\n" if self._lines else "\n\n")
        elif self._space and self.tail and self.tail[-1] not in SPACES:
            self._add(self._space)
            self.tail = self.tail[1 - _TAIL :] + self._space
        self._ending, self._space = None, ""

    def pause(self, ms: int, boundary: str | None) -> None:
        self.pauses.append(Pause(self.length, ms, boundary))

    def _add(self, text: str) -> None:
        self._written.append(text)
        self.length += len(text)

    # What those who analyse the text call, in the text's order.

    def take(self) -> str:
        """The plain text written since the last call."""
        text = "".join(self._written)
        self._written.clear()
        self.plain.text += text
        return text

    def ending(self, at: int) -> Ending | None:
        """The end of the block in which a sentence ends at `at`, if it has come."""
        while self._endings and self._endings[0].at < at:
            self._endings.popleft()
        if self._endings:
            return self._endings[0]
        blank = _BLANK_LINE.match(self.plain.text, at - self.plain.start)
        return Ending(at, True) if blank else None

    def locate(self, start: int, length: int) -> tuple[int, str]:
        """The offset and the source of the next sentence, with the inline marks at its edges."""
        if self.in_line:
            _, first, last = self._lines_ahead.popleft()
        else:
            first, last = self.map.extent(start, start + length)
        return first, self.source.slice(first, last)

    def forget(self, at: int) -> None:
        """Nothing before `at` in the plain text will be asked about."""
        self.plain.drop_before(at)
        at -= _TAIL  # into the text before, since the marks between belong to what follows
        while self._endings and self._endings[0].at < at:
            self._endings.popleft()
        while self.directions and self.directions[0].end < at:
            self.directions.popleft()
        while self.pauses and self.pauses[0].at < at:
            self.pauses.popleft()
        while self._lines_ahead and self._lines_ahead[0].at < at:
            self._lines_ahead.popleft()
        kept = self.map.forget(at)
        self.source.drop_before(
            min(kept, self._lines_ahead[0].start) if self._lines_ahead else kept
        )
