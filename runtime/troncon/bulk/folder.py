"""An output folder: the name of each input's output, and which outputs a rerun may skip."""

import hashlib
import json
import os
from collections.abc import Container, Sequence
from contextlib import suppress
from typing import NamedTuple

from troncon.files.messages import WriteError, cause
from troncon.files.writing import is_partial, open_output, refuse_to_overwrite

LEDGER = ".troncon-ledger"
_INPUT_SUFFIXES = (".txt", ".jsonl")  # replaced by the output's suffix; others are kept


class Task(NamedTuple):
    """One input file and the file that its output goes to."""

    source: str
    target: str


def name_outputs(
    arguments: Sequence[str],
    files: Sequence[str],
    folder: str,
    suffix: str,
    compress: bool,
    tables: Container[str] = (),
) -> list[Task]:
    """Mirror `files` in `folder`, from the deepest folder that holds all of the `arguments`.

    Those that are `tables` keep their suffix.
    """
    root = os.path.commonpath(
        [os.path.abspath(p if os.path.isdir(p) else os.path.dirname(p)) for p in arguments]
    )
    sources: dict[str, str] = {}
    for source in files:
        name = os.path.relpath(source, root)
        gzip = ".gz" if compress or name.endswith(".gz") else ""
        name = name.removesuffix(".gz")
        if source not in tables:
            name = (name.rpartition(".")[0] if name.endswith(_INPUT_SUFFIXES) else name) + suffix
        target = os.path.join(folder, name + gzip)
        other = sources.setdefault(target, source)
        if os.path.abspath(other) != os.path.abspath(source):
            raise WriteError(f"{target}: this would be the output of both {other} and {source}")
    refuse_to_overwrite(sources, files)
    return [Task(source, target) for target, source in sources.items()]


def pending(tasks: Sequence[Task], folder: str, settings: str) -> list[Task]:
    """The tasks whose output is missing, or was made from other input or with other `settings`.

    The ledger is written before the work, so a kill at any moment leaves it true. For each output
    it holds a digest of what was asked for, and the stamp of the outdated file that stood there
    then. Outputs appear only when whole, so any other file under that name is the one asked for.
    """
    path = os.path.join(folder, LEDGER)
    ledger = _read_ledger(path)
    settings_digest = _digest(settings)
    to_do = []
    for task in tasks:
        name = os.path.relpath(task.target, folder)
        source = os.path.relpath(task.source, folder)
        order = _digest(repr((settings_digest, source, _stamp(task.source))))
        present = _stamp(task.target)
        match ledger.get(name):
            case [ordered, outdated] if ordered == order and present not in (None, outdated):
                continue
        ledger[name] = [order, present]
        to_do.append(task)
    for parent in sorted({os.path.dirname(task.target) for task in to_do}):
        try:
            os.makedirs(parent, exist_ok=True)
        except OSError as error:
            raise WriteError(f"{parent}: cannot make the folder: {cause(error)}") from None
    if to_do:
        with open_output(path, durable=True) as output:
            output.write(json.dumps(ledger, indent=0).encode())
    return to_do


def remove_partial_files(tasks: Sequence[Task]) -> None:
    """Remove what killed runs and lost workers left beside these outputs."""
    for parent in {os.path.dirname(task.target) for task in tasks}:
        for name in filter(is_partial, os.listdir(parent)):
            with suppress(FileNotFoundError):
                os.unlink(os.path.join(parent, name))


def _read_ledger(path: str) -> dict[str, object]:
    """A ledger that is missing or damaged vouches for nothing."""
    try:
        with open(path, "rb") as file:
            ledger = json.load(file)
    except (OSError, ValueError):
        return {}
    return ledger if isinstance(ledger, dict) else {}


def _stamp(path: str) -> str | None:
    try:
        status = os.stat(path)
    except OSError:
        return None
    return f"{status.st_size} {status.st_mtime_ns}"


def _digest(text: str) -> str:
    return hashlib.blake2b(text.encode(), digest_size=16).hexdigest()
