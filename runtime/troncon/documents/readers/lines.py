"""Readers that go by lines: plain text, and one small document to a line."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable

from troncon.documents.readers import Reader
from troncon.documents.transcript import Transcript

_LINE_END = re.compile(r"\r\n?|\n")


class PlainReader:
    def __init__(self, transcript: Transcript) -> None:
        self._transcript = transcript

    def feed(self, fragment: str) -> None:
        if fragment:
            self._transcript.write(fragment, self._transcript.length)

    def finish(self) -> None:
        pass


class LineReader(ABC):
    """Gives `read_line` each line without its end, with its offset and its number."""

    def __init__(self, start: int = 0) -> None:
        self._unfinished: list[str] = []
        self._start = start
        self._number = 1
        self._after_return = False

    @abstractmethod
    def read_line(self, line: str, start: int, number: int) -> None: ...

    def feed(self, fragment: str) -> None:
        if not fragment:
            return
        at = int(self._after_return and fragment[0] == "\n")
        self._start += at
        self._after_return = fragment[-1] == "\r"
        for end in _LINE_END.finditer(fragment, at):
            self._unfinished.append(fragment[at : end.start()])
            self._end_line()
            self._start += len(end[0])
            at = end.end()
        self._unfinished.append(fragment[at:])

    def finish(self) -> None:
        if any(self._unfinished):
            self._end_line()

    def _end_line(self) -> None:
        line = "".join(self._unfinished)
        self._unfinished.clear()
        self.read_line(line, self._start, self._number)
        self._start += len(line)
        self._number += 1


class DocumentPerLine(LineReader):
    """`start_reader` is given the offset and the number of a line."""

    def __init__(
        self, transcript: Transcript, start_reader: Callable[[int, int], Reader], start: int
    ) -> None:
        super().__init__(start)
        self._transcript = transcript
        self._start_reader = start_reader
        transcript.in_line = True

    def read_line(self, line: str, start: int, number: int) -> None:
        if line.strip():
            reader = self._start_reader(start, number)
            reader.feed(line)
            reader.finish()
        self._transcript.end_line(start, start + len(line))
