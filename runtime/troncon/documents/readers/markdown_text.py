"""What is said for each part of a parsed window of Markdown."""

import re
from collections.abc import Sequence

from troncon.documents import limits
from troncon.documents.document import Faults
from troncon.documents.readers.html import HtmlReader
from troncon.documents.readers.markdown_events import END, SILENT_LINK, START, Event
from troncon.documents.readers.page import Page
from troncon.documents.readers.tex import tex_runs
from troncon.documents.transcript import Transcript

INLINE = ("Emphasis", "Strong", "Strikethrough", "Link", "Image")

_ADDRESS = r"https?://(?:[^\s<>()\[\]|`\"]|\([^\s()]*\))*(?:[\w/=#]|\([^\s()]*\))(?<!_)"
_NOT_SAID = re.compile(
    rf"\({_ADDRESS}\)|{_ADDRESS}|\{{#[\w:.-]+\}}|\[\^[^\s\[\]]+\]"  # also an anchor, a note call
)
_TEX = r"(?:(?!\\[][()]).){1,400}+"
# Brackets may be only escaped, unless they hold a space first, or some notation.
_MATHEMATICS = re.compile(
    rf"(?s)\\\(({_TEX})\\\)|\\\[(?=\s|[^][]{{0,200}}?(?:[=^]|\\\w))({_TEX})\\\]"
)
_NUMBER = re.compile(r"\s*(\d+)([.)])")
# Code without the marks of a quotation on its later lines, or the backslash of a table's `\|`.
_CODE_RUN = re.compile(r"(?:(?<=\n)[ \t>]*+)?((?:(?!\\\|).)+\n?)")


