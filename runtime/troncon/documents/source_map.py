"""From offsets in a document's plain text to offsets in its source."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import takewhile
from sys import maxsize

from troncon.engines import Span

_LONGEST_GAP = 4  # white space after a stretch, which may not be in the source


class SourceMap:
    """The plain text is a row of stretches. Each copies the source, or stands for a span of it."""

    def __init__(self) -> None:
        # Each stretch's start in the plain text, and its span in the source. A copy has no end.
        self._plain_starts: list[int] = []
        self._starts: list[int] = []
        self._ends: list[int | None] = []
        self._openings: dict[int, int] = {}  # from the end of an inline mark to its start
        self._closings: dict[int, int] = {}  # from its start to its end

    def add(self, at: int, start: int, end: int | None) -> None:
        """The plain text from `at` is a copy from `start`, or with `end`, stands for that span."""
        shift = self._starts[-1] - self._plain_starts[-1] if self._starts else None
        if end is not None or shift != start - at or self._ends[-1] is not None:
            self._plain_starts.append(at)
            self._starts.append(start)
            self._ends.append(end)

    def opens(self, start: int, end: int) -> None:
        """An inline mark, which belongs to a sentence that starts right after it."""
        self._openings[end] = start

    def closes(self, start: int, end: int) -> None:
        self._closings[start] = end

    def extent(self, start: int, end: int) -> Span:
        """The source of a sentence or a piece, with the inline marks at its edges."""
        first = self._source_start(start)
        if end == start:
            return first, first
        last = self._source_end(end)
        while first in self._openings:
            first = self._openings[first]
        while last in self._closings:
            last = self._closings[last]
        return first, last

    def spans(self, start: int, spans: Sequence[Span], first: int) -> list[Span]:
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
                stop = (self._plain_starts[after : after + 1] or [maxsize])[0] - start
        return found

    def forget(self, at: int) -> int:
        """Drop what comes before the text at `at`, and give the first offset that is kept."""
        if (index := self._stretch(at)) < 0:
            return 0
        del self._plain_starts[:index], self._starts[:index], self._ends[:index]
        kept = self._source_start(max(self._plain_starts[0], at - _LONGEST_GAP))
        for marks in (self._openings, self._closings):
            for mark in list(takewhile(kept.__gt__, marks)):
                del marks[mark]
        return kept

    def _stretch(self, at: int) -> int:
        return bisect_right(self._plain_starts, at) - 1

    def _source_start(self, at: int) -> int:
        index = self._stretch(at)
        inside = at - self._plain_starts[index] if self._ends[index] is None else 0
        return self._starts[index] + inside

    def _source_end(self, at: int) -> int:
        index = self._stretch(at - 1)
        return self._ends[index] or self._starts[index] + at - self._plain_starts[index]
