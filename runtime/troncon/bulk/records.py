"""Files of records: convert one field of each, and keep the rest byte for byte."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, suppress

from troncon.bulk.job import Job
from troncon.bulk.json_records import JsonRecords
from troncon.bulk.record_syntax import MAX_RECORD_BYTES, Line, Record, RecordSyntax, quoted
from troncon.bulk.table_layout import Undecided, is_no_row, table_layout
from troncon.bulk.table_records import TableRecords
from troncon.documents import TEXT
from troncon.documents.opening import document_of
from troncon.engines import Engine
from troncon.errors import InputError
from troncon.files.lines import whole_lines
from troncon.files.messages import ReadError, Report
from troncon.files.reading import read_blocks

_HEAD_BYTES = 1 << 16


class RecordFile:
    """Converts one file. A bad record stops it or, in a tolerant job, is left out."""

    def __init__(self, job: Job, engine: Engine, jobs: int, name: str, notify: Report) -> None:
        self._job = job
        self._field = job.field or ""
        self._engine = engine
        self._jobs = jobs
        self._name = name
        self._notify = notify

    def convert(self, blocks: Iterable[bytes]) -> Iterator[bytes]:
        """The output records. Those before a bad one come out before its error."""
        syntax, unread = None, []
        for lines, final in self._batches(blocks):
            unread += lines
            if syntax is None:
                try:
                    syntax = self._syntax(unread, final)
                except Undecided:
                    continue
                yield syntax.header
            records: list[Record] = []
            for found in syntax.read(unread, final):
                if isinstance(found, Record):
                    records.append(found)
                else:
                    yield from self._convert_records(syntax, records)
                    records = []
                    self._reject(*found)
            yield from self._convert_records(syntax, records)
            unread = []

    def _batches(self, blocks: Iterable[bytes]) -> Iterator[tuple[list[Line], bool]]:
        too_long = f"the record is longer than {MAX_RECORD_BYTES >> 20} MiB"
        taken = 0
        for lines in whole_lines(blocks, MAX_RECORD_BYTES, lambda n: self._reject(n, too_long)):
            yield list(enumerate(lines, taken + 1)), False
            taken += len(lines)
        yield [], True

    def _syntax(self, head: list[Line], final: bool) -> RecordSyntax:
        output_field, product = self._job.output_field, self._job.product
        try:
            if layout := table_layout(self._name, head, self._field, final):
                return TableRecords(layout, head, output_field, product.format, product.is_prose)
        except ValueError as problem:
            first = next(number for number, line in head if not is_no_row(line))
            raise ReadError(f"{self._name}: line {first}: {problem}") from None
        return JsonRecords(self._field, output_field, product.format)

    def _convert_records(self, syntax: RecordSyntax, records: list[Record]) -> Iterator[bytes]:
        if not records:
            return
        texts = [record.text for record in records]
        try:
            results = self._convert_texts(texts)
        except InputError as error:
            if len(records) == 1:
                self._reject(records[0].number, f"in field {quoted(self._field)}: {error}")
            else:  # find the record at fault by halves
                yield from self._convert_records(syntax, records[: len(records) // 2])
                yield from self._convert_records(syntax, records[len(records) // 2 :])
            return
        if self._job.product.format == "jsonl":
            results = [b"[%s]" % result[:-1].replace(b"\n", b", ") for result in results]
        elif self._job.product.format == "text":
            results = [result.removesuffix(b"\n") for result in results]
        yield b"".join(map(syntax.extended, records, results))

    def _convert_texts(self, texts: list[bytes]) -> list[bytes]:
        product, input_format = self._job.product, self._job.input_format
        if input_format == TEXT:
            return product.convert_each(self._engine, texts, self._jobs)
        documents = (document_of(text.decode(), input_format) for text in texts)
        return [b"".join(product.convert_document(self._engine, each, 1)) for each in documents]

    def _reject(self, number: int, problem: str) -> None:
        message = f"{self._name}: line {number}: {problem}"
        if not self._job.tolerant:
            raise ReadError(message)
        self._notify(f"{message}; record skipped")


def is_table(job: Job, path: str) -> bool:
    """Whether the job reads this file as a table. One that it cannot read is reported later."""
    blocks = read_blocks(path, job.encoding, size=_HEAD_BYTES, notify=lambda _: None)
    head = b""
    with closing(blocks), suppress(ReadError, ValueError):
        while len(head) < _HEAD_BYTES and (block := next(blocks, b"")):
            head += block
        lines = list(enumerate(head.split(b"\n"), 1))
        return table_layout(path, lines, job.field or "", True) is not None
    return False


def with_one_header(write: Callable[[bytes], None], output_field: str) -> Callable[[bytes], None]:
    """A `write` for several tables in a row, which leaves out each repeat of the first header."""
    header: bytes | None = None

    def write_block(block: bytes) -> None:
        nonlocal header
        if header is None and block:
            line = block[: block.find(b"\n") + 1]
            header = line if line.rstrip(b'"\n').endswith(output_field.encode()) else b""
            write(block)
        else:
            write(block.removeprefix(header or b""))

    return write_block
