"""What the kinds of record file have in common."""

import json
from collections.abc import Iterator
from typing import NamedTuple, Protocol

MAX_RECORD_BYTES = 16 << 20  # a record and its result are held whole in memory

Line = tuple[int, bytes]  # Its number, and its bytes without its end.

quoted = json.JSONEncoder(ensure_ascii=False).encode


class Record(NamedTuple):
    """`kept` goes to the output as it is, and `text` is what is converted."""

    number: int
    kept: bytes
    text: bytes


class BadRecord(NamedTuple):
    number: int
    problem: str


class RecordSyntax(Protocol):
    header: bytes  # What the output starts with.

    def read(self, lines: list[Line], final: bool) -> Iterator[Record | BadRecord]:
        """The records that these next lines complete."""

    def extended(self, record: Record, result: bytes) -> bytes:
        """The record's line, with the result as a new field."""
