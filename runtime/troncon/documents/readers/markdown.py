"""Markdown as it arrives: when to parse, and how much of a parse is settled.

The parser needs whole text, so it is run at checkpoints, on a window from the start of the last
block. Where the checkpoints lie depends on the text alone, and so does all that is written.
"""

import re

from troncon.documents.document import Faults
from troncon.documents.readers.markdown_events import END, START, Event, parse
from troncon.documents.readers.markdown_text import INLINE, Narrator
from troncon.documents.transcript import Transcript

_REACH = 1 << 16  # characters in which front matter ends, a label is defined, or a parse is due
_LARGE_WINDOW = 1 << 12  # from here, checkpoints grow apart with the window, so time stays linear
_EVENT_COST = 16  # characters
_EAGER_REACH = 60

_LINE_END = r"(?:\r\n|\r(?=[^\n])|\n)"
_BLANK_LINE = re.compile(rf"{_LINE_END}[ \t]*{_LINE_END}")
# A line end, or the end of the word after one or after a mark: a sentence may be settled there.
# Inside a line a letter must have come, since `1. ` alone starts no list.
_NEXT_WORD = r"(?:[^\w\r\n]|\d){0,16}[^\W\d_]\S{0,60} "
_EAGER_CHECKPOINT = re.compile(rf"{_LINE_END}|(?:(?<=[\r\n])|[.!?…:;]\S{{0,8}}[ \xa0]){_NEXT_WORD}")
_FALLBACK = re.compile(rf"{_LINE_END}|[^\W\d_][^\w\s]{{0,3}} ")
_FENCE = re.compile(r"(---|\+\+\+)[ \t]*\r?\n")
_MAY_BE_A_FENCE = re.compile(r"(?:-{0,3}|\+{0,3})[ \t]*\r?\n?")
_FIRST_KEY = re.compile(r"(?:#.*\n)*+(?:[^\s:=#*][^:=\n]{0,60}[:=]\s|\[\w|---|\+\+\+)")
_DEFINITION = re.compile(r"(?m)^ {0,3}\[([^\[\]\n]+)\]:")
_ENDS_BLANK = re.compile(r"(?:\r\n?+|\n)[ \t]*(?:\r\n?|\n)\Z")
# Text that more input could turn into markup. A dollar sign is soon taken for money.
_OPENER = re.compile(
    r"\*+[^\s*]|(?<![^\W_])_+[^\s_]|~~|`|<[a-zA-Z/!]|\$\$|\$\S.{0,80}\Z|(?<=\\)[(\[](?!.*\\[)\]])"
    r"|!?\[(?![^\[\]]*\][^(\[:])|\|[^\n]*\n?[^\n]*\Z",
    re.DOTALL,
)
_SIGN = re.compile(r"[*_~`<$(\[!|]")
_IN_A_LINE = (*INLINE, "TableCell")
_LONGEST_WAIT = 2_000  # characters after such text
_ENDED_BY_A_BLANK_LINE = ("Paragraph", "Heading", "Table", "BlockQuote", "")


class _Undecided(Exception):
    """A label may yet be defined."""


