"""Headings and lists in plain text, for every language.

In hard-wrapped prose a line may well start with a dash or a number, so it is an item only where
something else shows a list: the start of a block, a mark before it, or another item.
"""

from string import ascii_lowercase
from typing import NamedTuple

from fst.characters import markup
from fst.characters.alphabet import BULLETS, DIGITS, EMOJI
from fst.characters.traits import Definitions, traits
from fst.fields import SENTENCE_ENDS
from fst.patterns import ANY, Predicate
from fst.rules import Rule, rules
from fst.stages import scan
from fst.strings import ANYTHING, any_label, chain, either, maybe, one_of, repeated
from fst.tiers import NULL, TEXT, Tier
from fst.word_sets import Traits, traits_in

ENDS = "end"


def line_traits() -> Traits:
    """What a token shows of its line, as it is written, with any marker that it has joined."""
    return traits("line", TEXT, _definitions)


def _definitions() -> Definitions:
    blank, digit = one_of(" \xa0"), one_of(DIGITS)
    emphasis, hashes = repeated(one_of(markup.EMPHASIS)), repeated("#", 1, 6) + repeated(blank, 1)
    quoted = repeated(repeated(">", 1) + repeated(blank, 1))
    number = repeated(digit, 1, 3) + repeated("." + repeated(digit, 1, 2))
    keycap = chain(digit, maybe("\ufe0f"), "\u20e3")
    leads = sorted({each.encode()[:2] for each in EMOJI})
    emoji_or_note = either(
        *(any_label([first]) + any_label([second]) for first, second in leads),
        chain("[", one_of(DIGITS + "^")),
    )
    ruler = markup.line_end() + repeated(one_of("-=*_~"), 3)
    return {
        "heading": chain(quoted, hashes, ANYTHING),
        "bullet": quoted
        + either(
            chain(one_of("*+"), blank, ANYTHING),
            "*",
            one_of(BULLETS + markup.CIRCLED_NUMBERS),
            keycap,
        ),
        "dash": either(quoted + one_of("-–"), emoji_or_note + ANYTHING),
        "number": chain(quoted, maybe(hashes), emphasis, number, emphasis),
        "one": chain(quoted, emphasis, "1", emphasis),
        "letter": chain(emphasis, one_of(ascii_lowercase), emphasis),
        "pause": one_of(":;.?!…") + ANYTHING,
        "stop": "." + emphasis,
        "bracket": ")" + emphasis,
        "bold-start": "**" + ANYTHING,
        "bold-end": ANYTHING + "**",
        "underlined": ANYTHING + ruler,
        "broken": chain(ANYTHING, markup.hyphen_at_line_end(), ANYTHING),
    }


class _Place(NamedTuple):
    """What kind of line this is, and what its latest token was."""

    line: str = "prose"  # Or heading, item, after-item, dashed, in-bold, bold.
    last: str = "start"  # Or pause, word, or what may label an item: number, letter, one.


def _step(place: _Place, label: str, gap: str) -> tuple[_Place, str]:
    """The place after a token, and the token's part in the layout: by default, its kind of line."""
    has = set(traits_in(label))
    line, part, item_label = place.line, None, None
    if place.last == "start" or gap in ("newline", "blank-line"):
        line, part = _opened_line(place, has)
        item_label = _item_label(place, has)
    elif gap == "glued" and _closes_a_label(place, has):
        part = {"number": "label-end", "letter": "label-end", "one": "first-end"}.get(place.last)
        if part and line != "heading":
            line = "item"
    elif line == "bold" and "pause" not in has:  # The bold words only began the line.
        line = "prose"

    if line == "in-bold" and "bold-end" in has:
        line = "bold"
    if "underlined" in has:
        line, part = "prose", "underlined"
    last = item_label or ("pause" if has & {"pause", "underlined"} else "word")
    return _Place(line, last), part or line


def _invites_a_list(before: _Place) -> bool:
    return before.last in ("start", "pause") or before.line in ("heading", "item", "bold")


def _opened_line(before: _Place, has: set[str]) -> tuple[str, str | None]:
    """The kind of line that a token opens, and the token's part if it is an item's mark."""
    if "heading" in has:
        return "heading", None
    if "bullet" in has or ("dash" in has and (_invites_a_list(before) or before.line == "dashed")):
        return "item", "item-start"
    if "dash" in has:
        return "dashed", None
    if "bold-start" in has and _invites_a_list(before):
        return "in-bold", None
    if before.line == "item" and before.last != "pause":  # The item is wrapped.
        return "item", None
    return ("after-item" if before.line in ("item", "after-item") else "prose"), None


def _item_label(before: _Place, has: set[str]) -> str | None:
    """What a line's first token is, if it may label an item. A 1 may start a list anywhere."""
    if _invites_a_list(before) or before.line == "after-item" or "heading" in has:
        if "number" in has:
            return "number"
        if "letter" in has:
            return "letter"
    return "one" if "one" in has else None


def _closes_a_label(before: _Place, has: set[str]) -> bool:
    """`2.`, `2)` and `a)`. A letter with a stop is more often an initial."""
    return "bracket" in has or ("stop" in has and before.last != "letter")


def with_layout(
    ends: Tier,
    gap: Tier,
    line: Traits,
    *,
    word: Predicate,
    lower: Predicate,
    opener: Predicate,
    such_as: str,
) -> Tier:
    """The `sentence` tier: a language's own `ends`, and those of headings and items.

    `lower` is a word in lower case. `opener` is a capitalised word, `such_as` this, but no name.
    """
    part = scan("layout", [line.tier, gap], _step, _Place())
    new_line = gap("newline", "blank-line")
    item_start, label_end, first_end = part("item-start"), part("label-end"), part("first-end")
    later_number = ANY.star + label_end
    entries = [
        Rule("underlined", part("underlined"), ENDS, example="<Ada\n===/end>\nb"),
        Rule("heading", part("heading"), ENDS, before=new_line, example="# A <b/end>\nc"),
        Rule(
            "line-in-bold",
            part("bold"),
            ENDS,
            before=new_line - lower,
            example="**Ada <Roy**/end>\nAda",
        ),
        Rule("number-of-an-item", label_end, NULL, example="2<./_> Ada"),
        Rule(
            "number-of-a-first-item",
            first_end,
            NULL,
            before=later_number,
            example="Ada\n1<./_> Ada\n2. Ada",
        ),
        Rule(
            "before-a-heading-or-an-item",
            ANY,
            ENDS,
            before=(new_line & part("heading")) | item_start | (new_line + label_end),
            example="1) <Ada/end>\n2) <Ada/end>\n* Ada",
        ),
        Rule(
            "before-a-numbered-list",
            ANY,
            ENDS,
            before=new_line + first_end + later_number,
            example="<Ada/end>\n1. Ada\n2. Ada",
        ),
        Rule(
            "before-a-dashed-list",
            ANY,
            ENDS,
            before=(new_line & part("dashed")) + (~new_line).star + item_start,
            example="<Ada/end>\n- Ada\n- Ada",
        ),
        Rule(
            "prose-after-a-list",
            word & part("item", "item-start"),
            ENDS,
            before=new_line & opener,
            example=f"* <Ada/end>\n{such_as}",
        ),
    ]
    return rules("sentence", entries, ends, SENTENCE_ENDS)
