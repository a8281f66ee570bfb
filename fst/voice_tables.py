"""Tables as the text of a `constant` stage, which the prosody code reads."""

from collections.abc import Iterable, Sequence

from fst.tables import read_table


def table_text(rows: Iterable[Sequence[str]]) -> str:
    return "".join("\t".join(cells) + "\n" for cells in rows)


def pair_table(table: str, values: Sequence[str] = ("value",)) -> str:
    """A table of names and what they stand for, without its comments."""
    return table_text(row.cells for row in read_table(table, ("name", *values)))
