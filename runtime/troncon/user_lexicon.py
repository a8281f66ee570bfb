"""A user's table of words: their tags, spoken forms and phones.

It may come from an editor or a spreadsheet. What a word's key is, how a spoken form is read and
which phones exist are all asked of the grammar.
"""

import csv
import os
import re
import unicodedata
import warnings
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from troncon.engines import Analysis, Engine, Override, Position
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
# Slashes, brackets, stress, length, syllable marks and ties, which dictionaries print.
_DECORATION = re.compile(r"[/\\\[\]ˈˌ'’ːˑ:.‿\u035c\u0361]")
_UNKNOWN_PHONE = "?"


class Row(NamedTuple):
    line: int
    word: str = ""
    tag: str = ""
    spoken: str = ""
    ipa: str = ""


class _BadRow(Exception):
    """The reason, to which `read_overrides` adds the place."""


def read_overrides(
    path: str | os.PathLike[str], engine: Engine, notify: Report = warnings.warn
) -> list[Override]:
    """What the table overrides in the grammar of `engine`, which has no overrides itself."""
    name = os.fspath(path)
    text = b"".join(read_blocks(name, notify=notify, advice="save the table as UTF-8")).decode()
    found: dict[tuple[str, str], tuple[str, Row]] = {}
    for row in _rows(name, text, notify):
        try:
            key = _key(engine, row.word)
            for field, value in _values(engine, row):
                earlier_value, earlier = found.setdefault((field, key), (value, row))
                if earlier_value != value:
                    raise _BadRow(
                        f"{row.word!r} contradicts {earlier.word!r} on line {earlier.line}"
                    )
        except _BadRow as problem:
            raise InputError(f"{name}: line {row.line}: {problem}") from None
    return [(field, row.word, value) for (field, _), (value, row) in found.items()]


def _rows(name: str, text: str, notify: Report) -> Iterator[Row]:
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
    except _BadRow as problem:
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
            raise _BadRow(f"two columns give the {column}")
        columns.append(column)
    if "word" not in columns:
        raise _BadRow("no column gives the word")
    return columns


def _row(number: int, columns: list[str], cells: list[str]) -> Row:
    values = {}
    for place, (column, cell) in enumerate(zip_longest(columns, cells, fillvalue=""), 1):
        if cell and not column:
            raise _BadRow(f"cell {place}, {cell!r}, is in no column")
        if column not in ("", "note") and (column == "word" or cell not in _BLANKS):
            values[column] = cell
    if not values.get("word"):
        raise _BadRow("the word is missing")
    if len(values) == 1:
        raise _BadRow(
            f"{values['word']!r} has no tag, spoken form or ipa"
            " (cells are separated by tabs, semicolons or commas)"
        )
    return Row(number, **values)


def _key(engine: Engine, word: str) -> str:
    """The word as lexicons know it. An entry that no token could match is an error."""
    # A word follows it, since a dot at the very end is the sentence's and not an abbreviation's.
    sentence = _analyse(engine, f"{word} x", "key")
    tokens = [sentence.text[start:end] for start, end in sentence.spans[:-1]]
    if len(tokens) != 1:
        raise _BadRow(f"{word!r} is read as {len(tokens)} tokens, {tokens}: give each its own row")
    return sentence.columns[0][0] or ""


def _values(engine: Engine, row: Row) -> Iterator[tuple[str, str]]:
    fields = engine.manifest.fields
    for cell, what, field in ((row.tag, "tags", "user_tag"), (row.ipa, "phones", "phones")):
        if cell and field not in fields:
            raise _BadRow(f"the grammar {engine.grammar} takes no {what}")
    if row.tag:
        tags = [label for label in engine.labels("user_tag") if label != "_"]
        if row.tag.upper() not in tags:
            raise _BadRow(
                f"{row.tag!r} is not a tag: the tags are {' '.join(tags)}"
                " (with no header, the columns are word, tag, spoken, ipa)"
            )
        yield "user_tag", row.tag.upper()
    if row.spoken:
        yield "spoken", row.spoken
        if "pronounceable" in fields:
            words = _analyse(engine, row.spoken, "pronounceable").columns[0]
            if not any(words) and not row.ipa:
                raise _BadRow(f"the spoken form {row.spoken!r} has nothing to pronounce")
            yield "pronounceable", " ".join(filter(None, words)).replace("' ", "'")
    if row.ipa:
        yield "phones", _phones(engine, row.ipa)


def _phones(engine: Engine, ipa: str) -> str:
    def read(symbols: str) -> str:
        return engine.columns(symbols, [(0, len(symbols))], ["typed_phones"])[0][0] or ""

    typed = _DECORATION.sub("", unicodedata.normalize("NFD", ipa)).replace("-", " ").split()
    words = list(map(read, typed))
    for symbols, phones in zip(typed, words, strict=True):
        if _UNKNOWN_PHONE in phones:
            end = next(n for n in range(len(symbols)) if _UNKNOWN_PHONE in read(symbols[: n + 1]))
            start = end - 1 if end and unicodedata.combining(symbols[end]) else end
            symbol = unicodedata.normalize("NFC", symbols[start : end + 1])
            hint = ": save the table as UTF-8, which can hold IPA" if symbol == "?" else ""
            raise _BadRow(f"{symbol!r} in {ipa!r} is not an IPA phone of {engine.grammar}{hint}")
    if not any(words):
        raise _BadRow(f"{ipa!r} has no phone")
    return " ".join(filter(None, words))


def _analyse(engine: Engine, text: str, field: str) -> Analysis:
    return engine.analyse(text.encode(), [field], True, True, Position())[0][0]
