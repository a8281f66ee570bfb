"""The product of `troncon split`: pieces, one to a line."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from troncon.documents.document import Document
from troncon.engines import Engine
from troncon.formats.jsonl import json_line
from troncon.sentences import differing
from troncon.splitting.cutter import Cutter, Piece
from troncon.splitting.documents import ReadPiece, read_pieces


class Splitting(NamedTuple):
    """`text` gives each piece as a voice takes it, and `jsonl` gives it exactly."""

    format: str
    max_chars: int
    min_chars: int
    lines: bool

    @property
    def is_prose(self) -> bool:
        return False

    def start(self, engine: Engine, jobs: int) -> "PieceWriter":
        return PieceWriter(Cutter(engine, self.max_chars, self.min_chars, self.lines), self.format)

    def convert_each(self, engine: Engine, texts: Sequence[bytes], jobs: int) -> list[bytes]:
        return [self.start(engine, jobs).feed(text, final=True) for text in texts]

    def convert_document(self, engine: Engine, document: Document, jobs: int) -> Iterator[bytes]:
        for read in read_pieces(engine, document, self.max_chars, self.min_chars, self.lines):
            if read.source:
                line = _placed_record(read) if self.format == "jsonl" else _plain(read.piece.text)
                yield f"{line}\n".encode()


class PieceWriter:
    """Writes the pieces of one input."""

    def __init__(self, cutter: Cutter, format: str) -> None:
        self._cutter = cutter
        self._format = format

    def feed(self, block: bytes, final: bool = False) -> bytes:
        if self._format == "jsonl":
            lines = map(_record, self._cutter.pieces(block, final))
        else:
            lines = map(_plain, self._cutter.texts(block, final))
        return "\n".join([*filter(None, lines), ""]).encode()

    def finish(self) -> bytes:
        return self.feed(b"", final=True)


def _plain(text: str) -> str:
    lines = text.strip().splitlines()
    return lines[0] if len(lines) == 1 else " ".join(filter(None, map(str.strip, lines)))


def _record(piece: Piece) -> str:
    end = piece.start + len(piece.text)
    return json_line(
        {"text": piece.text, "start": piece.start, "end": end, "boundary": piece.boundary}
    )


def _placed_record(read: ReadPiece) -> str:
    piece, start, source, part = read
    record = {
        "text": source,
        "start": start,
        "end": start + len(source),
        "boundary": piece.boundary,
    }
    added = {"plain": differing(piece.text.strip(), source), "part": part}
    return json_line(record | {name: value for name, value in added.items() if value})
