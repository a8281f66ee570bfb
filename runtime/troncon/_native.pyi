from collections.abc import Callable, Sequence
from typing import TypeVar

_S = TypeVar("_S")
_Span = tuple[int, int]
_Column = list[str | None]
_Override = tuple[str, str, str]
_Weights = dict[str, list[int | None]]
_Counts = tuple[int, int, int]
_Format = tuple[str, str, str]

class Plan: ...

class Engine:
    def __init__(self, path: bytes, grammar: str, overrides: Sequence[_Override], /) -> None: ...
    def manifest(self) -> str: ...
    def labels(self, name: str, /) -> list[str]: ...
    def constant(self, name: str, /) -> str: ...
    def analyse(
        self, data: bytes, names: Sequence[str], lines: bool, final: bool, position: _Counts, /
    ) -> tuple[list[tuple[int, str, list[_Span], list[_Column]]], int, _Counts]: ...
    def sentences(
        self,
        data: bytes,
        names: Sequence[str],
        lines: bool,
        final: bool,
        position: _Counts,
        members: Sequence[str],
        alphabet: str,
        sentence_class: type[_S],
        token_class: type,
        /,
    ) -> tuple[list[_S], int, _Counts]: ...
    def render(
        self, data: bytes, layout: _Format, lines: bool, final: bool, at: _Counts, jobs: int, /
    ) -> tuple[bytes, int, _Counts]: ...
    def plan(self, data: bytes, lines: bool, at: _Counts, /) -> tuple[Plan, int, _Counts]: ...
    def render_plan(self, plan: Plan, layout: _Format, /) -> bytes: ...
    def render_each(
        self, documents: Sequence[bytes], layout: _Format, lines: bool, jobs: int, /
    ) -> list[bytes]: ...
    def columns(
        self,
        text: bytes,
        spans: Sequence[_Span],
        names: Sequence[str],
        given: Sequence[tuple[str, Sequence[str]]],
        /,
    ) -> list[_Column]: ...
    def weigh(self, text: bytes, spans: Sequence[_Span], name: str, /) -> list[_Weights]: ...

class Characters:
    def __init__(self, traits_of: Callable[[int], int], /) -> None: ...

class PieceStream:
    def __init__(
        self,
        engine: Engine,
        characters: Characters,
        names: Sequence[str],
        limits: tuple[int, int, bool, int],
        /,
    ) -> None: ...
    def cut(self, data: bytes, final: bool, /) -> tuple[list[str], list[str | None]]: ...

def read_overrides(
    engine: Engine, table: bytes, notify: Callable[[str], object], /
) -> list[_Override]: ...
def typed_phones(engine: Engine, ipa: bytes, /) -> str: ...
def utf8_prefix(data: bytes, /) -> tuple[int, int]:
    """The length of the well-formed UTF-8 that `data` starts with, and its number of line feeds."""
