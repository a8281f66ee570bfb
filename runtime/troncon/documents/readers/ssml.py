"""SSML: its text, with the readings, sentences and breaks that it asks for."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from xml.parsers import expat

from troncon.documents import limits
from troncon.documents.document import Faults
from troncon.documents.readers.xml import UnsafeXml, new_parser
from troncon.documents.sayings import Saying, Sayings
from troncon.documents.transcript import SPACES, Direction, Transcript
from troncon.errors import InputError

LONGEST_BREAK_MS = 60_000
# For each strength, the silence in milliseconds and the boundary.
_STRENGTHS = {
    "none": (0, None),
    "x-weak": (0, "fm"),
    "weak": (150, "FI"),
    "medium": (350, "FM"),
    "strong": (600, "FM"),
    "x-strong": (1000, "FM"),
}
_TIME = re.compile(r"\+?(\d+\.?\d*|\.\d+)\s*(ms|s)")
_READINGS = ("sub", "phoneme", "say-as")
_NOT_SAID = ("desc", "lexicon", "meta", "metadata")
_WHOLE_WORDS = ("audio", "break", "token", "voice", "w")
_TAG = re.compile(rb"""<(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")
_OTHER_ENTITY = re.compile(rb"&(?!#|(?:amp|lt|gt|quot|apos);)")


@dataclass
class _Reading:
    """An open element that says how its text is read."""

    tag: str
    attributes: Mapping[str, str]
    depth: int
    faults: Faults
    start: int
    text: list[str] = field(default_factory=list)
    span: tuple[int, int] | None = None  # of the text, without the white space around it


class SsmlReader:
    def __init__(
        self, transcript: Transcript, faults: Faults, sayings: Sayings, start: int, line: int = 1
    ) -> None:
        self._transcript = transcript
        self._faults = faults
        self._sayings = sayings
        self._parser = new_parser("utf-8")
        self._parser.StartElementHandler = self._start_element
        self._parser.EndElementHandler = self._end_element
        self._parser.CharacterDataHandler = self._characters
        self._parser.StartCdataSectionHandler = self._parser.EndCdataSectionHandler = self._cdata
        self._parser.SkippedEntityHandler = _refuse_entity
        self._first_line = line
        self._data = b""
        self._dropped = 0  # bytes before `_data`
        self._byte, self._point = 0, start  # one place, in `_data` and in the source
        self._depth = 0
        self._silent_at: int | None = None
        self._reading: _Reading | None = None
        self._empty_until: int | None = None  # the end of a tag that is a whole element
        self._in_cdata = self._begun = self._failed = False

    def feed(self, fragment: str) -> None:
        if not self._begun:  # XML allows nothing before its declaration, but people put it there
            blank = fragment[: len(fragment) - len(fragment.lstrip(SPACES))]
            self._point += len(blank)
            self._first_line += blank.count("\n")
            fragment = fragment[len(blank) :]
            self._begun = bool(fragment)
        data = fragment.encode(errors="surrogatepass")
        self._data, self._dropped = self._data[self._byte :] + data, self._dropped + self._byte
        self._byte = 0
        self._parse(data, final=False)

    def finish(self) -> None:
        if self._begun:
            self._parse(b"", final=True)

    def _parse(self, data: bytes, final: bool) -> None:
        if self._failed:
            return
        try:
            self._parser.Parse(data, final)
        except (expat.ExpatError, UnsafeXml) as error:
            self._failed = True
            problem = str(error)
            if isinstance(error, expat.ExpatError):
                reason = expat.ErrorString(error.code)
                if final and self._depth:
                    reason = "it ends inside an element"
                problem = f"malformed SSML at column {error.offset + 1}: {reason}"
            self._here().complain(problem, "the rest is skipped")

    def _here(self) -> Faults:
        return self._faults.at_line(self._first_line + self._parser.CurrentLineNumber - 1)

    def _offset(self) -> int:
        """Where the parser is, in code points."""
        byte = self._parser.CurrentByteIndex - self._dropped
        self._point += len(self._data[self._byte : byte].decode())
        self._byte = byte
        return self._point

    def _tag(self) -> tuple[int, int, bool]:
        start = self._offset()
        tag = _TAG.match(self._data, self._byte)
        assert tag
        if _OTHER_ENTITY.search(tag[0]):
            _refuse_entity()
        return start, start + len(tag[0].decode()), tag[0].endswith(b"/>")

    def _cdata(self) -> None:
        self._in_cdata = not self._in_cdata

    def _start_element(self, name: str, attributes: Mapping[str, str]) -> None:
        start, end, empty = self._tag()
        self._empty_until = end if empty else None
        self._depth += 1
        if self._depth > limits.NESTING:
            raise self._here().error(limits.TOO_DEEP)
        tag = _local(name)
        attributes = {key.lower(): value for key, value in attributes.items()}
        if self._silent_at or self._reading:
            return
        if tag in _NOT_SAID:
            self._silent_at = self._depth
        elif tag in _READINGS:
            self._reading = _Reading(tag, attributes, self._depth, self._here(), start)
        elif tag == "break":
            self._break(attributes)
        self._edge(tag)
        self._transcript.one_sentence |= tag == "s"
        if self._depth > 1 and tag not in ("p", "s") and not empty:
            self._transcript.map.opens(start, end)

    def _end_element(self, name: str) -> None:
        tag, depth = _local(name), self._depth
        self._depth -= 1
        if self._empty_until:
            end, self._empty_until = self._empty_until, None
        else:
            start, end, _ = self._tag()
            if depth > 1 and tag not in ("p", "s"):
                self._transcript.map.closes(start, end)
        if self._silent_at == depth:
            self._silent_at = None
        elif self._reading and self._reading.depth == depth:
            reading, self._reading = self._reading, None
            self._say_reading(reading, end)
        elif not (self._silent_at or self._reading):
            self._edge(tag)
            self._transcript.one_sentence &= tag != "s"

    def _edge(self, tag: str) -> None:
        if tag in ("p", "s"):  # a break that follows belongs to the sentence before it
            self._transcript.end(paragraph=tag == "p", at_once=False)
        elif tag in _WHOLE_WORDS:
            self._transcript.apart()

    def _characters(self, text: str) -> None:
        start, end = self._offset(), None
        if self._silent_at:
            return
        if self._data.startswith(b"&", self._byte) and not self._in_cdata:
            end = start + self._data.index(b";", self._byte) + 1 - self._byte
        if not (reading := self._reading):
            return self._transcript.say(text, start, end)
        reading.text.append(text)
        if text.strip(SPACES):
            first = start + len(text) - len(text.lstrip(SPACES))
            last = end or start + len(text.rstrip(SPACES))
            reading.span = reading.span[0] if reading.span else first, last

    def _say_reading(self, reading: _Reading, end: int) -> None:
        written = "".join(reading.text)
        text = re.sub(f"[{SPACES}]+", " ", written).strip(" ")
        try:
            saying = self._sayings.of(reading.tag, reading.attributes, text)
        except InputError as problem:
            reading.faults.complain(f"<{reading.tag}>: {problem}", "its text is read")
            saying = Saying(text)
        transcript = self._transcript
        if written[:1].isspace():
            transcript.space()
        if saying.plain:
            transcript.apart()
            transcript.write(saying.plain, *(reading.span or (reading.start, end)))
            transcript.apart()
            start = transcript.length - len(saying.plain)
            transcript.directions.append(Direction(start, transcript.length, dict(saying.fields)))
        if written[-1:].isspace():
            transcript.space()

    def _break(self, attributes: Mapping[str, str]) -> None:
        strength = attributes.get("strength", "medium").strip().lower()
        if strength not in _STRENGTHS:
            problem = f"<break>: strength is {strength!r}: use {', '.join(_STRENGTHS)}"
            return self._here().complain(problem, "break skipped")
        ms, boundary = _STRENGTHS[strength]
        if "time" in attributes:
            time = _TIME.fullmatch(attributes["time"].strip().lower())
            asked = time and float(time[1]) * (1 if time[2] == "ms" else 1000)
            if asked is None or asked > LONGEST_BREAK_MS:
                problem = f"<break>: time is {attributes['time']!r}: use 0ms to 60s"
                return self._here().complain(problem, "break skipped")
            ms = round(asked)
            if "strength" not in attributes and not ms:
                boundary = None
        self._transcript.pause(ms, boundary)


def _local(name: str) -> str:
    return name.rpartition(":")[2].lower()


def _refuse_entity(*_: object) -> None:
    """After a DOCTYPE, expat would drop an entity that it does not know, such as `&eacute;`."""
    raise UnsafeXml("malformed SSML: undefined entity")
