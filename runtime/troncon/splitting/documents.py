"""The pieces of a document: cut in its plain text, and led back to its source."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from troncon.documents.document import Document
from troncon.documents.transcribing import transcribe
from troncon.documents.transcript import Transcript
from troncon.engines import Engine
from troncon.splitting.cutter import Cutter, Piece


class ReadPiece(NamedTuple):
    """`piece` is in the plain text. `source` is what it is read from, at `start` in `part`."""

    piece: Piece
    start: int
    source: str
    part: str | None


def read_pieces(
    engine: Engine, document: Document, max_chars: int, min_chars: int, lines: bool = False
) -> Iterator[ReadPiece]:
    for part in document.parts:
        transcript, plain = transcribe(engine, document, part, lines, eager=True)
        cutter = Cutter(engine, max_chars, min_chars, lines)
        for fragment in plain:
            yield from _placed(cutter.feed(fragment), transcript, part.name)
        yield from _placed(cutter.finish(), transcript, part.name)


def _placed(
    pieces: Iterable[Piece], transcript: Transcript, part: str | None
) -> Iterator[ReadPiece]:
    end = 0
    for piece in pieces:
        end = piece.start + len(piece.text)
        first = last = 0
        if visible := piece.text.strip():
            start = end - len(piece.text.lstrip())
            first, last = transcript.map.extent(start, start + len(visible))
        yield ReadPiece(piece, first, transcript.source.slice(first, last), part)
    transcript.forget(end)
