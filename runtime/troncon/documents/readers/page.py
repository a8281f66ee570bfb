"""The visible text of HTML elements. Tags left open or out of place end as in a browser."""

import re
from collections import Counter
from collections.abc import Callable, Mapping
from typing import NamedTuple

from troncon.documents import limits
from troncon.documents.readers.notes import ShortSpan
from troncon.documents.readers.styles import Names, Styles, inline_display, names_of
from troncon.documents.transcript import Transcript


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


_HEADINGS = _names("h1 h2 h3 h4 h5 h6")
_CLOSE_A_PARAGRAPH = _HEADINGS | _names(
    "address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption "
    "figure footer form header hgroup hr li listing main menu nav ol p pre search section summary "
    "table ul xmp"
)
_BLOCKS = _CLOSE_A_PARAGRAPH | _names("body caption html legend tbody tfoot thead tr")
_ROOTS = _names("html body")
_CELLS = _names("td th")
_VOID = _names("area base br col embed frame hr img input keygen link meta param source track wbr")
_UNSEEN = _names(
    "annotation annotation-xml audio canvas datalist iframe noembed noframes noscript rp rt script "
    "select style svg template textarea title video"
)
_BOXES = _names("button img input label select textarea")  # no word runs through their edges
_PREFORMATTED = _names("pre listing xmp")
_FORMATTING = _names("a b big code em font i nobr s small span strike strong tt u")
# An end tag reaches no element outside these.
_SCOPES = _names("caption object table td template th")
_SCOPES_AND_BLOCKS = _SCOPES | _BLOCKS
_LISTS = _SCOPES | _names("dl menu ol ul")
_TABLE_PARTS = _names("caption table tbody td tfoot th thead tr")
# The open elements that a start tag ends, and those at which the search for them stops.
_IMPLIED_ENDS = {
    "li": (_names("li"), _LISTS),
    "a": (_names("a"), _SCOPES_AND_BLOCKS),
    **dict.fromkeys(("dd", "dt"), (_names("dd dt"), _LISTS)),
    **dict.fromkeys(("rp", "rt"), (_names("rp rt"), _names("ruby"))),
    **dict.fromkeys(_HEADINGS, (_HEADINGS, _BLOCKS - _HEADINGS)),
    **dict.fromkeys(_CELLS, (_CELLS, _names("table"))),
    "tr": (_names("tr"), _names("table")),
}
# Values of `epub:type` and of `role`, without `doc-`.
_NEVER_SAID = _names("noteref backlink pagebreak")
_NAVIGATION = _names("toc toc-brief landmarks page-list pagelist loa loi lot lov navigation")
_PAGE_NUMBER_CLASS = re.compile(r"(?i)(?:^|\s)(?:x-ebookmaker-)?page[-_]?(?:num|number|no)(?:\s|$)")

_IN_LINE = ("in", "contents", "ruby", "unset", "revert", "var")  # how values of `display` start
_LINE, _PARAGRAPH = "line", "paragraph"


class _Element(NamedTuple):
    tag: str
    names: Names
    hidden: bool = False
    edge: str | None = None  # what ends where the element starts and ends


