"""Rebuilds only what changed: results are kept under a digest of everything that made them."""

import ast
import dataclasses
import functools
import hashlib
import marshal
import os
import pickle
import sys
from collections.abc import Callable, Hashable, Mapping
from importlib.metadata import version
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

ROOT = Path(__file__).resolve().parents[2]

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

# Called with the name of each function that has to run again.
observers: list[Callable[[str], None]] = []
# The files read so far by each memoised call under way, innermost last.
_reading: list[set[Path]] = []
_PLAIN = {str, bytes, int, float, bool, type(None)}


def depend_on(*paths: Path) -> None:
    """Record that the calls under way read these files."""
    for files in _reading:
        files.update(paths)


def once(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Like `functools.cache`, but a later `@cached` caller still learns which tables were read."""
    known: dict[Hashable, tuple[Result, set[Path]]] = {}

    @functools.wraps(function)
    def call(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        key = (args, tuple(kwargs.items()))
        if key not in known:
            known[key] = _record(lambda: function(*args, **kwargs))
        result, files = known[key]
        depend_on(*files)
        return result

    return call


def cached(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Keep a pure function's result on disk. Each call returns a fresh copy.

    It runs again when its arguments, its module, a module that this imports, or a table that it
    read has changed.
    """

    @functools.wraps(function)
    def call(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        key = fingerprint((function, args, kwargs, version("pynini"), sys.version_info[:2]))
        folder = Path(os.environ.get("TRONCON_CACHE", ROOT / "out" / "cache")) / key
        for entry in folder.glob("*.pickle"):
            with entry.open("rb") as stream:
                tables: dict[str, str] = pickle.load(stream)
                if all(file_digest(ROOT / name) == digest for name, digest in tables.items()):
                    depend_on(*(ROOT / name for name in tables))
                    stored: Result = pickle.load(stream)
                    return stored
        for observer in observers:
            observer(args[0] if args and isinstance(args[0], str) else function.__name__)
        result, files = _record(lambda: function(*args, **kwargs))
        tables = {os.path.relpath(path, ROOT): file_digest(path) for path in sorted(files)}
        data = pickle.dumps(result)
        write_atomically(folder / f"{fingerprint(tables)}.pickle", pickle.dumps(tables) + data)
        copy: Result = pickle.loads(data)
        return copy

    return call


def _record(compute: Callable[[], Result]) -> tuple[Result, set[Path]]:
    _reading.append(set())
    try:
        return compute(), _reading[-1]
    finally:
        _reading.pop()


def write_atomically(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        with partial.open("wb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def file_digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else ""


def fingerprint(value: object) -> str:
    """A digest that is equal for equal content, from one run to the next."""
    return hashlib.sha256(marshal.dumps(_canonical(value), 2)).hexdigest()[:32]


def _canonical(value: Any) -> Any:
    if type(value) in _PLAIN:
        return value
    if isinstance(value, Mapping):
        return ["mapping", _canonical(list(value)), _canonical(list(value.values()))]
    if isinstance(value, list | tuple):
        plain = set(map(type, value)) <= _PLAIN
        return list(value) if plain else [_canonical(item) for item in value]
    if isinstance(value, set | frozenset):
        return sorted(map(_canonical, value), key=repr)
    if hasattr(value, "fingerprint"):
        return value.fingerprint
    if dataclasses.is_dataclass(value):
        fields = [getattr(value, field.name) for field in dataclasses.fields(value)]
        return [type(value).__name__, _canonical(fields)]
    if hasattr(value, "write_to_string"):
        return value.write_to_string()
    if hasattr(value, "__code__"):
        cells = [cell.cell_contents for cell in value.__closure__ or ()]
        origin = [value.__qualname__, value.__code__.co_firstlineno]
        return _canonical([origin, _source_digest(value.__module__), cells, value.__defaults__])
    return pickle.dumps(value)


@functools.cache
def _source_digest(module: str) -> str:
    """Covers a module and every project module that it imports, directly or not."""
    seen: set[Path] = set()
    pending = [Path(str(sys.modules[module].__file__))]
    while pending:
        path = pending.pop()
        if path not in seen:
            seen.add(path)
            pending += _imported_files(path)
    return fingerprint(sorted(map(file_digest, seen)))


@functools.cache
def _imported_files(path: Path) -> list[Path]:
    names = []
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom) and node.module:
            names += [node.module, *(f"{node.module}.{alias.name}" for alias in node.names)]
    stems = [ROOT / name.replace(".", "/") for name in names]
    files = [file for stem in stems for file in (stem.with_suffix(".py"), stem / "__init__.py")]
    return [file for file in files if file.is_file()]