class MarkdownReader:
    """If `eager`, sentences are written before their paragraph ends, and nothing is waited for."""

    def __init__(
        self, transcript: Transcript, faults: Faults, start: int, line: int, eager: bool
    ) -> None:
        self._transcript = transcript
        self._narrator = Narrator(transcript, faults)
        self._eager = eager
        self._text = ""
        self._start = start  # of `_text`
        self._line = line  # of the window
        self._cost = 0  # of parsing the window again, in characters
        self._final = False
        self._in_body = False
        self._labels: dict[str, int] = {}  # where each is defined
        # Offsets in `_text`:
        self._window = 0
        self._checked = 0
        self._scanned = 0  # for definitions

    def feed(self, fragment: str) -> None:
        spent = max(0, min(self._window, self._scanned) - 1)  # patterns look back one character
        self._text, self._start = self._text[spent:] + fragment, self._start + spent
        self._window -= spent
        self._checked -= spent
        self._scanned -= spent
        self._read()

    def finish(self) -> None:
        self._final = True
        self._read()
        self._read_window(len(self._text), last=True)

    def _read(self) -> None:
        if not self._in_body and not self._skip_front_matter():
            return
        self._find_labels()
        try:
            while stop := self._next_checkpoint():
                self._read_window(stop)
                self._checked = stop
        except _Undecided:
            pass

    def _skip_front_matter(self) -> bool:
        """False while it is too early to tell."""
        text = self._text[:_REACH]
        waiting = not self._final and len(text) < _REACH
        if waiting and _MAY_BE_A_FENCE.fullmatch(text):
            return False
        if (fence := _FENCE.match(text)) and not text[fence.end() :][:1].isspace():
            closing = re.compile(rf"\n(?:{re.escape(fence[1])}|\.\.\.)[ \t]*\r?\n")
            end = closing.search(text if waiting else text + "\n", fence.end() - 1)
            if waiting and not end:
                return False
            if end and _FIRST_KEY.match(text, fence.end(), end.end()):
                self._window = self._checked = min(end.end(), len(text))
                self._line += text.count("\n", 0, self._window)
        self._in_body = True
        return True

    def _find_labels(self) -> None:
        text = self._text
        for found in _DEFINITION.finditer(text, self._scanned):
            self._labels.setdefault(_label(found[1]), self._start + found.end())
        self._scanned = max(self._scanned, text.rfind("\n", self._scanned) + 1)

    def _next_checkpoint(self) -> int | None:
        start = self._checked + (self._cost // 2 if self._cost > _LARGE_WINDOW else 0)
        reach = start + (_EAGER_REACH if self._eager else _REACH)
        usual = _EAGER_CHECKPOINT if self._eager else _BLANK_LINE
        found = usual.search(self._text, start, reach) or _FALLBACK.search(self._text, reach - 1)
        return found.end() if found else None

    def _read_window(self, stop: int, last: bool = False) -> None:
        text = self._text[self._window : stop]
        events = parse(text, lambda label: self._is_defined(label, self._start + stop))
        closed = last or _ENDS_BLANK.search(text, len(text.rstrip())) is not None
        settled = len(text) if last else _settled(text, events, closed)
        self._narrator.say(text, self._start + self._window, self._line, events, settled)
        whole = not text[settled:].strip()
        if closed and whole:
            self._narrator.end_block()
        elif whole and text.endswith(" "):
            self._transcript.space()
            self._transcript.settle()
        spent = _next_window(text, events, settled, closed)
        self._line += text.count("\n", 0, spent)
        self._window += spent
        self._cost = (
            max(len(text), _EVENT_COST * len(events)) * (len(text) - spent) // (len(text) or 1)
        )

    def _is_defined(self, label: str, stop: int) -> bool:
        horizon = stop if self._eager else stop + _REACH
        defined = self._labels.get(_label(label))
        if defined is None and not self._final and self._start + len(self._text) < horizon:
            raise _Undecided
        return defined is not None and defined <= horizon


def _label(text: str) -> str:
    return " ".join(text.casefold().split())


def _settled(text: str, events: list[Event], closed: bool) -> int:
    """The offset up to which more input cannot change what is said."""
    end = len(text.rstrip())
    blocks = (
        n for n, each in enumerate(events) if each.kind == START and each.tag not in _IN_A_LINE
    )
    block, *inside = events[max(blocks, default=0) :] or [Event("", "", 0, 0)]
    if block.tag == "HtmlBlock" and block.end == len(text):
        return block.start
    if closed or block.tag == "CodeBlock":
        return end
    if text.endswith("\\", 0, end):  # a hard line break, if the paragraph goes on
        end -= 1
    recent = (each for each in inside if each.kind == "Text" and each.end > end - _LONGEST_WAIT)
    for event in recent:
        for sign in _SIGN.finditer(text, event.start, event.end):
            if _OPENER.match(text, sign.start()):
                return sign.start() - (text[sign.start() - 1 : sign.start()] == "\\")
    return end


def _next_window(text: str, events: list[Event], settled: int, closed: bool) -> int:
    """Where parsing can start afresh: at the last block, or at the last item of a list."""
    depth, tag, start = 0, "", 0
    for event in events:
        if event.kind == START and (depth == 0 or (depth == 1 and event.tag == "Item")):
            tag, start = event.tag, event.start if event.start < settled else start
        depth += (event.kind == START) - (event.kind == END)
    if closed and tag in _ENDED_BY_A_BLANK_LINE:
        return len(text)
    if tag == "Paragraph" and settled - start > _REACH:  # memory stays flat without blank lines
        return max(text.rfind(" ", 0, settled), start)
    return max(text.rfind("\n", 0, start), text.rfind("\r", 0, start)) + 1