class Page:
    """In a book, `stylesheet` gives the text of a linked sheet, and navigation is left out."""

    def __init__(
        self, transcript: Transcript, stylesheet: Callable[[str], str] | None = None
    ) -> None:
        self._transcript = transcript
        self._stylesheet = stylesheet
        self._styles = Styles()
        self._css: list[str] = []
        self._open = [_Element("", frozenset())]
        self._counts: Counter[str] = Counter()
        self._short: ShortSpan | None = None
        self._preformatted = 0

    @property
    def depth(self) -> int:
        return len(self._open) - 1

    @property
    def in_foreign_element(self) -> bool:
        return bool(self._counts["svg"] or self._counts["math"])

    def text(self, text: str, start: int, end: int | None = None) -> None:
        element = self._open[-1]
        if element.hidden:
            if element.tag == "style":
                self._css.append(text)
        elif self._short:
            if not self._short.hold(text, start, end):
                self._end_short()
        else:
            self._transcript.say(text, start, end, keep_lines=bool(self._preformatted))

    def start(self, tag: str, attributes: Mapping[str, str], start: int, end: int) -> None:
        if tag in _IMPLIED_ENDS:
            self._end_nearest(*_IMPLIED_ENDS[tag])
        if tag in _CLOSE_A_PARAGRAPH and self._counts["p"]:
            self._end_nearest(_names("p"), _SCOPES)
        if tag == "link" and self._stylesheet and attributes.get("rel", "").lower() == "stylesheet":
            self._styles.add(self._stylesheet(attributes.get("href", "")))
        element = self._element(tag, attributes)
        if not element.hidden:
            self._mark_edge(element)
            if not element.edge and tag not in _VOID:
                self._transcript.map.opens(start, end)
        # Old pages never close these, and browsers do not let them pile up.
        piled = tag in _FORMATTING and self.depth >= limits.NESTING // 2
        if tag in _VOID or piled:
            return
        self._open.append(element)
        self._counts[tag] += 1
        self._preformatted += tag in _PREFORMATTED
        self._transcript.heading |= tag in _HEADINGS
        if not element.hidden and (tag == "sup" or (tag == "a" and "href" in attributes)):
            self._short = self._short or ShortSpan(self._transcript, self.depth)
            self._short.enter(tag, attributes)

    def end(self, tag: str, start: int, end: int) -> None:
        if not (tag in _BLOCKS or self._open[-1].edge or self._open[-1].hidden):
            self._transcript.map.closes(start, end)
        if tag == self._open[-1].tag and tag not in _ROOTS:
            self._pop()
        elif tag == "br" or (tag == "p" and not self._counts["p"]):
            self.start("br", {}, start, end)
        elif tag in _HEADINGS:
            self._end_nearest(_HEADINGS, _SCOPES)
        elif tag in _TABLE_PARTS:
            self._end_nearest(frozenset([tag]), _names("table"))
        elif tag in _UNSEEN:
            self._end_nearest(frozenset([tag]), frozenset())
        elif tag not in _ROOTS:
            self._end_nearest(frozenset([tag]), _SCOPES if tag in _BLOCKS else _SCOPES_AND_BLOCKS)

    def end_empty(self, tag: str) -> None:
        """End an element that was written `<tag/>`."""
        if self._open[-1].tag == tag:
            self._pop()

    def close(self) -> None:
        """End all that is open."""
        while self.depth:
            self._pop()

    def _element(self, tag: str, attributes: Mapping[str, str]) -> _Element:
        names = names_of(tag, attributes)
        if self._open[-1].hidden or tag in _UNSEEN or self._is_left_out(tag, attributes):
            return _Element(tag, names, hidden=True)
        display = inline_display(attributes.get("style", "")) or self._styles.display(
            names, (each.names for each in reversed(self._open))
        )
        if display == "none" and tag not in _ROOTS:  # those wait for a script
            return _Element(tag, names, hidden=True)
        if tag in _BLOCKS:
            return _Element(tag, names, edge=_PARAGRAPH)
        is_line = tag == "br" or tag in _CELLS or not (display or "inline").startswith(_IN_LINE)
        return _Element(tag, names, edge=_LINE if is_line else None)

    def _is_left_out(self, tag: str, attributes: Mapping[str, str]) -> bool:
        in_book = self._stylesheet is not None
        if (in_book and tag == "nav") or (tag == "dialog" and "open" not in attributes):
            return True
        if not attributes:
            return False
        types = f"{attributes.get('epub:type', '')} {attributes.get('role', '')}"
        roles = {role.removeprefix("doc-") for role in types.split()}
        if attributes.get("hidden", "until-found") != "until-found" or roles & _NEVER_SAID:
            return True
        classes = attributes.get("class", "")
        is_navigation = bool(roles & _NAVIGATION) or "toc" in classes.lower().split()
        return (in_book and is_navigation) or bool(_PAGE_NUMBER_CLASS.search(classes))

    def _mark_edge(self, element: _Element) -> None:
        if element.edge:
            self._end_short()
            self._transcript.end(paragraph=element.edge == _PARAGRAPH)
        elif element.tag in _BOXES:
            self._transcript.apart()

    def _end_nearest(self, tags: frozenset[str], barriers: frozenset[str]) -> None:
        if not any(map(self._counts.get, tags)):
            return
        for depth in range(self.depth, 0, -1):
            if self._open[depth].tag in tags:
                while self.depth >= depth:
                    self._pop()
                return
            if self._open[depth].tag in barriers:
                return

    def _pop(self) -> None:
        if self._short and self._short.depth == self.depth:
            self._short.close()
            self._short = None
        element = self._open.pop()
        self._counts[element.tag] -= 1
        self._preformatted -= element.tag in _PREFORMATTED
        if element.tag == "style":
            self._styles.add("".join(self._css))
            self._css.clear()
        if not element.hidden:
            self._mark_edge(element)
        if element.tag in _HEADINGS:
            self._transcript.heading = False

    def _end_short(self) -> None:
        if self._short:
            self._short.release()
            self._short = None
