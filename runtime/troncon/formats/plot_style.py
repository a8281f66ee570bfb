"""What the two kinds of plot share. They draw in inches, from a row's lower left corner."""

from collections.abc import Callable
from typing import Any, NamedTuple

from matplotlib.axes import Axes

from troncon.formats.printable import one_line

MARGIN = 0.25
WIDEST = 12.0
INCHES_PER_LETTER = 0.074
INK, FAINT, RULE, PAPER = "#1f2933", "#6b7785", "#c5ccd3", "#f3f5f7"
RISE, FALL, REGISTER, ACCENTED = "#d1495b", "#20639b", "#e9f1f7", "#fbe3e0"
STYLE: dict[Any, Any] = {
    "font.family": ["DejaVu Sans", "sans-serif"],
    "font.size": 9,
    "text.color": INK,
    "text.usetex": False,
    "text.parse_math": False,  # `$` in the user's text is a dollar sign
    "figure.facecolor": "white",
    "svg.fonttype": "none",
    "svg.hashsalt": "troncon",
}


class Row(NamedTuple):
    width: float
    height: float
    draw: Callable[[Axes], None]


def write(axes: Axes, x: float, y: float, text: str, **style: Any) -> None:
    axes.text(x, y, one_line(text), **{"ha": "center", "va": "center_baseline", **style})


def line(
    axes: Axes, xs: list[float], ys: list[float], colour: str, width: float, **style: Any
) -> None:
    axes.plot(xs, ys, color=colour, linewidth=width, clip_on=False, **style)


def fitted(text: str, inches: float) -> tuple[str, float]:
    """The text and a font size that fit a box: smaller if need be, and then shortened."""
    normal, smallest = STYLE["font.size"], 6.0
    room = inches / INCHES_PER_LETTER
    text = one_line(text, max(2, int(room * normal / smallest)))
    return text, max(smallest, min(normal, normal * room / max(len(text), 1)))
