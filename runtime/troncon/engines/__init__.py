"""The two runtimes, native and reference, behind one interface."""

import os
from collections.abc import Sequence

from troncon.archives import installed_archive
from troncon.engines.interface import (
    ALPHABETS,
    LIAISON_STYLES,
    Analysis,
    Column,
    Engine,
    Layout,
    Override,
    Position,
    Span,
    Weights,
    alphabets_of,
    token_fields,
)
from troncon.engines.native import NativeEngine
from troncon.errors import Error

__all__ = [
    "ALPHABETS",
    "ENGINES",
    "LIAISON_STYLES",
    "Analysis",
    "Column",
    "Engine",
    "Layout",
    "Override",
    "Position",
    "Span",
    "Weights",
    "alphabets_of",
    "open_engine",
    "token_fields",
]

ENGINES = ("native", "pynini")


def open_engine(
    grammar: str = "fr",
    far: str | os.PathLike[str] | None = None,
    kind: str = "native",
    overrides: Sequence[Override] = (),
) -> Engine:
    if kind not in ENGINES:
        raise Error(f"no engine {kind!r}: choose {' or '.join(ENGINES)}")
    path = installed_archive(grammar) if far is None else os.fspath(far)
    native = NativeEngine(path, grammar, overrides)  # It checks the archive for both runtimes.
    if kind == "native":
        return native
    try:
        from troncon.engines.reference.engine import ReferenceEngine
    except ModuleNotFoundError as error:
        raise Error(f"the pynini engine needs {error.name}: pip install pynini") from None
    return ReferenceEngine(path, grammar, overrides)
