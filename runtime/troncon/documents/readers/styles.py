"""The one thing that CSS changes for a listener: `display`, which hides text or sets it apart."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

Names = frozenset[str]  # An element's tag, `.class` and `#id`, or what a selector asks of one.

_MOST_RULES = 64  # kept for one name, so that no style sheet can make an element slow
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|<!\[CDATA\[|\]\]>|<!--|-->", re.DOTALL)
_BRACE = re.compile(r"([{}])")
_DISPLAY = re.compile(r"(?i)(?:^|[;\s])display\s*:\s*([a-z-]+)")
_SIMPLE_SELECTOR = re.compile(r"[\w.#\s-]+")
_NAME = re.compile(r"[.#]?[\w-]+")


class _Rule(NamedTuple):
    rank: tuple[int, int, int]  # CSS's specificity
    order: int
    display: str
    subject: Names
    ancestors: list[Names]  # the nearest first


def names_of(tag: str, attributes: Mapping[str, str]) -> Names:
    return _names(tag, attributes.get("class", ""), attributes.get("id", ""))


@lru_cache(256)
def _names(tag: str, classes: str, id: str) -> Names:
    return frozenset([tag, *(f".{name}" for name in classes.split()), f"#{id}"])


def inline_display(declarations: str) -> str | None:
    found: list[str] = _DISPLAY.findall(declarations)
    return found[-1].lower() if found else None


class Styles:
    """Rules made of tags, classes, ids and descendants. Those under `@media` are passed over."""

    def __init__(self) -> None:
        self._rules: dict[str, list[_Rule]] = {}
        self._count = 0

    def add(self, css: str) -> None:
        depth, selectors, text = 0, "", ""
        for piece in _BRACE.split(_COMMENT.sub(" ", css)):
            if piece == "{":
                selectors = "" if depth else text.rpartition(";")[2]
                depth += 1
            elif piece == "}":
                if depth == 1 and (display := inline_display(text)):
                    for selector in selectors.split(","):
                        self._add_rule(selector, display)
                depth, selectors = max(depth - 1, 0), ""
            text = piece

    def display(self, names: Names, ancestors: Iterable[Names]) -> str | None:
        """`ancestors` starts with the parent."""
        rules = [rule for name in names & self._rules.keys() for rule in self._rules[name]]
        if not rules:
            return None
        lineage = list(ancestors)
        for rule in sorted(rules, key=lambda rule: (rule.rank, rule.order), reverse=True):
            above = iter(lineage)
            if rule.subject <= names and all(
                any(wanted <= each for each in above) for wanted in rule.ancestors
            ):
                return rule.display
        return None

    def _add_rule(self, selector: str, display: str) -> None:
        if not _SIMPLE_SELECTOR.fullmatch(selector):
            return
        steps = [frozenset(_NAME.findall(step)) for step in reversed(selector.split())]
        if not steps or not all(steps):
            return
        rules = self._rules.setdefault(min(steps[0]), [])
        if len(rules) < _MOST_RULES:
            self._count += 1
            rank = selector.count("#"), selector.count("."), len(steps)
            rules.append(_Rule(rank, self._count, display, steps[0], steps[1:]))
