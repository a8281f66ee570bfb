"""Draw word-level prosody: a sentence's phrases, under its prosody tree if it has one."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import accumulate
from typing import TYPE_CHECKING

from matplotlib.axes import Axes

from troncon.errors import InputError
from troncon.formats import plot_style as style
from troncon.formats.plot_style import Row, line, write
from troncon.formats.printable import one_line
from troncon.prosody.plan import Utterance

if TYPE_CHECKING:
    from troncon.prosody.bachenko import Node, Phrasing

# Heights in a row.
REALISATION, WORDS, LEAVES, STOREY = 0.3, 0.62, 0.95, 0.36
SPACE, LONGEST_WORD, MOST_TOKENS = 0.16, 30, 120


def rows(utterance: Utterance) -> Iterator[Row]:
    phrasing, tokens = utterance._detail.phrasing, utterance.sentence.tokens
    if not phrasing or not tokens:
        return
    if len(tokens) > MOST_TOKENS:
        raise InputError(f"a plot holds a sentence of {MOST_TOKENS} tokens, not {len(tokens)}")
    words = [one_line(token.text, LONGEST_WORD) for token in tokens]
    widths = [len(word) * style.INCHES_PER_LETTER * 1.15 + SPACE for word in words]
    edges = list(accumulate(widths, initial=0.0))
    height = LEAVES + STOREY * _storeys(phrasing.tree) + 0.35
    yield Row(edges[-1], height, partial(_draw, phrasing, words, edges))


def _storeys(node: "Node | None") -> int:
    return 1 + max(map(_storeys, node.children)) if node and node.children else 0


def _draw(phrasing: "Phrasing", words: Sequence[str], edges: Sequence[float], axes: Axes) -> None:
    heads = {phrase.head for phrase in phrasing.phrases}
    for index, word in enumerate(words):
        colour = style.RISE if index in heads else style.INK
        write(axes, (edges[index] + edges[index + 1]) / 2, WORDS, word, size=10, color=colour)
    for phrase in phrasing.phrases:
        left, right = edges[phrase.start] + 0.04, edges[phrase.end] - 0.04
        line(axes, [left, right], [WORDS - 0.16] * 2, style.RULE, 2.5, solid_capstyle="butt")
        realised = phrase.accent + (f", {phrase.pause_ms} ms" if phrase.pause_ms else "")
        write(axes, right, REALISATION, realised, ha="right", size=7.5, color=style.FAINT)
    if phrasing.tree:
        _node(axes, phrasing.tree, edges)


def _node(axes: Axes, node: "Node", edges: Sequence[float]) -> tuple[float, float]:
    """Draw a subtree, and give the place of its root."""
    blank = {"facecolor": "white", "linewidth": 0, "pad": 1.5}
    if not node.children:
        left, right = edges[node.start] + 0.04, edges[node.end] - 0.04
        line(axes, [left, right], [WORDS + 0.17] * 2, style.FAINT, 0.7)
        write(axes, (left + right) / 2, LEAVES, node.label, size=8, color=style.FAINT, bbox=blank)
        return (left + right) / 2, LEAVES
    (left, left_y), (right, right_y) = (_node(axes, child, edges) for child in node.children)
    x, y = edges[node.children[0].end], max(left_y, right_y) + STOREY
    line(axes, [left, left, right, right], [left_y, y, y, right_y], style.FAINT, 0.9)
    write(axes, x, y, f"Φ-{node.index}", weight="bold", color=style.FALL, bbox=blank)
    return x, y
