"""Sentences from text that is still arriving."""

from collections.abc import Iterable, Iterator, Sequence

from troncon.engines import Analysis, Engine, Position
from troncon.splitting.cutter import Cutter, Piece

_LONGEST_WAIT = 1000  # characters of one sentence


def early_analyses(
    engine: Engine, fragments: Iterable[str], names: Sequence[str]
) -> Iterator[Analysis]:
    """Each sentence once a word has followed it, where the engine would wait for a blank line."""
    for piece in _pieces(Cutter(engine, _LONGEST_WAIT, 1), fragments):
        data = piece.text.encode(errors="surrogatepass")
        yield from engine.analyse(data, names, False, True, Position(piece.start))[0]


def _pieces(cutter: Cutter, fragments: Iterable[str]) -> Iterator[Piece]:
    for fragment in fragments:
        yield from cutter.feed(fragment)
    yield from cutter.finish()
