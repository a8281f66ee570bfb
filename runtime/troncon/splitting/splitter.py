"""The public streaming call."""

import os
from collections.abc import Iterator
from typing import TYPE_CHECKING

from troncon.documents import AUTO, TEXT
from troncon.documents.opening import Given, check_format, document_of
from troncon.documents.transcribing import Transcriber
from troncon.errors import Error
from troncon.splitting.cutter import DEFAULT_MAX_CHARS, Cutter
from troncon.splitting.documents import read_pieces

if TYPE_CHECKING:
    from troncon.annotator import Annotator


class Splitter:
    """Cuts text into pieces of at most `max_chars` code points, as the text arrives.

    A piece is a sentence, or part of a longer one cut at its strongest boundaries. One under
    `min_chars` is joined to what follows it in the paragraph, where that fits. The pieces join back
    into the input, or with an `input_format` into its plain text, and are the same however it was
    fragmented.

    `feed` and `finish` hold the state of one stream, so give each stream its own Splitter. They may
    all share one Annotator.
    """

    def __init__(
        self,
        annotator: "Annotator",
        max_chars: int = DEFAULT_MAX_CHARS,
        *,
        min_chars: int = 1,
        input_format: str = TEXT,
    ) -> None:
        for name, value in (("max_chars", max_chars), ("min_chars", min_chars)):
            if not isinstance(value, int):
                raise TypeError(f"{name} must be an int, not {type(value).__name__}")
        if not 1 <= min_chars <= max_chars:
            raise Error(f"1 <= min_chars <= max_chars must hold, not {min_chars} and {max_chars}")
        check_format(input_format)
        self._settings = annotator._engine, max_chars, min_chars
        self._format = input_format
        self._restart()

    def feed(self, fragment: str) -> list[str]:
        """Take the next fragment, and give the pieces that it settles."""
        if self._format in (AUTO, "epub"):
            raise Error(f"only split() takes the input_format {self._format}")
        plain = _checked(fragment)
        if self._transcriber:
            plain = self._transcriber.feed(fragment)
            self._transcriber.transcript.forget(self._transcriber.transcript.length)
        return [piece.text for piece in self._cutter.feed(plain)]

    def finish(self) -> list[str]:
        """Give the remaining pieces, and get ready for another text."""
        cutter, transcriber = self._cutter, self._transcriber
        self._restart()
        pieces = list(cutter.feed(transcriber.finish())) if transcriber else []
        return [piece.text for piece in (*pieces, *cutter.finish())]

    def split(self, text: Given) -> Iterator[str]:
        """Each piece of a text, or of a stream of fragments, as soon as it is settled."""
        if self._format != TEXT:
            engine = self._settings[0]
            pieces = read_pieces(engine, document_of(text, self._format), *self._settings[1:])
            yield from (read.piece.text for read in pieces)
            return
        cutter = Cutter(*self._settings)
        for fragment in [text] if isinstance(text, str | bytes | os.PathLike) else text:
            yield from (piece.text for piece in cutter.feed(_checked(fragment)))
        yield from (piece.text for piece in cutter.finish())

    def _restart(self) -> None:
        self._cutter = Cutter(*self._settings)
        self._transcriber = None
        if self._format != TEXT:
            self._transcriber = Transcriber(self._settings[0], self._format, eager=True)


def _checked(fragment: object) -> str:
    if not isinstance(fragment, str):
        raise TypeError(f"a fragment must be a str, not {type(fragment).__name__}")
    return fragment
