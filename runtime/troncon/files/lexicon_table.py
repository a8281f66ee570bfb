"""The rows of a user's lexicon, as an editor or a spreadsheet saves them."""

import csv
import re
import unicodedata
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from troncon.errors import InputError
from troncon.files.messages import Report
from troncon.files.reading import read_blocks

# In their order when there is no header. Headings are compared without case or accents.
_HEADINGS = {
    "word": ("word", "words", "form", "text", "spelling", "mot", "mots", "forme", "graphie"),
    "tag": ("tag", "upos", "pos", "category", "categorie", "etiquette", "nature"),
    "spoken": ("spoken", "spoken form", "say", "alias", "lecture", "forme parlee", "forme orale"),
    "ipa": ("ipa", "phones", "phonemes", "pronunciation", "api", "prononciation", "phonetique"),
    "note": ("note", "notes", "comment", "comments", "commentaire", "commentaires", "remarque"),
}
_COLUMN_OF = {heading: column for column, headings in _HEADINGS.items() for heading in headings}
_SEPARATORS = "\t;,|"
_TITLE_LINES = 5  # a spreadsheet may have this many lines above its header
_IGNORED_LINE = re.compile(r'"?#( |$)|"?sep=."?\s*$')  # a comment, or the hint that Excel reads
_BLANKS = ("", "_", "-")


class Row(NamedTuple):
    line: int
    word: str = ""
    tag: str = ""
    spoken: str = ""
    ipa: str = ""


class BadRow(InputError):
    """The reason, to which the caller adds the place."""


def read_rows(name: str, notify: Report) -> Iterator[Row]:
    text = b"".join(read_blocks(name, notify=notify, advice="save the table as UTF-8")).decode()
    lines = unicodedata.normalize("NFC", text).split("\n")
    # Comments go before the CSV reader sees them, since they may hold a stray quote.
    lines = ["" if _IGNORED_LINE.match(line) else line for line in lines]
    separator, header = _layout(lines)
    columns = list(_HEADINGS)
    body = (f"{line}\n" if number >= header else "\n" for number, line in enumerate(lines, 1))
    reader = csv.reader(body, delimiter=separator, strict=True, skipinitialspace=True)
    number = 1
    try:
        for raw_cells in reader:
            cells = [" ".join(cell.split()) for cell in raw_cells]
            if number == header:
                columns = _columns(cells)
                for cell in cells:
                    if cell and _column(cell) is None:
                        known = ", ".join(_HEADINGS)
                        notify(f"{name}: line {number}: column {cell!r} is not read (only {known})")
            elif any(cells) and not _is_header(cells):
                yield _row(number, columns, cells)
            number = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{name}: line {number}: badly quoted cell: {error}") from None
    except BadRow as problem:
        raise InputError(f"{name}: line {number}: {problem}") from None


def _layout(lines: list[str]) -> tuple[str, int]:
    """The separator, and the number of the header's line, which is 0 if there is none."""
    filled = [(n, line) for n, line in enumerate(lines, 1) if line.strip(_SEPARATORS + " ")]
    for number, line in filled[: _TITLE_LINES + 1]:
        for separator in _SEPARATORS:
            if _is_header([cell.strip().strip('"') for cell in line.split(separator)]):
                return separator, number
    # The first of the separators that the most rows have outside quotes.
    unquoted = [re.sub(r'"[^"]*"', "", line) for _, line in filled]
    return max(_SEPARATORS, key=lambda mark: sum(mark in line for line in unquoted)), 0


def _column(heading: str) -> str | None:
    letters = unicodedata.normalize("NFD", heading.lower()).encode("ascii", "ignore").decode()
    return _COLUMN_OF.get(letters.replace("_", " ").partition("(")[0].strip())


def _is_header(cells: list[str]) -> bool:
    # A row for the word `mot` has no heading beside it, or only as its spoken form.
    columns = [_column(cell) for cell in cells]
    if columns[:1] == ["word"] and cells[1:2] in ([blank] for blank in _BLANKS):
        return False
    has_word = "word" in columns or None not in columns  # Else the word's column is missing.
    return has_word and len(set(columns) - {None, "note"}) > 1


def _columns(headings: list[str]) -> list[str]:
    columns: list[str] = []
    for heading in headings:
        column = (_column(heading) or "note") if heading else ""
        if column in columns and column not in ("", "note"):
            raise BadRow(f"two columns give the {column}")
        columns.append(column)
    if "word" not in columns:
        raise BadRow("no column gives the word")
    return columns


def _row(number: int, columns: list[str], cells: list[str]) -> Row:
    values = {}
    for place, (column, cell) in enumerate(zip_longest(columns, cells, fillvalue=""), 1):
        if cell and not column:
            raise BadRow(f"cell {place}, {cell!r}, is in no column")
        if column not in ("", "note") and (column == "word" or cell not in _BLANKS):
            values[column] = cell
    if not values.get("word"):
        raise BadRow("the word is missing")
    if len(values) == 1:
        raise BadRow(
            f"{values['word']!r} has no tag, spoken form or ipa"
            " (cells are separated by tabs, semicolons or commas)"
        )
    return Row(number, **values)
