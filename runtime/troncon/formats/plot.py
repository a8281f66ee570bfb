"""A picture of the utterances, as SVG or PNG: their prosody trees and their contours."""

import io
import warnings
from collections.abc import Iterable, Iterator

import matplotlib
from matplotlib.figure import Figure

from troncon.errors import InputError
from troncon.formats import plot_contour, plot_tree
from troncon.formats.plot_style import MARGIN, STYLE, Row
from troncon.prosody.plan import Utterance
from troncon.prosody.settings import Speaker

MOST_ROWS = 40
DOTS_PER_INCH = 130
EMPTY_INCHES = 1.0


def svg(utterances: Iterable[Utterance], speaker: Speaker) -> Iterator[bytes]:
    yield _picture(utterances, speaker, "svg")


def png(utterances: Iterable[Utterance], speaker: Speaker) -> Iterator[bytes]:
    yield _picture(utterances, speaker, "png")


def _rows(utterances: Iterable[Utterance], speaker: Speaker) -> list[Row]:
    """Where the trees and the contours do not all fit, the trees are drawn alone."""
    rows: list[Row] = []
    trees: list[Row] = []
    for number, utterance in enumerate(utterances, 1):
        tree = list(plot_tree.rows(utterance))
        trees += tree
        rows += [*tree, *plot_contour.rows(utterance, speaker.settings)]
        if len(trees if speaker.by_phrases else rows) > MOST_ROWS:
            raise InputError(f"a plot holds {MOST_ROWS} rows, and is full at sentence {number}")
    return trees if len(rows) > MOST_ROWS else rows


def _picture(utterances: Iterable[Utterance], speaker: Speaker, kind: str) -> bytes:
    rows = _rows(utterances, speaker)
    width = max((row.width for row in rows), default=EMPTY_INCHES) + 2 * MARGIN
    height = sum(row.height for row in rows) or EMPTY_INCHES
    picture = io.BytesIO()
    with matplotlib.rc_context(STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        figure = Figure(figsize=(width, height))
        top = height
        for row in rows:
            top -= row.height
            place = (MARGIN / width, top / height, row.width / width, row.height / height)
            axes = figure.add_axes(place, xlim=(0, row.width), ylim=(0, row.height))
            axes.set_axis_off()
            row.draw(axes)
        undated = {"Date": None} if kind == "svg" else {}
        figure.savefig(picture, format=kind, dpi=DOTS_PER_INCH, metadata=undated)
    return picture.getvalue()
