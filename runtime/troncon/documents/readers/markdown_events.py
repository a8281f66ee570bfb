"""Parse Markdown with pulldown-cmark, into flat events whose offsets count code points."""

import re
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from pyromark import Options, events_with_range

if TYPE_CHECKING:
    from pyromark.event import BrokenLink

START, END = "Start", "End"
SILENT_LINK = "troncon:silent"  # stands for the address of a footnote that is defined elsewhere

_OPTIONS = (
    Options.ENABLE_TABLES
    | Options.ENABLE_FOOTNOTES
    | Options.ENABLE_STRIKETHROUGH
    | Options.ENABLE_TASKLISTS
    | Options.ENABLE_MATH
    | Options.ENABLE_GFM
)
_UNPARSABLE = re.compile("[\0\ud800-\udfff]")
_LONE_RETURN = re.compile("\r(?!\n)")


class Event(NamedTuple):
    """A leaf such as `Text`, or the START or END of the element `tag`, whose span both have."""

    kind: str
    tag: str
    start: int
    end: int
    value: Any = None


def parse(text: str, is_defined: Callable[[str], bool]) -> list[Event]:
    """`is_defined` is asked about `[label]`, whose definition may be outside this text."""
    text = _LONE_RETURN.sub("\n", _UNPARSABLE.sub("\ufffd", text))
    data = text.encode()

    def resolve(link: "BrokenLink") -> tuple[str, str] | None:
        start, label = link["span"]["start"], link["reference"]
        if label.startswith("^"):
            return SILENT_LINK, ""
        if link["link_type"] in ("Shortcut", "ShortcutUnknown"):
            defines = data.startswith(b":", link["span"]["end"])  # or will, once its line is whole
            linked = not defines and any(map(str.isalpha, label)) and is_defined(label)
        else:  # but not `[1][2]` or `cell[i][j]`
            linked = not data[start + 1 : start + 2].isdigit() or is_defined(label)
            linked = linked and not data[start - 1 : start].isalnum()
        return ("", "") if linked else None

    found: list[tuple[Any, Any]] = list(
        events_with_range(text, options=_OPTIONS, broken_link_callback=resolve)
    )
    points, point, previous = {}, 0, 0
    for place in sorted({place for _, span in found for place in span.values()}):
        point += len(data[previous:place].decode())
        points[place], previous = point, place
    events = []
    for event, span in found:
        kind, value = _entry(event)
        tag, value = _entry(value) if kind in (START, END) else ("", value)
        events.append(Event(kind, tag, points[span["start"]], points[span["end"]], value))
    return events


def _entry(variant: Any) -> tuple[str, Any]:
    return (variant, None) if isinstance(variant, str) else next(iter(variant.items()))
