"""SRT and WebVTT: the text of the cues, as one running text."""

import re
from enum import Enum, auto

from troncon.documents.document import Faults
from troncon.documents.readers.entities import decoded_runs
from troncon.documents.readers.lines import LineReader
from troncon.documents.transcript import Transcript

_LONG_SILENCE_SECONDS = 4  # after which a capital starts a new paragraph

_TIME = r"(?:(\d{1,9}):)?(\d\d?):(\d\d?)(?:[,.:]\d+)?"
_TIMING = re.compile(rf"\s*{_TIME}\s*-->\s*{_TIME}(?:\s.*)?")
_DAMAGED_TIMING = re.compile(
    r"\s*+(?:\S{0,20}\d:\S{0,20}\s*+-+\s?>|\S{0,20}\s*+-->\s*+\S{0,20}\d:|\d+:\d\d:\d\d[,.]\d)"
)
_NUMBER = re.compile(r"\s*\ufeff?\d+\s*")
_NOT_A_CUE = re.compile(r"\ufeff?(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)")
_MARKUP = re.compile(
    r"(?P<space>\\[Nnh]|</?[bB][rR] ?/?>)|<rt\b[^<>]*>[^<]*|</?[a-zA-Z][^<>]*>"
    r"|(?P<time><\d[\d:.]*>)|\{(?:\\|[a-zA-Z]:)[^{}]*\}|\{/?[biu]\}"
)
_VOICE = re.compile(r"<v(?:\.\S+)?\s([^<>]*)>")
# At the start of a line, and of any styles: a dash or chevrons, then a name.
_SPEAKER = re.compile(
    r"(?:\s|<[^<>]*>|\{[^{}]*\})*+"
    r"(?P<sign>(?:[-‐–—](?!\d)|>>+|(?:&gt;){2,})\s*)?"
    r"(?P<name>(?:\[[^\[\]\d][^\[\]]{0,30}\]:?"
    r"|[A-ZÀ-Þ][A-ZÀ-Þ .'-]{0,24}[A-ZÀ-Þ](?: \d)?:)\s+(?=\S))?"
)
_SENTENCE_END = tuple('.!?…)]"»”♪')


class _State(Enum):
    BETWEEN = auto()
    IN_CUE = auto()
    SKIPPING = auto()


class SubtitleReader(LineReader):
    """Both formats have the same cues. With `lines`, each cue is a block."""

    def __init__(
        self, transcript: Transcript, faults: Faults, start: int, *, vtt: bool, lines: bool
    ) -> None:
        super().__init__(start)
        self._transcript = transcript
        self._faults = faults
        self._vtt = vtt
        self._lines = lines
        self._state = _State.BETWEEN
        self._held: tuple[str, int, int] | None = None  # a cue's name, if its times come next
        self._ended_at: int | None = None  # seconds
        self._after_silence = False
        self._voice: str | None = None
        self._rolling = False
        self._last_line = ""

    def read_line(self, line: str, start: int, number: int) -> None:
        if timing := _TIMING.fullmatch(line):
            self._held = None
            self._start_cue(timing)
        elif self._state is not _State.SKIPPING and _DAMAGED_TIMING.match(line):
            self._reject(number, f"cannot read the times of the cue: {line.strip()[:60]!r}")
        elif line.strip() or not self._holds_cue_number():
            self._release()
            if not line.strip():
                # Automatic captions put a line of one space inside their cues.
                if not (line and self._vtt and self._state is _State.IN_CUE):
                    self._state = _State.BETWEEN
            elif self._state is _State.BETWEEN and self._starts_other_block(line):
                self._state = _State.SKIPPING
            elif self._state is _State.BETWEEN or _NUMBER.fullmatch(line):
                self._held = line, start, number
            elif self._state is _State.IN_CUE:
                self._say(line, start)

    def finish(self) -> None:
        super().finish()
        self._release()

    def _holds_cue_number(self) -> bool:
        """Its times may follow a blank line: a second conversion to CRLF doubles each line end."""
        held = self._held
        return bool(held and self._state is _State.BETWEEN and _NUMBER.fullmatch(held[0]))

    def _starts_other_block(self, line: str) -> bool:
        self._vtt = self._vtt or line.lstrip("\ufeff").startswith("WEBVTT")
        return self._vtt and bool(_NOT_A_CUE.match(line))

    def _release(self) -> None:
        """No times came after the held line."""
        if self._held is None:
            return
        (line, start, number), self._held = self._held, None
        # In SRT, a blank line inside a cue's text is common.
        runs_on = not self._vtt and self._ended_at is not None and not _NUMBER.fullmatch(line)
        if self._state is _State.BETWEEN and not runs_on:
            self._reject(number, f"the cue {line.strip()[:60]!r} has no times")
        elif self._state is not _State.SKIPPING:
            self._state = _State.IN_CUE
            self._say(line, start)

    def _reject(self, number: int, problem: str) -> None:
        self._held, self._state = None, _State.SKIPPING
        self._faults.at_line(number).complain(problem, "cue skipped")

    def _start_cue(self, timing: re.Match[str]) -> None:
        units = [int(unit or 0) for unit in timing.groups()]
        begin, end = (3600 * h + 60 * m + s for h, m, s in (units[:3], units[3:]))
        self._after_silence = begin - (self._ended_at or 0) >= _LONG_SILENCE_SECONDS
        self._ended_at, self._state = end, _State.IN_CUE
        if self._lines:
            self._transcript.end()

    def _say(self, line: str, start: int) -> None:
        marks = list(_MARKUP.finditer(line))
        bare = _MARKUP.sub("", line).strip()
        # Captions that time each word show every line again while the next one is written.
        if any(mark["time"] for mark in marks):
            self._rolling = True
        elif self._rolling and bare == self._last_line:
            return
        self._last_line = bare
        at = self._skip_speaker(line)
        for mark in marks:
            if mark.start() < at:
                continue
            self._copy(line[at : mark.start()], start + at)
            at = mark.end()
            if mark["space"]:
                self._transcript.space()
            elif mark[0].startswith("</"):
                self._transcript.map.closes(start + mark.start(), start + at)
            elif voice := _VOICE.fullmatch(mark[0]):
                self._hear(voice[1])
            else:
                self._transcript.map.opens(start + mark.start(), start + at)
        self._copy(line[at:], start + at)
        self._transcript.space(line_end=True)

    def _skip_speaker(self, line: str) -> int:
        """Where the words start. Another speaker, or a long silence, starts a paragraph."""
        found = _SPEAKER.match(line)
        assert found
        tail = self._transcript.tail
        continues = _MARKUP.sub("", line[found.end() :]).lstrip()[:1].islower()
        named = found["name"] and (found["sign"] or not tail or tail.endswith(_SENTENCE_END))
        turn = named or (found["sign"] and not continues)
        if not self._lines and (turn or (self._after_silence and not continues)):
            self._transcript.end()
        self._after_silence = False
        return found.end() if turn else 0

    def _hear(self, voice: str) -> None:
        if voice != self._voice and not self._lines:
            self._transcript.end()
        self._voice = voice

    def _copy(self, text: str, start: int) -> None:
        for run, begin, end in decoded_runs(text, start):
            self._transcript.say(run, begin, end)