class Narrator:
    """Writes each stretch of the source once, although windows overlap."""

    def __init__(self, transcript: Transcript, faults: Faults) -> None:
        self._transcript = transcript
        self._faults = faults
        self._page = Page(transcript)
        self._done = 0  # in the whole source
        self._numbers: dict[int, int] = {}  # that of the next item, by its list's depth
        self._text, self._start = "", 0  # the window
        self._from = self._to = 0  # what is to be written of it
        self._marks: list[re.Match[str]] = []  # what is not read as text, the last first

    def say(self, text: str, start: int, line: int, events: Sequence[Event], settled: int) -> None:
        """Write what is new in the window `text`, up to its offset `settled`."""
        self._text, self._start = text, start
        self._from, self._to = max(self._done - start, 0), settled
        self._marks = list(_NOT_SAID.finditer(text))
        if "\\" in text:
            self._marks = sorted([*self._marks, *_MATHEMATICS.finditer(text)], key=re.Match.start)
        self._marks.reverse()
        depth, silent_at, previous = 0, None, None
        for event in events:
            if event.kind == START:
                depth += 1
                if depth > limits.NESTING:
                    at = self._faults.at_line(line + text.count("\n", 0, event.start))
                    raise at.error(limits.TOO_DEEP)
                if silent_at is None:
                    self._begin(event, depth, previous)
                    silent_at = depth if _is_silent(event) else None
            elif event.kind == END:
                if silent_at is None and previous:
                    self._end(event, previous)
                silent_at = None if silent_at == depth else silent_at
                depth -= 1
            elif silent_at is None:
                self._leaf(event, previous)
            previous = event
        self._done = max(self._done, start + settled)

    def end_block(self, paragraph: bool = True) -> None:
        self._page.close()
        self._transcript.end(paragraph)
        self._transcript.heading &= not paragraph

    def _is_due(self, at: int) -> bool:
        return self._from <= at < self._to

    def _begin(self, event: Event, depth: int, previous: Event | None) -> None:
        if self._is_due(event.start) and event.tag not in INLINE:
            if not (previous and previous[:2] == (START, "Item")) or event.tag == "List":
                self.end_block(paragraph=event.tag != "TableCell")
            if event.tag == "List":
                self._numbers[depth] = event.value
            elif event.tag == "Item" and (written := _NUMBER.match(self._text, event.start)):
                self._say_number(written, depth - 1)
            elif event.tag == "HtmlBlock":
                self._html(event)
        if event.tag == "Heading" and event.end > self._from and event.start < self._to:
            self._transcript.heading = True
        self._note_opening(event, previous)

    def _end(self, event: Event, previous: Event) -> None:
        if event.tag not in INLINE:
            if self._is_due(event.end) and event.tag != "TableCell":
                self.end_block()
        elif previous.end < event.end and self._is_due(previous.end):
            self._transcript.map.closes(self._start + previous.end, self._start + event.end)

    def _note_opening(self, event: Event, previous: Event | None) -> None:
        opened = previous and previous.kind == START and previous.tag in INLINE
        if previous and opened and previous.start < event.start and self._is_due(previous.start):
            self._transcript.map.opens(self._start + previous.start, self._start + event.start)

    def _say_number(self, written: re.Match[str], depth: int) -> None:
        """The number that is shown, which counts up whatever is written."""
        number = self._numbers.get(depth) or int(written[1])
        self._numbers[depth] = number + 1
        start, end = (self._start + at for at in written.span(1))
        self._transcript.write(str(number), start, None if str(number) == written[1] else end)
        self._transcript.write(written[2], end)
        self._transcript.space()

    def _leaf(self, event: Event, previous: Event | None) -> None:
        if event.end <= self._from or event.start >= self._to:
            return
        self._note_opening(event, previous)
        start, end = event.start, event.end
        source = self._text[start:end]
        if event.kind == "Text":
            if len(source) != len(event.value) and source.startswith("&"):
                self._page.text(event.value, self._start + start, self._start + end)
            else:
                self._copy(start, end)
        elif event.kind == "Code":
            self._code(event, source)
        elif event.kind in ("InlineMath", "DisplayMath"):
            signs = 1 if event.kind == "InlineMath" else 2
            if self._text[end : end + 1].isdigit() or self._text[start - 1 : start].isdigit():
                return self._copy(start, end)  # two prices: `$5-$10`
            self._inside(event, signs)
            self._mathematics(start + signs, end - signs)
        elif event.kind == "SoftBreak":
            self._transcript.space(line_end=True, keep_lines=True)
        elif event.kind in ("HardBreak", "Rule"):
            self.end_block(paragraph=event.kind == "Rule")
        elif event.kind == "InlineHtml" and start >= self._from:
            self._html(event)

    def _code(self, event: Event, source: str) -> None:
        ticks = len(source) - len(source.lstrip("`"))
        self._inside(event, ticks)
        for run in _CODE_RUN.finditer(source[ticks:-ticks]):
            start, end = (event.start + ticks + at for at in run.span(1))
            if "://" in run[1] or start < self._from:
                self._copy(start, end)
            else:
                self._page.text(run[1], self._start + start)

    def _inside(self, event: Event, width: int) -> None:
        start, end = self._start + event.start, self._start + event.end
        self._transcript.map.opens(start, start + width)
        self._transcript.map.closes(end - width, end)

    def _html(self, event: Event) -> None:
        source = self._text[event.start : event.end]
        if self._text[self._text.rfind("\n", 0, event.start) + 1 : event.start].strip()[:1] == ">":
            source = re.sub(r"(?<=\n)[ \t>]+", lambda quote: " " * len(quote[0]), source)
        reader = HtmlReader(self._page, self._faults, self._start + event.start)
        reader.feed(source)
        reader.finish(close=False)

    def _mathematics(self, start: int, end: int) -> None:
        start = max(start, self._from)
        for run in tex_runs(self._text[start:end], self._start + start):
            self._page.text(*run)

    def _copy(self, start: int, end: int) -> None:
        start, end = max(start, self._from), min(end, self._to)
        while start < end:
            while self._marks and self._marks[-1].end() <= start:
                self._marks.pop()
            mark = self._marks[-1] if self._marks else None
            if mark is None or mark.start() > start:
                stop = min(end, mark.start()) if mark else end
                self._page.text(self._text[start:stop], self._start + start)
                start = stop
                continue
            if mark.lastindex and start <= mark.start() + 1:
                self._mathematics(*mark.span(mark.lastindex))
            start = mark.end()


def _is_silent(event: Event) -> bool:
    if event.tag == "Link":
        return bool(
            event.value["link_type"] == "Autolink" or event.value["dest_url"] == SILENT_LINK
        )
    return event.tag in ("CodeBlock", "HtmlBlock", "Image")
