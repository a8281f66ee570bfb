"""Records that are lines of JSON."""

import json
import re
from collections.abc import Iterator

from troncon.bulk.record_syntax import BadRecord, Line, Record, quoted

_JSON_SPACE = b" \t"
_OPENS_A_DOCUMENT = re.compile(rb"\s*(\[\s*\{?|\{)\s*")
_NOT_ONE_A_LINE = "the JSON runs over several lines: put each record on one, as `jq -c '.[]'` does"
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


class JsonRecords:
    """The new field holds a string, or the list of records of the format `jsonl`."""

    header = b""

    def __init__(self, field: str, output_field: str, format: str) -> None:
        self._field = field
        self._output_field = output_field
        self._format = format
        self._new_key = b", %s: " % json.dumps(output_field).encode()

    def read(self, lines: list[Line], final: bool) -> Iterator[Record | BadRecord]:
        for number, line in lines:
            if line and not line.isspace():
                try:
                    yield Record(number, line, self._text_of(line))
                except ValueError as problem:
                    yield BadRecord(number, str(problem))

    def extended(self, record: Record, result: bytes) -> bytes:
        if self._format != "jsonl":
            result = quoted(result.decode()).encode()
        opened = record.kept.removeprefix("\ufeff".encode()).strip(_JSON_SPACE)[:-1]
        return b"%s%s%s}\n" % (opened, self._new_key, result)

    def _text_of(self, line: bytes) -> bytes:
        field, output_field = self._field, self._output_field
        try:
            # Files joined end to end may each have brought a byte-order mark.
            record = _parse(line.decode().removeprefix("\ufeff"))
        except json.JSONDecodeError as error:
            if _OPENS_A_DOCUMENT.fullmatch(line):
                raise ValueError(_NOT_ONE_A_LINE) from None
            reason = error.msg.removesuffix(" at").lower()
            raise ValueError(f"not JSON: {reason} at column {error.colno}") from None
        except RecursionError:
            raise ValueError("the JSON is nested too deeply") from None
        if not isinstance(record, dict):
            raise ValueError(f"the record is {_JSON_TYPES[type(record)]}, not an object")
        if field not in record:
            present = ", ".join(map(quoted, list(record)[:8])) or "none"
            raise ValueError(f"no field {quoted(field)} (the record has {present})")
        if not isinstance(text := record[field], str):
            raise ValueError(f"field {quoted(field)} is {_JSON_TYPES[type(text)]}, not a string")
        if output_field in record:
            raise ValueError(f"field {quoted(output_field)} exists already (see --output-field)")
        try:
            return text.encode()
        except UnicodeEncodeError:
            raise ValueError(f"field {quoted(field)} holds half of a surrogate pair") from None
