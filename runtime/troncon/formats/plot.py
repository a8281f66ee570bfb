"""A picture of the utterances, as SVG or PNG: their contours, or else their prosody trees."""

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


def _picture(utterances: Iterable[Utterance], speaker: Speaker, kind: str) -> bytes:
    rows: list[Row] = []
    for number, utterance in enumerate(utterances, 1):
        if speaker.voice:
            rows += plot_contour.rows(utterance, speaker.settings)
        else:
            rows += plot_tree.rows(utterance)
        if len(rows) > MOST_ROWS:
            raise InputError(f"a plot holds {MOST_ROWS} rows, and is full at sentence {number}")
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
