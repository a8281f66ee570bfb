"""Tells a table from JSON Lines by its first lines, and finds its separator and its columns."""

import re
from functools import cache
from typing import NamedTuple

from troncon.bulk.record_syntax import Line, quoted

_HEAD_LINES = 8  # a spreadsheet may have a title and notes above its header
_SEPARATORS = (b"\t", b",", b";", b"|")
_JSON_NAME = re.compile(r"\.(jsonl?|ndjson)(\.gz)?$", re.IGNORECASE)
_TABLE_NAME = re.compile(r"\.[ctp]sv(\.gz)?$", re.IGNORECASE)
_JSON_START = re.compile(rb'(\xef\xbb\xbf|\s)*(\{|\[\s*["{\[])')
_NO_ROW = re.compile(rb'"?sep=."?\s*$|[\s,;|"]*$')  # the hint that Excel reads, or an empty row
_PIPED = re.compile(rb"[^\t,;|]*\|")
_FIRST_HEADING = re.compile(r"(client_|utt_?)?(id|path|file|audio|wav)[a-z_ ]*")
_TEXT_HEADING = re.compile(r"(\w+_)?(texte?|sentence|transcript(ion)?)")
_HEADING = re.compile(r"(?!\d)[\w ()/#-]*")
_LJSPEECH = {"text": 1, "normalized_text": 2}


class TableLayout(NamedTuple):
    """`start` is the number of the header's line, or else of the first row's."""

    separator: bytes
    column: int
    width: int
    start: int
    headings: list[str]


class Undecided(Exception):
    """More lines are needed."""


def table_layout(name: str, head: list[Line], field: str, final: bool) -> TableLayout | None:
    """None for JSON Lines. It raises ValueError for a table that lacks the field."""
    if _JSON_NAME.search(name):
        return None
    filled = [(number, line) for number, line in head if not is_no_row(line)][:_HEAD_LINES]
    is_all_seen = final or len(filled) == _HEAD_LINES
    for number, line in filled:
        if _JSON_START.match(line):
            return None
        is_piped = bool(_PIPED.match(line))
        rows = {mark: _headings(line, mark) for mark in ([b"|"] if is_piped else _SEPARATORS)}
        # One cell gives no separator, so the name does.
        usual = b"," if ".csv" in name.lower() else b"\t"
        widest = max(rows, key=lambda mark: (len(rows[mark]), mark == usual))
        for mark in (widest, *rows):
            if (column := _named(rows[mark], field)) is not None:
                return TableLayout(mark, column, len(rows[mark]), number, rows[mark])
        marks = [mark for mark in rows if len(list(filter(None, rows[mark]))) > 1]
        if marks and (is_piped or field.isdecimal()):
            separator = _steadiest(marks, [each for at, each in filled if at >= number])
            width = len(rows[separator])
            # An earlier line of the same width is no title.
            start = next(at for at, each in filled if len(_headings(each, separator)) == width)
            others = [each for at, each in filled if at >= start]
            return _by_place(others, separator, field, start, is_all_seen)
    if not is_all_seen:
        raise Undecided
    found = [_headings(line, mark) for _, line in filled[:1] for mark in _SEPARATORS]
    if not found or (max(map(len, found)) == 1 and not _TABLE_NAME.search(name)):
        return None
    raise _no_column(field, max(found, key=len))


def is_no_row(line: bytes) -> bool:
    return bool(_NO_ROW.match(line))


def cells_of(row: bytes, separator: bytes) -> tuple[list[bytes], bool]:
    """The cells, and whether one opens a quote that the row does not close.

    Many tables are never quoted, so a quote counts only where it encloses a whole cell.
    """
    if b'"' not in row:
        return row.split(separator), False
    cells, is_open = [], False
    for found in _cell(separator).finditer(row):
        cells.append(found[3] if found[1] is None else found[1].replace(b'""', b'"'))
        is_open |= found[2] is not None
    return cells, is_open


@cache
def _cell(separator: bytes) -> re.Pattern[bytes]:
    parts = {b"mark": re.escape(separator), b"inside": rb'(?:[^"]++|"")*+'}
    return re.compile(
        rb'(?:\A|(?<=%(mark)s))(?: *"(%(inside)s)" *(?=%(mark)s|\Z)'
        rb'|(?=( *"%(inside)s\Z))?([^%(mark)s]*))' % parts
    )


def _headings(line: bytes, separator: bytes) -> list[str]:
    return [cell.decode().strip() for cell in cells_of(line, separator)[0]]


def _named(headings: list[str], field: str) -> int | None:
    exact = [at for at, heading in enumerate(headings) if heading == field]
    found = exact or [at for at, heading in enumerate(headings) if heading.lower() == field.lower()]
    if not found or field.isdecimal():
        return None
    if len(found) > 1:
        raise ValueError(f"two columns are named {quoted(field)}: give the number of one")
    return found[0]


def _steadiest(marks: list[bytes], lines: list[bytes]) -> bytes:
    """The mark that parts most lines as it does the first, and then the one that comes first."""

    def rank(mark: bytes) -> tuple[int, int]:
        widths = [len(cells_of(line, mark)[0]) for line in lines]
        return -widths.count(widths[0]), lines[0].index(mark)

    return min(marks, key=rank)


def _is_header(cells: list[str]) -> bool:
    names = [cell.lower() for cell in cells]
    if not all(map(_HEADING.fullmatch, names)):
        return False
    return bool(_FIRST_HEADING.fullmatch(names[0]) or any(map(_TEXT_HEADING.fullmatch, names)))


def _by_place(
    lines: list[bytes], separator: bytes, field: str, start: int, is_all_seen: bool
) -> TableLayout:
    """A column by its number, or by its name in LJSpeech, which has no header."""
    rows = [_headings(line, separator) for line in lines]
    headings = rows[0] if _is_header(rows[0]) else []
    if headings and not field.isdecimal():
        raise _no_column(field, headings)
    column = int(field) - 1 if field.isdecimal() else _LJSPEECH.get(field, -1)
    if not 0 <= column < len(rows[0]):
        advice = f"give a number from 1 to {len(rows[0])}"
        raise ValueError(f"no column {quoted(field)}, and no header: {advice}")
    if field == "text" and not any(" " in "".join(row[1:2]) for row in rows):
        # It may be `id|speaker|text`.
        prose = [at for row in rows for at, cell in enumerate(row, 1) if at > 2 and " " in cell]
        if prose and not is_all_seen:
            raise Undecided
        if prose:
            raise ValueError(f"column 2 may name a speaker: give --field {prose[0]}, or --field 2")
    return TableLayout(separator, column, len(rows[0]), start, headings)


def _no_column(field: str, headings: list[str]) -> ValueError:
    present = ", ".join(quoted(heading[:30]) for heading in headings[:12])
    advice = "with no header, give the column's number"
    return ValueError(f"no column {quoted(field)} (the header has {present}; {advice})")
