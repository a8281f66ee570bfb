"""Give a model's sound the planned silences, and find its words in the result."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from troncon.engines import Span
from troncon.voices.models.interface import Samples, Sound
from troncon.voices.script import Unit

_FRAME_MS = 5  # also the length of a fade
_QUIET = 0.01  # of the sound's peak
_LEEWAY_FRAMES = 6  # how far a silence may lie from where the durations put it


def silence(ms: int, sample_rate: int) -> Samples:
    return np.zeros(ms * sample_rate // 1000, np.float32)


def with_silences(
    sound: Sound, units: Sequence[Unit], sample_rate: int
) -> tuple[Samples, list[Span]]:
    """The samples, from the first word to the end of the last pause, and each unit's among them."""
    frame = _FRAME_MS * sample_rate // 1000
    levels = np.maximum.reduceat(np.abs(sound.samples), np.arange(0, sound.samples.size, frame))
    levels[levels < _QUIET * levels.max()] = 0
    words, offset = [], 0
    for unit in units:
        first = offset + len(unit.before)
        words.append((int(sound.edges[first]), int(sound.edges[first + len(unit.symbols)])))
        offset += len(str(unit))
    # No silence reaches past the middle of a word.
    middles = [(start + end) // 2 // frame for start, end in words]
    audible = np.flatnonzero(levels).tolist() or [0, len(levels)]
    gaps = {-1: (0, min(max(audible[0] - 1, 0), middles[0]))}
    for number, ((_, end), (start, _)) in enumerate(pairwise(words)):
        if units[number].pause_ms or units[number].exact:
            expected = (end // frame - _LEEWAY_FRAMES, start // frame + _LEEWAY_FRAMES)
            gaps[number] = _quietest(levels, expected, (middles[number] + 1, middles[number + 1]))
    gaps[len(units) - 1] = (max(audible[-1] + 2, middles[-1] + 1), 0)

    parts: list[Samples] = []
    spans: list[Span] = []
    length = 0
    for (previous, (_, first)), (last, (end, resumed)) in pairwise(gaps.items()):
        stretch = _faded(sound.samples[first * frame : end * frame], frame)
        for span in words[previous + 1 : last + 1]:
            start, stop = (length + min(max(at - first * frame, 0), stretch.size) for at in span)
            spans.append((start, stop))
        own_ms = 0 if units[last].exact else (resumed - end) * _FRAME_MS
        parts += [stretch, silence(max(units[last].pause_ms, own_ms), sample_rate)]
        length += stretch.size + parts[-1].size
    return np.clip(np.concatenate(parts), -1, 1), spans


def _quietest(levels: NDArray[np.float32], expected: Span, bounds: Span) -> Span:
    """The longest silence that meets the expected frames, or else an empty one at the faintest."""
    low, high = bounds
    first, last = max(expected[0], low), min(expected[1], high)
    if first >= last:
        return high, high
    changes = np.diff(np.concatenate([[False], levels[low:high] == 0, [False]]))
    runs = (np.flatnonzero(changes) + low).reshape(-1, 2).tolist()
    if met := [(start, end) for start, end in runs if start < last and end > first]:
        start, end = max(met, key=lambda run: run[1] - run[0])
        return (start + 1, end - 1) if end - start > 1 else (start, start)  # room for the fades
    faintest = first + int(levels[first:last].argmin())
    return faintest, faintest


def _faded(samples: Samples, length: int) -> Samples:
    faded = samples.copy()
    if length := min(length, faded.size // 2):
        ramp = np.linspace(0, 1, length, dtype=np.float32)
        faded[:length] *= ramp
        faded[-length:] *= ramp[::-1]
    return faded
