"""Draw a contour between its two lines, over its syllables and chunks."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from troncon.formats import plot_style as style
from troncon.formats.plot_style import Row, fitted, line, write
from troncon.prosody import timeline
from troncon.prosody.plan import Syllable, Utterance
from troncon.prosody.settings import Settings

INCHES_PER_SECOND = 2.5
LEFT = 0.65  # for the scale and the tiers' names
# The lower edge of each part of a row, and the row's top.
TIME, CHUNKS, SYLLABLES, ACCENTS, CONTOUR, BOUNDARIES, TOP = 0.1, 0.35, 0.67, 0.99, 1.25, 3.3, 3.6
HEADROOM = 0.13  # for the labels, as a share of the contour's height
LEAST_RATIO = 1.4  # of the highest frequency shown to the lowest
TICKS_HZ = (*range(40, 160, 10), *range(160, 300, 20), *range(300, 1000, 50))
BETWEEN_TICKS = 0.22


@dataclass(frozen=True)
class Window:
    """The time and the frequencies that one row shows."""

    start_ms: float
    end_ms: float
    inches_per_ms: float
    lowest_hz: float
    highest_hz: float

    def x(self, ms: float) -> float:
        return (
            LEFT + (min(max(ms, self.start_ms), self.end_ms) - self.start_ms) * self.inches_per_ms
        )

    def y(self, hertz: float) -> float:
        share = math.log(hertz / self.lowest_hz) / math.log(self.highest_hz / self.lowest_hz)
        return CONTOUR + share * (BOUNDARIES - CONTOUR)

    def shows(self, start_ms: float, end_ms: float) -> bool:
        return start_ms < self.end_ms and end_ms > self.start_ms

    def segment(
        self, start_ms: float, end_ms: float, hertz: Sequence[float]
    ) -> tuple[list[float], list[float]]:
        """The visible part of a straight line."""
        visible = max(start_ms, self.start_ms), min(end_ms, self.end_ms)
        ys = np.interp(visible, (start_ms, end_ms), [self.y(each) for each in hertz])
        return [self.x(ms) for ms in visible], list(ys)


def rows(utterance: Utterance, settings: Settings) -> Iterator[Row]:
    """A long sentence takes several rows, each of which ends with a chunk if it can."""
    detail, syllables = utterance._detail, utterance.syllables
    hertz = [t.hz for t in detail.targets] + [hz for b in detail.bands for hz in b.lower + b.upper]
    scale = INCHES_PER_SECOND * min(settings.rate, 2.0) / 1000
    ends = {chunk.end_ms for chunk in timeline.chunks(utterance)}
    margin = max(max(hertz, default=1) / min(hertz, default=1), LEAST_RATIO) ** HEADROOM
    first = 0
    while first < len(syllables):
        start, last = syllables[first].start_ms, first
        limit = start + (style.WIDEST - LEFT) / scale
        while last + 1 < len(syllables) and syllables[last + 1].end_ms <= limit:
            last += 1
        last = next((i for i in range(last, first, -1) if syllables[i].end_ms in ends), last)
        end = syllables[last].end_ms
        window = Window(start, end, scale, min(hertz) / margin, max(hertz) * margin)
        yield Row(
            window.x(end), TOP, partial(_draw, utterance, syllables[first : last + 1], window)
        )
        first = last + 1


def _draw(utterance: Utterance, syllables: Sequence[Syllable], window: Window, axes: Axes) -> None:
    _scales(axes, window)
    _register(axes, utterance, window)
    _contour(axes, utterance, window)
    (_tones if utterance._detail.phrasing else _movements)(axes, utterance, window)
    _syllables(axes, syllables, window)
    _chunks(axes, utterance, window)


def _ticks(window: Window) -> list[int]:
    ticks: list[int] = []
    for hertz in TICKS_HZ:
        clear = not ticks or window.y(hertz) - window.y(ticks[-1]) >= BETWEEN_TICKS
        if clear and window.lowest_hz <= hertz <= window.highest_hz:
            ticks.append(hertz)
    return ticks


def _scales(axes: Axes, window: Window) -> None:
    small = {"color": style.FAINT, "size": 7.5}
    for hertz in _ticks(window):
        line(axes, [LEFT - 0.04, LEFT], [window.y(hertz)] * 2, style.FAINT, 0.6)
        write(axes, LEFT - 0.08, window.y(hertz), str(hertz), ha="right", **small)
    line(axes, [LEFT, LEFT], [ACCENTS, BOUNDARIES], style.RULE, 0.8)
    names = {"Hz": BOUNDARIES + 0.1, "accent": ACCENTS + 0.1, "syllable": SYLLABLES + 0.16}
    for name, y in {**names, "chunk": CHUNKS + 0.16}.items():
        write(axes, LEFT - 0.08, y, name, ha="right", **small)
    for ms in range(500 * math.ceil(window.start_ms / 500), int(window.end_ms), 500):
        line(axes, [window.x(ms)] * 2, [CHUNKS - 0.04, CHUNKS], style.FAINT, 0.6)
        write(axes, window.x(ms), TIME + 0.11, f"{ms / 1000:g} s", **small)


def _register(axes: Axes, utterance: Utterance, window: Window) -> None:
    for band in utterance._detail.bands:
        if window.shows(band.start_ms, band.end_ms):
            xs, lower = window.segment(band.start_ms, band.end_ms, band.lower)
            _, upper = window.segment(band.start_ms, band.end_ms, band.upper)
            axes.fill_between(xs, lower, upper, color=style.REGISTER, linewidth=0, zorder=0)
            for ys in (lower, upper):
                line(axes, xs, ys, style.FAINT, 0.7, linestyle=(0, (5, 3)))


def _colour(label: str) -> str:
    if label.startswith(("R", "H", "!H")) or label in ("high", "focus"):
        return style.RISE
    return style.FALL if label.startswith(("F", "L")) or label == "low" else style.FAINT


def _contour(axes: Axes, utterance: Utterance, window: Window) -> None:
    silences = {syllable.end_ms for syllable in utterance.syllables if syllable.pause_ms}
    for before, after in pairwise(utterance._detail.targets):
        if window.shows(before.ms, after.ms) and before.ms not in silences:
            xs, ys = window.segment(before.ms, after.ms, (before.hz, after.hz))
            line(axes, xs, ys, _colour(after.label), 2.2, solid_capstyle="round", zorder=3)


def _movements(axes: Axes, utterance: Utterance, window: Window) -> None:
    """Name a rise above its peak, and a fall or a plateau under its middle."""
    times = [target.ms for target in utterance._detail.targets]
    heights = [window.y(target.hz) for target in utterance._detail.targets]
    for start, end, label in timeline.movements(utterance):
        if not window.shows(start, end):
            continue
        visible = np.linspace(max(start, window.start_ms), min(end, window.end_ms), 21)
        ys = np.interp(visible, times, heights)
        if label == "R5":  # its peak is halfway up the next rise
            x, y = window.x(visible[10]) + 0.15, ys[10] - 0.06
        elif _colour(label) == style.RISE:
            clear_of_boundary = window.x(end) - style.INCHES_PER_LETTER * (len(label) + 1) / 2
            x, y = min(window.x(visible[ys.argmax()]), clear_of_boundary), ys.max() + 0.12
        elif label == "F":
            x, y = window.x(visible[10]) + 0.09, ys[10] + 0.08
        else:
            x, y = window.x(visible[14]) - 0.06, ys[14] - 0.14
        write(axes, x, y, label, color=_colour(label), weight="bold", size=8.5, zorder=4)


def _tones(axes: Axes, utterance: Utterance, window: Window) -> None:
    """Name a high tone above its target, and a low one under it. A crowded name moves out."""
    last = (-math.inf, 0.0)
    for ms, hertz, label in utterance._detail.targets:
        if label and window.start_ms < ms <= window.end_ms:
            step = 0.13 if _colour(label) == style.RISE else -0.13
            x, y = window.x(ms) - (0.1 if label[-1] in "-%" else 0), window.y(hertz) + step
            if x - last[0] < 0.26 and abs(y - last[1]) < 0.13:
                y = last[1] + step
            write(axes, x, y, label, color=_colour(label), weight="bold", size=8, zorder=4)
            last = x, y


def _box(axes: Axes, left: float, right: float, bottom: float, top: float, fill: str) -> None:
    box = Rectangle((left, bottom), right - left, top - bottom, clip_on=False, linewidth=0.6)
    box.set(facecolor=fill, edgecolor=style.RULE)
    axes.add_patch(box)


def _syllables(axes: Axes, syllables: Sequence[Syllable], window: Window) -> None:
    for syllable in syllables:
        left, right = window.x(syllable.start_ms), window.x(syllable.end_ms)
        _box(axes, left, right, SYLLABLES, ACCENTS, style.ACCENTED if syllable.accent else "white")
        write(axes, (left + right) / 2, (SYLLABLES + ACCENTS) / 2, syllable.ipa)
        if syllable.accent:
            write(
                axes, (left + right) / 2, ACCENTS + 0.1, syllable.accent, size=7, color=style.RISE
            )
        if syllable.pause_ms and syllable.end_ms < window.end_ms:
            middle = window.x(syllable.end_ms + syllable.pause_ms / 2)
            write(axes, middle, SYLLABLES, f"{syllable.pause_ms} ms", size=7, color=style.FAINT)


def _chunks(axes: Axes, utterance: Utterance, window: Window) -> None:
    for chunk in timeline.chunks(utterance):
        if not window.shows(chunk.start_ms, chunk.end_ms):
            continue
        left, right = window.x(chunk.start_ms), window.x(chunk.end_ms)
        _box(axes, left, right, CHUNKS, SYLLABLES, style.PAPER)
        text, size = fitted(chunk.label, right - left)
        write(axes, (left + right) / 2, (CHUNKS + SYLLABLES) / 2, text, size=size)
        if chunk.end_ms <= window.end_ms:
            minor = chunk.boundary == "fm"
            colour, width = (style.RULE, 0.8) if minor else (style.FAINT, 1.0)
            line(axes, [right, right], [ACCENTS, BOUNDARIES], colour, width, zorder=1)
            write(axes, right, BOUNDARIES + 0.1, f"#{chunk.boundary}", size=8)
