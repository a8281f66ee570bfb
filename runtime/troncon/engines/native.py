"""The C++ engine behind the interface that it shares with the reference."""

import os
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from typing import TypeVar

from troncon import _native
from troncon.engines.interface import (
    Analysis,
    Column,
    Engine,
    Layout,
    Override,
    PieceLimits,
    PieceStream,
    Position,
    Span,
    Weights,
    token_fields,
)
from troncon.engines.streams import WHOLE_TEXT_SLICE, in_slices
from troncon.errors import ArchiveError

_S = TypeVar("_S")


class NativeEngine(Engine):
    def __init__(self, path: str, grammar: str, overrides: Sequence[Override] = ()) -> None:
        try:
            self._core = _native.Engine(os.fsencode(path), grammar, overrides)
        except ArchiveError as error:
            # The engine itself names the file in a fault that it finds on an FST's first use.
            raise ArchiveError(f"{path}: {str(error).removeprefix(f'{path}: ')}") from None
        super().__init__(path, grammar, self._core.manifest(), overrides)

    def analyse(
        self, data: bytes, names: Sequence[str], lines: bool, final: bool, position: Position
    ) -> tuple[list[Analysis], int, Position]:
        found, used, reached = self._core.analyse(data, names, lines, final, position)
        return list(map(Analysis._make, found)), used, Position(*reached)

    def sentences(
        self, text: str, layout: Layout, lines: bool, classes: tuple[type[_S], type]
    ) -> list[_S]:
        """What `sentence_of` makes of each analysis, from the classes `Sentence` and `Token`."""
        fields = {"text": "text", **token_fields(self, layout)}
        spacing = [fields.pop("spacing")] if "spacing" in fields else []
        names, members = [*fields.values(), "modality", *spacing], list(fields)

        def step(data: bytes, final: bool, position: Position) -> tuple[list[_S], int, Position]:
            found, used, reached = self._core.sentences(
                data, names, lines, final, position, members, layout.alphabet or "", *classes
            )
            return found, used, Position(*reached)

        return list(in_slices(step, text, WHOLE_TEXT_SLICE))

    def render(
        self, data: bytes, layout: Layout, lines: bool, final: bool, position: Position, jobs: int
    ) -> tuple[bytes, int, Position]:
        checked = self._checked(layout)
        output, used, reached = self._core.render(data, checked, lines, final, position, jobs)
        return output, used, Position(*reached)

    def plan(
        self, data: bytes, layout: Layout, lines: bool, position: Position
    ) -> tuple[Callable[[], bytes], int, Position]:
        checked = self._checked(layout)
        plan, used, reached = self._core.plan(data, lines, position)
        return partial(self._core.render_plan, plan, checked), used, Position(*reached)

    def render_each(
        self, documents: Sequence[bytes], layout: Layout, lines: bool, jobs: int
    ) -> list[bytes]:
        return self._core.render_each(documents, self._checked(layout), lines, jobs)

    def columns(
        self,
        text: str,
        spans: Sequence[Span],
        names: Sequence[str],
        given: Mapping[str, Sequence[str | None]] | None = None,
    ) -> list[Column]:
        imposed = [
            (name, [each or "" for each in column]) for name, column in (given or {}).items()
        ]
        return self._core.columns(text.encode(errors="surrogatepass"), spans, names, imposed)

    def weigh(self, text: str, spans: Sequence[Span], name: str) -> list[Weights]:
        return self._core.weigh(text.encode(errors="surrogatepass"), spans, name)

    def piece_stream(self, limits: PieceLimits, names: Sequence[str]) -> PieceStream:
        return _native.PieceStream(self._core, _characters(), names, limits)

    def read_overrides(self, table: bytes, notify: Callable[[str], object]) -> list[Override]:
        return _native.read_overrides(self._core, table, notify)

    def typed_phones(self, ipa: str) -> str:
        return _native.typed_phones(self._core, ipa.encode(errors="surrogatepass"))

    def constant(self, name: str) -> str:
        return self._core.constant(name)

    def labels(self, name: str) -> list[str]:
        return self._core.labels(name)

    def _checked(self, layout: Layout) -> tuple[str, str, str]:
        token_fields(self, layout)
        return layout.format, layout.alphabet or "", layout.liaison


@cache
def _characters() -> _native.Characters:
    from troncon.engines.characters import traits_of

    return _native.Characters(traits_of)
