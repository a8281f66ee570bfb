"""HTML's tags, comments and text, cut as the WHATWG standard cuts them, each with its offset."""

import re
from html import unescape

from troncon.documents import limits
from troncon.documents.document import Faults
from troncon.documents.readers.entities import LONGEST_REFERENCE, decoded_runs
from troncon.documents.readers.page import Page

_SPACE = r" \t\n\r\f"
_VALUE = rf"""(?:"([^"]*+)"|'([^']*+)'|(?!["'])([^{_SPACE}>]*+))"""
_ATTRIBUTE = (
    rf"([^{_SPACE}/>][^{_SPACE}/>=]*+)(?:[{_SPACE}]*+=[{_SPACE}]*+{_VALUE}|(?![{_SPACE}]*=))"
)
_ATTRIBUTES = re.compile(_ATTRIBUTE)
_UNGROUPED = re.sub(r"\((?!\?)", "(?:", _ATTRIBUTE)
_TAG = re.compile(rf"<(/?)([a-zA-Z][^{_SPACE}/>]*+)((?:[{_SPACE}]++|/(?!>)|{_UNGROUPED})*+)(/?)>")
_MARKUP = re.compile(r"<(?:[a-zA-Z!?/]|\Z)")
_COMMENT_END = re.compile(r"--!?>")
_DECLARATION_END = re.compile(">")
_CDATA, _CDATA_END = "<![CDATA[", re.compile(r"\]\]>")
_DOCTYPE_WITH_SUBSET = re.compile(r"(?i)<!doctype[^>\[]*+(\[|\Z)")
_SUBSET_END = re.compile(r"\]\s{0,8}>")
_LONGEST_END = len("</noscript>")
# Their content is not markup.
_RAW = frozenset(
    ["script", "style", "title", "textarea", "xmp", "iframe", "noembed", "noframes", "noscript"]
)
_RAW_ENDS = {name: re.compile(rf"(?i)(?=</{name}[{_SPACE}/>])") for name in _RAW}
_LONG_TAG = 1 << 12


class HtmlReader:
    """`xml` allows what only XHTML has, such as `<script/>`. A page can also declare it."""

    def __init__(
        self, page: Page, faults: Faults, start: int, line: int = 1, xml: bool = False
    ) -> None:
        self._page = page
        self._faults = faults
        self._xml = xml
        self._text = ""
        self._start = start  # of `_text`
        self._line = line  # of `_text`
        self._wanted = 0  # a long tag is tried again only at this length, so time stays linear
        self._until: re.Pattern[str] | None = None  # the end of what is not markup
        self._said = False  # whether that is text

    def feed(self, fragment: str) -> None:
        self._text += fragment
        if len(self._text) >= self._wanted:
            self._read(final=False)

    def finish(self, close: bool = True) -> None:
        self._read(final=True)
        if close:
            self._page.close()

    def _read(self, final: bool) -> None:
        text, at = self._text, 0
        while at < len(text):
            if self._until:
                reached = self._read_raw(at, final)
            elif (markup := _MARKUP.search(text, at)) and markup.start() == at:
                reached = self._read_markup(at, final)
            else:
                reached = self._read_text(at, markup.start() if markup else None, final)
            if reached is None:
                break
            at = reached
        self._line += text.count("\n", 0, at)
        self._text, self._start = text[at:], self._start + at
        self._wanted = 2 * len(self._text) if len(self._text) > _LONG_TAG else 0

    def _read_text(self, at: int, end: int | None, final: bool) -> int | None:
        if end is None:
            end = len(self._text)
            cut = self._text.rfind("&", max(at, end - LONGEST_REFERENCE))
            if cut >= 0 and not final:
                end = cut
        for run in decoded_runs(self._text[at:end], self._start + at):
            self._page.text(*run)
        return end if end > at else None

    def _read_raw(self, at: int, final: bool) -> int | None:
        assert self._until
        found = self._until.search(self._text, at)
        end = found.start() if found else len(self._text) - (0 if final else _LONGEST_END)
        if self._said and end > at:
            self._page.text(self._text[at:end], self._start + at)
        if found:
            self._until = None
            return found.end()
        return end if end > at else None

    def _read_markup(self, at: int, final: bool) -> int | None:
        text = self._text
        if tag := _TAG.match(text, at):
            self._read_tag(tag)
            return tag.end()
        if text[at : at + 2] == "<":
            return self._read_text(at, at + 1, final) if final else None
        if re.match("</?[a-zA-Z]", text[at : at + 3]):
            return None  # A tag that never ends is not shown.
        subset = _DOCTYPE_WITH_SUBSET.match(text, at)
        if not final and (len(text) - at < len(_CDATA) or (subset and not subset[1])):
            return None
        self._xml = self._xml or text.startswith("<?xml", at)
        self._said = self._xml and text.startswith(_CDATA, at)
        if self._said:
            self._until = _CDATA_END
            return at + len(_CDATA)
        if text.startswith("<!--", at):
            self._until = _COMMENT_END
        else:
            self._until = _SUBSET_END if subset else _DECLARATION_END
        return at + 2

    def _read_tag(self, tag: re.Match[str]) -> None:
        closing, name, written, slash = tag.groups()
        name, start, end = name.lower(), self._start + tag.start(), self._start + tag.end()
        if closing:
            return self._page.end(name, start, end)
        attributes: dict[str, str] = {}
        for key, *values in _ATTRIBUTES.findall(written) if written else ():
            attributes.setdefault(key.lower(), unescape("".join(values)[:_LONG_TAG]))
        self._xml = self._xml or (name == "html" and "xmlns" in attributes)
        self._page.start(name, attributes, start, end)
        if self._page.depth > limits.NESTING:
            line = self._line + self._text.count("\n", 0, tag.start())
            raise self._faults.at_line(line).error(limits.TOO_DEEP)
        if slash and (self._xml or self._page.in_foreign_element):
            self._page.end_empty(name)
        elif name in _RAW:
            self._until, self._said = _RAW_ENDS[name], True
