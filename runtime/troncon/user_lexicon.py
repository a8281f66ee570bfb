"""A user's table of words: their tags, spoken forms and phones. The native engine reads it."""

import os
import warnings
from weakref import WeakKeyDictionary

from troncon.engines import Engine, Override
from troncon.engines.native import NativeEngine
from troncon.errors import InputError
from troncon.files.messages import Report
from troncon.files.reading import read_blocks

_TWINS: WeakKeyDictionary[Engine, NativeEngine] = WeakKeyDictionary()


def read_overrides(
    path: str | os.PathLike[str], engine: Engine, notify: Report = warnings.warn
) -> list[Override]:
    """What the table overrides in the grammar of `engine`, which has no overrides itself."""
    name = os.fspath(path)
    table = b"".join(read_blocks(name, notify=notify, advice="save the table as UTF-8"))
    try:
        return _native_twin(engine).read_overrides(table, lambda text: notify(f"{name}: {text}"))
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def typed_phones(engine: Engine, ipa: str) -> str:
    """The grammar's phones for IPA as people type it, or an InputError."""
    return _native_twin(engine).typed_phones(ipa)


def _native_twin(engine: Engine) -> NativeEngine:
    if isinstance(engine, NativeEngine):
        return engine
    if engine not in _TWINS:
        _TWINS[engine] = NativeEngine(engine.path, engine.grammar)
    return _TWINS[engine]
