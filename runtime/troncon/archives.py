"""Finds the archives that come with the package."""

from pathlib import Path

from troncon.errors import ArchiveError

_PACKAGE = Path(__file__).parent


def far_path(grammar: str = "fr") -> Path:
    """The installed archive that holds a grammar: `fr-limsi` is in `fr.far`."""
    folder = _PACKAGE / "far"
    if not folder.is_dir():
        folder = _PACKAGE.parent.parent / "out"  # A checkout, where `make fst` writes.
    path = folder / f"{grammar.partition('-')[0]}.far"
    if path.is_file():
        return path
    if languages := sorted(archive.stem for archive in folder.glob("*.far")):
        raise ArchiveError(f"no grammar {grammar!r}: the languages are {', '.join(languages)}")
    raise ArchiveError(f"{path}: no such archive: run `make fst`")
