"""Reads the commented, tab-separated tables under `lexicon/`."""

import codecs
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from fst.compiler.cache import ROOT, depend_on
from fst.compiler.errors import GrammarError

LEXICON = ROOT / "lexicon"


@dataclass(slots=True)
class Row:
    """One line of a table. `row["form"]` is a cell."""

    table: str
    line: int
    columns: dict[str, int]
    cells: list[str]

    def __getitem__(self, column: str) -> str:
        return self.cells[self.columns[column]]

    def error(self, cause: str) -> GrammarError:
        return GrammarError(cause, f"lexicon/{self.table}:{self.line}")

    def integer(self, column: str) -> int:
        try:
            return int(self[column])
        except ValueError:
            raise self.error(f"{column} must be a whole number, not {self[column]!r}") from None

    def one_of(self, column: str, allowed: Collection[str]) -> str:
        if self[column] not in allowed:
            choices = ", ".join(sorted(allowed)[:40])
            raise self.error(f"unknown {column} {self[column]!r} (known: {choices})")
        return self[column]


def read_table(table: str, columns: Sequence[str], optional: Sequence[str] = ()) -> list[Row]:
    """The rows of `lexicon/<table>`. Missing `optional` cells, which come last, are empty.

    Blank lines are skipped, and so are comments: `#` alone or followed by a space.
    """
    names = {name: index for index, name in enumerate([*columns, *optional])}
    rows = []
    for number, line in enumerate(_text_of(table).split("\n"), 1):
        line = line.rstrip("\t \r")
        if not line or line == "#" or line.startswith("# "):
            continue
        cells = line.split("\t")
        if " " in line:
            cells = [cell.strip(" ") for cell in cells]
        row = Row(table, number, names, cells)
        if not len(columns) <= len(cells) <= len(names):
            raise row.error(f"{len(cells)} cells, where tabs should separate: {', '.join(names)}")
        if not cells[0]:
            raise row.error(f"{columns[0]} is empty")
        cells += [""] * (len(names) - len(cells))
        rows.append(row)
    return rows


def _text_of(table: str) -> str:
    path = LEXICON / table
    try:
        data = path.read_bytes()
    except OSError as error:
        raise GrammarError(f"cannot be read: {error.strerror}", f"lexicon/{table}") from None
    depend_on(path)
    encoding = "utf-16" if data[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE) else "utf-8-sig"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise GrammarError("not UTF-8: save it as UTF-8", f"lexicon/{table}:{line}") from None
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))
