"""The public streaming call."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from troncon.errors import Error
from troncon.splitting.cutter import DEFAULT_MAX_CHARS, Cutter

if TYPE_CHECKING:
    from troncon.annotator import Annotator


class Splitter:
    """Cuts text into pieces of at most `max_chars` code points, as the text arrives.

    A piece is a sentence, or part of a longer one cut at its strongest boundaries. One under
    `min_chars` is joined to what follows it in the paragraph, where that fits. The pieces join back
    into the input, and are the same however it was fragmented.

    `feed` and `finish` hold the state of one stream, so give each stream its own Splitter. They may
    all share one Annotator.
    """

    def __init__(
        self, annotator: "Annotator", max_chars: int = DEFAULT_MAX_CHARS, *, min_chars: int = 1
    ) -> None:
        for name, value in (("max_chars", max_chars), ("min_chars", min_chars)):
            if not isinstance(value, int):
                raise TypeError(f"{name} must be an int, not {type(value).__name__}")
        if not 1 <= min_chars <= max_chars:
            raise Error(f"1 <= min_chars <= max_chars must hold, not {min_chars} and {max_chars}")
        self._settings = annotator._engine, max_chars, min_chars
        self._cutter = Cutter(*self._settings)

    def feed(self, fragment: str) -> list[str]:
        """Take the next fragment, and give the pieces that it settles."""
        return [piece.text for piece in self._cutter.feed(_checked(fragment))]

    def finish(self) -> list[str]:
        """Give the remaining pieces, and get ready for another text."""
        cutter, self._cutter = self._cutter, Cutter(*self._settings)
        return [piece.text for piece in cutter.finish()]

    def split(self, text: str | Iterable[str]) -> Iterator[str]:
        """Each piece of a text, or of a stream of fragments, as soon as it is settled."""
        cutter = Cutter(*self._settings)
        for fragment in [text] if isinstance(text, str | bytes) else text:
            yield from (piece.text for piece in cutter.feed(_checked(fragment)))
        yield from (piece.text for piece in cutter.finish())


def _checked(fragment: object) -> str:
    if not isinstance(fragment, str):
        raise TypeError(f"a fragment must be a str, not {type(fragment).__name__}")
    return fragment
