"""Feeds an engine with input that comes in fragments. The cuts between them change nothing."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

from troncon.engines.interface import Analysis, Engine, Layout, Position

_S = TypeVar("_S")
_SLICE = 1 << 16  # Characters analysed at a time, so that results never pile up.
WHOLE_TEXT_SLICE = 1 << 18  # Where all results are kept: the batch at which the engine is quickest.


class Renderer:
    """Turns UTF-8 into an output format. `first_number` is the first CoNLL-U `sent_id`."""

    def __init__(
        self,
        engine: Engine,
        layout: Layout,
        *,
        lines: bool = False,
        jobs: int = 1,
        first_number: int = 1,
    ) -> None:
        self._engine = engine
        self._layout = layout
        self._lines = lines
        self._jobs = jobs
        self._pending = b""
        self.position = Position(numbered=first_number - 1)

    @property
    def pending_bytes(self) -> int:
        return len(self._pending)

    def feed(self, data: bytes) -> bytes:
        """The output for all that is now settled."""
        return self._render(self._pending + data, final=False)

    def plan(self, data: bytes) -> Callable[[], bytes]:
        """Like `feed`, but most of the work is left to a call that later data need not wait for."""
        data = self._pending + data
        work, used, self.position = self._engine.plan(
            data, self._layout, self._lines, self.position
        )
        self._pending = data[used:]
        return work

    def finish(self) -> bytes:
        return self._render(self._pending, final=True)

    def whole(self, text: str) -> str:
        """The output for a text that is all there, made in slices that stay in the cache."""
        outputs = []
        for start in range(0, len(text) or 1, WHOLE_TEXT_SLICE):
            end = start + WHOLE_TEXT_SLICE
            data = self._pending + text[start:end].encode(errors="surrogatepass")
            outputs.append(
                self._render(data, final=end >= len(text)).decode(errors="surrogatepass")
            )
        if self._pending:  # An overlong line stopped it, which this call reports.
            self.finish()
        return "".join(outputs)

    def _render(self, data: bytes, final: bool) -> bytes:
        output, used, self.position = self._engine.render(
            data, self._layout, self._lines, final, self.position, self._jobs
        )
        self._pending = data[used:]
        return output


def analyses(
    engine: Engine, text: str | Iterable[str], names: Sequence[str], lines: bool = False
) -> Iterator[Analysis]:
    """Each sentence, as soon as it is settled."""
    return in_slices(lambda data, final, at: engine.analyse(data, names, lines, final, at), text)


def in_slices(
    step: Callable[[bytes, bool, Position], tuple[list[_S], int, Position]],
    text: str | Iterable[str],
    size: int = _SLICE,
) -> Iterator[_S]:
    """What `step` finds in the text. It is told whether its data is final, as `analyse` is."""
    pending, position = b"", Position()
    for fragment in [text] if isinstance(text, str) else text:
        for start in range(0, len(fragment), size):
            pending += fragment[start : start + size].encode(errors="surrogatepass")
            found, used, position = step(pending, False, position)
            pending = pending[used:]
            yield from found
    yield from step(pending, True, position)[0]
