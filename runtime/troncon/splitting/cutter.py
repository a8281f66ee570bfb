"""The pieces of one text, with their places."""

from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from troncon.engines import Engine
from troncon.engines.interface import PieceLimits

DEFAULT_MAX_CHARS = 200
_MOST_CHARS = 1 << 28  # The engine counts the bytes that it holds in 32 bits.


class Piece(NamedTuple):
    """`start` counts code points in the input. `boundary` is the one that the piece ends at."""

    text: str
    start: int
    boundary: str | None


class Cutter:
    """With `lines`, each line is one sentence."""

    def __init__(self, engine: Engine, max_chars: int, min_chars: int, lines: bool = False) -> None:
        # A sentence end is trusted only once any phrase of the lexicon around it would be whole.
        words_ahead = max(engine.longest_phrase - 2, 0)
        sizes = min(max_chars, _MOST_CHARS), min(min_chars, _MOST_CHARS)
        names = ["boundary", "upos", *{"locution"} & engine.manifest.fields.keys()]
        self._stream = engine.piece_stream(PieceLimits(*sizes, lines, words_ahead), names)
        self._start = 0

    def feed(self, fragment: str) -> Iterator[Piece]:
        """The pieces that this fragment settles."""
        return self.pieces(fragment.encode(errors="surrogatepass"), final=False)

    def finish(self) -> Iterator[Piece]:
        """The remaining pieces."""
        return self.pieces(b"", final=True)

    def texts(self, data: bytes, final: bool) -> list[str]:
        """Only the text of the pieces that this UTF-8 settles. Later pieces lose their `start`."""
        return self._stream.cut(data, final)[0]

    def pieces(self, data: bytes, final: bool) -> Iterator[Piece]:
        texts, boundaries = self._stream.cut(data, final)
        *starts, self._start = accumulate(map(len, texts), initial=self._start)
        return map(Piece, texts, starts, boundaries)
