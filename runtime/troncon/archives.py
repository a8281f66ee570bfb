"""Finds the archives that come with the package. `pathlib` is left out of the command's start."""

import os
from typing import TYPE_CHECKING

from troncon.errors import ArchiveError

if TYPE_CHECKING:
    from pathlib import Path


def far_path(grammar: str = "fr") -> "Path":
    """The installed archive that holds a grammar: `fr-limsi` is in `fr.far`."""
    from pathlib import Path

    return Path(installed_archive(grammar))


def installed_archive(grammar: str) -> str:
    package = os.path.dirname(os.path.abspath(__file__))
    folder = os.path.join(package, "far")
    if not os.path.isdir(folder):  # A checkout, where `make fst` writes.
        folder = os.path.normpath(os.path.join(package, os.pardir, os.pardir, "out"))
    path = os.path.join(folder, f"{grammar.partition('-')[0]}.far")
    if os.path.isfile(path):
        return path
    names = sorted(os.listdir(folder)) if os.path.isdir(folder) else []
    if languages := [name.removesuffix(".far") for name in names if name.endswith(".far")]:
        raise ArchiveError(f"no grammar {grammar!r}: the languages are {', '.join(languages)}")
    raise ArchiveError(f"{path}: no such archive: run `make fst`")
