"""Turn the files and folders of a command line into a list of files."""

import os
from collections.abc import Iterator, Sequence

from troncon.files.messages import ReadError, cause
from troncon.files.source import STANDARD_STREAM


def list_inputs(paths: Sequence[str], leave_out: str | None = None) -> list[str]:
    """The files named and those below the folders named, or standard input if none is named.

    Folders are read in the order of their names, without hidden entries or the folder `leave_out`.
    A missing file is reported here, before any work is done.
    """
    files = []
    seen = {os.path.realpath(leave_out)} if leave_out else set()
    for path in paths or [STANDARD_STREAM]:
        try:
            if path == STANDARD_STREAM:
                files.append(path)
            elif not os.path.isdir(path):
                os.stat(path)
                files.append(path)
            elif found := list(_walk(path, seen)):
                files += found
            else:
                raise ReadError(f"{path}: no file in this folder")
        except OSError as error:
            raise ReadError(f"{error.filename}: {cause(error)}") from None
    return files


def _walk(folder: str, barred: set[str]) -> Iterator[str]:
    barred = barred | {os.path.realpath(folder)}  # a link back up would never end
    with os.scandir(folder) as listing:
        entries = sorted(listing, key=lambda entry: entry.name)
    for entry in entries:
        if entry.name.startswith("."):
            continue
        if entry.is_dir():
            if os.path.realpath(entry.path) not in barred:
                yield from _walk(entry.path, barred)
        elif entry.is_file() or not os.path.exists(entry.path):  # a broken link gets its message
            yield entry.path
