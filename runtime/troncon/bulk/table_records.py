"""Records that are rows of a table: CSV, TSV, or LJSpeech's `id|text`."""

from collections.abc import Iterator

from troncon.bulk.record_syntax import MAX_RECORD_BYTES, BadRecord, Line, Record, quoted
from troncon.bulk.table_layout import TableLayout, Undecided, cells_of, is_no_row

_MARK = "\ufeff".encode()  # Files joined end to end may each have brought one.
_FORMULA_STARTS = (b"=", b"+", b"-", b"@")


class TableRecords:
    """The result is a new last column. With `one_line`, spaces stand for its line ends."""

    def __init__(
        self, layout: TableLayout, head: list[Line], output_field: str, format: str, one_line: bool
    ) -> None:
        if output_field in layout.headings:
            raise ValueError(f"column {quoted(output_field)} exists already (see --output-field)")
        self._layout = layout
        self._one_line = one_line
        # Readers of these two mostly cut each line at every separator, and know no quotes.
        self._is_bare = layout.separator in b"\t|"
        self._bar = b"\\u007c" if format == "jsonl" else "¦".encode()
        self._waiting: list[Line] = []
        self._heading_line = dict(head)[layout.start] if layout.headings else None
        self.header = b""
        if self._heading_line is not None:
            self.header = self.extended(Record(0, self._heading_line, b""), output_field.encode())

    def read(self, lines: list[Line], final: bool) -> Iterator[Record | BadRecord]:
        lines, self._waiting = self._waiting + lines, []
        at = 0
        while at < len(lines):
            number, row = lines[at]
            row, count = row.removeprefix(_MARK), 1
            if number >= self._layout.start and row != self._heading_line and not is_no_row(row):
                try:
                    cells, is_open = cells_of(row, self._layout.separator)
                    if is_open and (count := self._line_count(lines, at, len(cells), final)) > 1:
                        row = b"\n".join([row, *(line for _, line in lines[at + 1 : at + count])])
                        cells, _ = cells_of(row, self._layout.separator)
                    yield self._record(number, row, cells)
                except Undecided:
                    self._waiting = lines[at:]
                    return
                except ValueError as problem:
                    yield BadRecord(number, str(problem))
            at += count

    def extended(self, record: Record, result: bytes) -> bytes:
        separator = self._layout.separator
        if self._one_line:
            result = result.replace(b"\n", b" ")
        if separator == b"|":
            result = result.replace(b"|", self._bar)
        if result.startswith(_FORMULA_STARTS):  # A spreadsheet would compute it.
            result = b" " + result
        quotes = result.startswith(b'"') if self._is_bare else b'"' in result
        if quotes or separator in result or b"\n" in result:
            result = b'"%s"' % result.replace(b'"', b'""')
        return b"%s%s%s\n" % (record.kept, separator, result)

    def _line_count(self, lines: list[Line], first: int, cell_count: int, final: bool) -> int:
        """How many lines a row takes whose first line leaves a quote open."""
        separator, width = self._layout.separator, self._layout.width
        may_be_text = self._is_bare and cell_count == width
        if may_be_text and not self._layout.headings:
            return 1
        size = 0
        for last in range(first + 1, len(lines)):
            line = lines[last][1]
            size += len(line)
            if size > MAX_RECORD_BYTES or (may_be_text and line.count(separator) + 1 == width > 1):
                break
            if b'"' in line:
                cells, is_open = cells_of(b'"' + line, separator)
                if cells[0].startswith(b'"') and not is_open and not line.startswith(b'""'):
                    break  # The next quote does not end a cell.
                if not is_open:
                    return last + 1 - first
        else:
            if not final:
                raise Undecided
        if may_be_text:
            return 1
        raise ValueError("a quote opens a cell and is not closed")

    def _record(self, number: int, row: bytes, cells: list[bytes]) -> Record:
        separator, column, width, *_ = self._layout
        if len(cells) != width and self._is_bare and row.count(separator) + 1 == width:
            cells = row.split(separator)
        if len(cells) <= column or any(cell.strip() for cell in cells[width:]):
            shown = "tab" if separator == b"\t" else quoted(separator.decode())
            count = "one cell" if len(cells) == 1 else f"{len(cells)} cells"
            raise ValueError(f"{count} parted by {shown}, where the table has {width}")
        # A spreadsheet may leave out empty cells at the end of a row, or add some.
        if len(cells) > width:
            row = row.rsplit(separator, len(cells) - width)[0]
        return Record(number, row + separator * (width - len(cells)), cells[column])
