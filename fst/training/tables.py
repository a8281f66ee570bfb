"""Writes a generated table under `lexicon/`."""

from collections.abc import Iterable, Sequence

from fst.compiler.cache import write_atomically
from fst.tables import LEXICON


def write_table(table: str, header: str, rows: Iterable[Sequence[str]]) -> None:
    """Each line of `header` becomes a comment."""
    comments = [f"# {line}".rstrip() for line in header.split("\n")]
    lines = [*comments, *map("\t".join, rows)]
    write_atomically(LEXICON / table, "".join(f"{line}\n" for line in lines).encode())
