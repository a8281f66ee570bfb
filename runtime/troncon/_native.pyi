from collections.abc import Sequence

from troncon.engines import Column, Override, Span, Weights

_Counts = tuple[int, int, int]
_Format = tuple[str, str, str]

class Engine:
    def __init__(self, path: bytes, grammar: str, overrides: Sequence[Override], /) -> None: ...
    def manifest(self) -> str: ...
    def labels(self, name: str, /) -> list[str]: ...
    def constant(self, name: str, /) -> str: ...
    def analyse(
        self, data: bytes, names: Sequence[str], lines: bool, final: bool, position: _Counts, /
    ) -> tuple[list[tuple[int, str, list[Span], list[Column]]], int, _Counts]: ...
    def render(
        self, data: bytes, layout: _Format, lines: bool, final: bool, at: _Counts, jobs: int, /
    ) -> tuple[bytes, int, _Counts]: ...
    def render_each(
        self, documents: Sequence[bytes], layout: _Format, lines: bool, jobs: int, /
    ) -> list[bytes]: ...
    def columns(
        self,
        text: bytes,
        spans: Sequence[Span],
        names: Sequence[str],
        given: Sequence[tuple[str, Sequence[str]]],
        /,
    ) -> list[Column]: ...
    def weigh(self, text: bytes, spans: Sequence[Span], name: str, /) -> list[Weights]: ...

def utf8_prefix(data: bytes, /) -> tuple[int, int]:
    """The length of the well-formed UTF-8 that `data` starts with, and its number of line feeds."""
