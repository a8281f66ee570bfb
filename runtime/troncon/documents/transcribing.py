"""Run the reader of a format on one part of a document."""

from collections.abc import Iterator

from troncon.documents import TEXT
from troncon.documents.document import Document, Faults, Part
from troncon.documents.readers import Reader
from troncon.documents.readers.lines import DocumentPerLine, PlainReader
from troncon.documents.transcript import Transcript
from troncon.engines import Engine
from troncon.errors import Error
from troncon.files.messages import ReadError

_SLICE = 1 << 17  # characters read at a time, so that results never pile up
_BYTE_ORDER_MARK = "\ufeff"


class Transcriber:
    """Turns the fragments of one source into plain text. If `eager`, it holds back little."""

    def __init__(
        self,
        engine: Engine,
        format: str,
        faults: Faults = Faults(),  # noqa: B008
        part: Part | None = None,
        *,
        lines: bool = False,
        eager: bool = False,
    ) -> None:
        self.transcript = Transcript(lines)
        self._engine = engine
        self._format = format
        self._faults = faults
        self._stylesheet = part.stylesheet if part else None
        self._lines = lines
        self._eager = eager
        self._reader: Reader | None = None

    def feed(self, fragment: str) -> str:
        """The plain text that this fragment settles."""
        self.transcript.source.text += fragment
        if self._reader is None and fragment:
            start = int(self._format != TEXT and fragment[0] == _BYTE_ORDER_MARK)
            self._reader, fragment = self._first_reader(start), fragment[start:]
        if self._reader:
            self._reader.feed(fragment)
        return self.transcript.take()

    def finish(self) -> str:
        if self._reader:
            self._reader.finish()
        if self._format != TEXT:
            self.transcript.end()
        return self.transcript.take()

    def _first_reader(self, start: int) -> Reader:
        if self._format == TEXT:
            return PlainReader(self.transcript)
        if self._format in ("srt", "vtt"):
            from troncon.documents.readers.subtitles import SubtitleReader

            vtt = self._format == "vtt"
            return SubtitleReader(self.transcript, self._faults, start, vtt=vtt, lines=self._lines)
        if self._lines and self._format != "epub":
            return DocumentPerLine(self.transcript, self._markup_reader, start)
        return self._markup_reader(start, 1)

    def _markup_reader(self, start: int, line: int) -> Reader:
        transcript, faults = self.transcript, self._faults
        if self._format == "ssml":
            from troncon.documents.readers.ssml import SsmlReader
            from troncon.documents.sayings import Sayings

            return SsmlReader(transcript, faults, Sayings(self._engine), start, line)
        if self._format == "markdown":
            try:
                from troncon.documents.readers.markdown import MarkdownReader
            except ModuleNotFoundError as error:
                raise Error(f"Markdown needs {error.name}: pip install {error.name}") from None
            return MarkdownReader(transcript, faults, start, line, self._eager)
        from troncon.documents.readers.html import HtmlReader
        from troncon.documents.readers.page import Page

        page = Page(transcript, self._stylesheet)
        return HtmlReader(page, faults, start, line, xml=self._format == "epub")


def transcribe(
    engine: Engine, document: Document, part: Part, lines: bool, eager: bool = False
) -> tuple[Transcript, Iterator[str]]:
    """A part's transcript, which grows as its plain text is taken from the iterator."""
    faults = document.faults.inside(part.name)
    transcriber = Transcriber(engine, document.format, faults, part, lines=lines, eager=eager)

    def plain() -> Iterator[str]:
        try:
            for fragment in part.fragments():
                for start in range(0, len(fragment), _SLICE):
                    yield transcriber.feed(fragment[start : start + _SLICE])
            yield transcriber.finish()
        except ReadError as error:
            yield transcriber.transcript.take()  # what came before the fault
            if part.name is None or faults.notify is None:
                raise
            faults.notify(f"{error}; the rest of this part is skipped")

    return transcriber.transcript, plain()
