"""JSON Lines records: convert one field of each record, and keep the rest byte for byte."""

import json
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from troncon.bulk.job import Job
from troncon.engines import Engine
from troncon.errors import InputError
from troncon.files.lines import whole_lines
from troncon.files.messages import ReadError, Report

MAX_RECORD_BYTES = 16 << 20  # a record and its result are held whole in memory
_JSON_SPACE = b" \t"
_JSON_TYPES = {
    dict: "an object",
    list: "an array",
    str: "a string",
    float: "a number",
    bool: "a boolean",
    type(None): "null",
}
# Numbers are copied, never used. As floats they escape Python's limit on the digits of an int.
_parse = json.JSONDecoder(parse_int=float).decode
_quote = json.JSONEncoder(ensure_ascii=False).encode


class _Record(NamedTuple):
    number: int
    line: bytes
    text: bytes


class RecordFile:
    """Converts one file. A bad record stops it or, in a tolerant job, is left out."""

    def __init__(self, job: Job, engine: Engine, jobs: int, name: str, notify: Report) -> None:
        self._job = job
        self._engine = engine
        self._jobs = jobs
        self._name = name
        self._notify = notify
        self._new_key = b", %s: " % json.dumps(job.output_field).encode()
        self._lines_read = 0

    def convert(self, blocks: Iterable[bytes]) -> Iterator[bytes]:
        """The output records. Those before a bad one come out before its error."""
        too_long = f"the record is longer than {MAX_RECORD_BYTES >> 20} MiB"
        for lines in whole_lines(blocks, MAX_RECORD_BYTES, lambda n: self._reject(n, too_long)):
            yield from self._convert_lines(lines)

    def _convert_lines(self, lines: list[bytes]) -> Iterator[bytes]:
        records: list[_Record] = []
        for line in lines:
            self._lines_read += 1
            if not line or line.isspace():
                continue
            try:
                records.append(_Record(self._lines_read, line, self._text_of(line)))
            except ValueError as problem:
                yield from self._convert_records(records)
                records = []
                self._reject(self._lines_read, str(problem))
        yield from self._convert_records(records)

    def _text_of(self, line: bytes) -> bytes:
        field, output_field = self._job.field, self._job.output_field
        try:
            # Files joined end to end may each have brought a byte-order mark.
            record = _parse(line.decode().removeprefix("\ufeff"))
        except json.JSONDecodeError as error:
            reason = error.msg.removesuffix(" at").lower()
            raise ValueError(f"not JSON: {reason} at column {error.colno}") from None
        except RecursionError:
            raise ValueError("the JSON is nested too deeply") from None
        if not isinstance(record, dict):
            raise ValueError(f"the record is {_JSON_TYPES[type(record)]}, not an object")
        if field not in record:
            present = ", ".join(map(_quote, list(record)[:8])) or "none"
            raise ValueError(f"no field {_quote(field)} (the record has {present})")
        if not isinstance(text := record[field], str):
            raise ValueError(f"field {_quote(field)} is {_JSON_TYPES[type(text)]}, not a string")
        if output_field in record:
            raise ValueError(f"field {_quote(output_field)} exists already (see --output-field)")
        try:
            return text.encode()
        except UnicodeEncodeError:
            raise ValueError(f"field {_quote(field)} holds half of a surrogate pair") from None

    def _convert_records(self, records: list[_Record]) -> Iterator[bytes]:
        if not records:
            return
        texts = [record.text for record in records]
        try:
            results = self._job.product.convert_each(self._engine, texts, self._jobs)
        except InputError as error:
            if len(records) == 1:
                self._reject(records[0].number, f"in field {_quote(self._job.field)}: {error}")
            else:  # find the record at fault by halves
                yield from self._convert_records(records[: len(records) // 2])
                yield from self._convert_records(records[len(records) // 2 :])
            return
        yield b"".join(map(self._extended, records, results))

    def _extended(self, record: _Record, result: bytes) -> bytes:
        if self._job.product.format == "jsonl":
            value = b"[%s]" % result[:-1].replace(b"\n", b", ")
        elif self._job.product.format == "text":
            value = _quote(result.decode().removesuffix("\n")).encode()
        else:
            value = _quote(result.decode()).encode()
        opened = record.line.removeprefix("\ufeff".encode()).strip(_JSON_SPACE)[:-1]
        return b"%s%s%s}\n" % (opened, self._new_key, value)

    def _reject(self, number: int, problem: str) -> None:
        message = f"{self._name}: line {number}: {problem}"
        if not self._job.tolerant:
            raise ReadError(message)
        self._notify(f"{message}; record skipped")
