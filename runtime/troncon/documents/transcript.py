"""What a reader takes from a document: plain text, and where each stretch of it came from.

Readers write here as the source arrives. What they write never depends on how it was fragmented.
All offsets count code points, in the whole source or in the whole plain text.
"""

import re
from bisect import bisect_right
from collections import deque
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from troncon.engines import Span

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
        # Each stretch's start in the plain text, and its span in the source. A copy has no end.
        self._plain_starts: list[int] = []
        self._starts: list[int] = []
        self._ends: list[int | None] = []
        self._openings: dict[int, int] = {}  # from the end of an inline mark to its start
        self._closings: dict[int, int] = {}  # from its start to its end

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
        shift = self._starts[-1] - self._plain_starts[-1] if self._starts else None
        if end is not None or shift != start - self.length or self._ends[-1] is not None:
            self._plain_starts.append(self.length)
            self._starts.append(start)
            self._ends.append(end)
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

    def opens(self, start: int, end: int) -> None:
        """An inline mark, which belongs to a sentence that starts right after it."""
        self._openings[end] = start

    def closes(self, start: int, end: int) -> None:
        self._closings[start] = end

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
            first, last = self.extent(start, start + length)
        return first, self.source.slice(first, last)

    def extent(self, start: int, end: int) -> Span:
        first = self._source_start(start)
        if end == start:
            return first, first
        last = self._source_end(end)
        while first in self._openings:
            first = self._openings[first]
        while last in self._closings:
            last = self._closings[last]
        return first, last

    def source_spans(self, start: int, spans: Sequence[Span], first: int) -> list[Span]:
        """The tokens of the sentence at `start`, counted from `first` in the source."""
        found: list[Span] = []
        shift = stop = 0  # a token that ends by `stop` is in the same copy as the one before
        for begin, end in spans:
            if end <= stop:
                found.append((begin + shift, end + shift))
                continue
            last = self._source_end(start + end) - first
            found.append((self._source_start(start + begin) - first, last))
            after = self._stretch(start + end - 1) + 1
            if self._ends[after - 1] is None:
                shift = last - end
                stop = (self._plain_starts[after : after + 1] or [self.length])[0] - start
        return found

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
        if (index := self._stretch(at)) < 0:
            return
        del self._plain_starts[:index], self._starts[:index], self._ends[:index]
        # What follows a copy in the plain text, a space or line ends, may not be in the source.
        kept = self._source_start(max(self._plain_starts[0], at - _TAIL))
        while self._lines_ahead and self._lines_ahead[0].at < at:
            self._lines_ahead.popleft()
        if self._lines_ahead:
            kept = min(kept, self._lines_ahead[0].start)
        for marks in (self._openings, self._closings):
            for mark in list(takewhile(kept.__gt__, marks)):
                del marks[mark]
        self.source.drop_before(kept)

    def _stretch(self, at: int) -> int:
        return bisect_right(self._plain_starts, at) - 1

    def _source_start(self, at: int) -> int:
        index = self._stretch(at)
        inside = at - self._plain_starts[index] if self._ends[index] is None else 0
        return self._starts[index] + inside

    def _source_end(self, at: int) -> int:
        index = self._stretch(at - 1)
        return self._ends[index] or self._starts[index] + at - self._plain_starts[index]
