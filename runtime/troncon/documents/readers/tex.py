"""The commonest TeX notation, as the signs that a grammar can read."""

import re
from collections.abc import Iterator
from html.entities import html5

from troncon.documents.readers.entities import Run
from troncon.documents.readers.notes import RAISED

# Most commands have the name of an HTML entity. These do not.
_SIGNS = {"cdot": "×", "neq": "≠", "infty": "∞", "sqrt": "√", "to": "→", "ldots": "…", "dots": "…"}
_LAYOUT = r"(?:begin|end)\{\w+\*?\}|text\w*|math\w+|operatorname|left|right|q?quad|boxed|\w+style"
_NOTATION = re.compile(
    r"\^(?P<power>\d|\{-?\d+\})|(?P<fraction>\\[dt]?frac)"
    rf"|(?P<silent>\\(?:{_LAYOUT})(?![a-zA-Z])|\\[,;:! \\]|[_&~]|\n[ \t>]*)"
    r"|\\(?P<command>[a-zA-Z]+|.)|(?P<brace>\}\{|[{}])"
)


def tex_runs(tex: str, start: int) -> Iterator[Run]:
    at = depth = 0
    fractions: list[int] = []  # the depth of each one that waits for its bar
    for found in _NOTATION.finditer(tex):
        yield tex[at : found.start()], start + at, None
        at, meant = found.end(), ""
        if found["power"]:
            meant = found["power"].strip("{}").translate(RAISED)
        elif found["fraction"]:
            fractions.append(depth + 1)
        elif found["silent"]:
            meant = " "
        elif name := found["command"]:
            meant = f" {_SIGNS.get(name) or html5.get(f'{name};', name)} "
        elif found["brace"] != "}{":
            depth += 1 if found["brace"] == "{" else -1
        elif fractions[-1:] == [depth]:
            fractions.pop()
            meant = "/"
        yield meant, start + found.start(), start + at
    yield tex[at:], start + at, None
