"""Open a file, a pipe or a caller's value as a document."""

import io
import os
import warnings
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from itertools import chain
from typing import IO

from troncon.documents import AUTO, INPUT_FORMATS, TEXT, detection, limits
from troncon.documents.document import Document, Faults, Part
from troncon.errors import Error
from troncon.files.messages import Report, cause, report
from troncon.files.reading import BLOCK_BYTES, TextReader
from troncon.files.source import Advance, FileSource, StreamSource, display_name

Given = str | Iterable[str] | bytes | os.PathLike[str]

_DECLARING = ("html", "ssml")
_HEAD = 1 << 12
_ADVICE = "decode it yourself, and give the string"


class Input:
    """A file or a pipe whose format is known. Take its plain `blocks`, or else its `document`."""

    def __init__(
        self,
        source: FileSource | StreamSource,
        reader: TextReader,
        input_format: str,
        encoding: str | None,
        faults: Faults,
    ) -> None:
        self._source = source
        self._reader = reader
        self._encoding = encoding
        self._faults = faults
        self._copied: IO[bytes] | None = None
        if input_format == AUTO:
            named = detection.named_format(faults.place)
            input_format = named or detection.signed_format(reader.head(detection.shows_format))
        self.format = input_format

    def blocks(self) -> Iterator[bytes]:
        declared = None
        if self.format in _DECLARING:
            declared = detection.declared_encoding(self._reader.head(detection.shows_encoding))
        return self._reader.blocks(self._encoding, declared)

    def document(self) -> Document:
        if self.format != "epub":
            part = Part(lambda: (block.decode() for block in self.blocks()))
            return Document(self.format, [part], self._faults)
        from troncon.documents.epub import Book

        try:
            file = None if self._reader.is_compressed() else self._source.random_access()
            book = Book(file or self._copy(), self._faults, self._encoding, self._reader.notify)
        except OSError as error:
            raise self._faults.error(cause(error)) from None
        return Document(self.format, book.parts(), self._faults)

    def close(self) -> None:
        if self._copied:
            self._copied.close()

    def _copy(self) -> IO[bytes]:
        """A zip archive is read from its end, which a stream does not allow."""
        import tempfile

        file = tempfile.SpooledTemporaryFile(BLOCK_BYTES)  # noqa: SIM115
        self._copied = file
        for block in self._reader.undecoded():
            file.write(block)
            if file.tell() > limits.BOOK_BYTES:
                raise self._faults.error(f"the book is over {limits.BOOK_BYTES >> 30} GiB")
        return file


@contextmanager
def open_input(
    path: str,
    input_format: str = AUTO,
    encoding: str | None = None,
    *,
    tolerant: bool = False,
    notify: Report = report,
    advance: Advance | None = None,
    size: int = BLOCK_BYTES,
) -> Iterator[Input]:
    """A file, or standard input for `-`. If `tolerant`, faults go to `notify` and are passed."""
    name = display_name(path)
    with closing(FileSource(path, advance)) as source:
        reader = TextReader(name, source, size, tolerant, notify)
        faults = Faults(name, notify if tolerant else None)
        with closing(Input(source, reader, input_format, encoding, faults)) as opened:
            yield opened


def document_of(given: Given, input_format: str = TEXT) -> Document:
    """A string or its fragments, taken as they are, or the bytes or the path of a document."""
    check_format(input_format)
    if input_format != TEXT and isinstance(given, bytes | os.PathLike):
        return _saved_document(given, input_format)
    if isinstance(given, bytes | os.PathLike) or not isinstance(given, Iterable):
        raise TypeError(f"text must be a str or its fragments, not {type(given).__name__}")
    if input_format == "epub":
        raise Error("an EPUB is not text: give its bytes, or its path as a pathlib.Path")
    fragments = iter([given] if isinstance(given, str) else given)
    if input_format == AUTO:
        taken: list[str] = []
        head = b""
        for fragment in fragments:
            taken.append(fragment)
            head = (head + fragment[:_HEAD].encode(errors="replace"))[:_HEAD]
            if len(head) == _HEAD or detection.shows_format(head):
                break
        input_format, fragments = detection.signed_format(head), chain(taken, fragments)
    return Document(input_format, [Part(lambda: fragments)])


def check_format(input_format: str) -> None:
    if input_format not in INPUT_FORMATS:
        raise Error(f"input_format is {input_format!r}: use {', '.join(INPUT_FORMATS)}")


def _saved_document(given: bytes | os.PathLike[str], input_format: str) -> Document:
    faults = Faults("the document" if isinstance(given, bytes) else os.fspath(given))
    if not isinstance(given, bytes):
        try:
            with open(given, "rb") as file:
                given = file.read()
        except OSError as error:
            raise faults.error(cause(error)) from None
    source = StreamSource(io.BytesIO(given))
    reader = TextReader(faults.place, source, BLOCK_BYTES, False, warnings.warn, _ADVICE)
    return Input(source, reader, input_format, None, faults).document()
