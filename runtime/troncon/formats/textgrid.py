"""A Praat TextGrid, on the time line of the audio that `speak` gives."""

import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from praatio.textgrid import IntervalTier, Textgrid

from troncon.formats.printable import one_line
from troncon.prosody import timeline
from troncon.prosody.plan import Utterance
from troncon.prosody.settings import Speaker
from troncon.prosody.timeline import Interval

SHORTEST_MS = 10  # Praat refuses a grid of no length.

TIERS: dict[str, Callable[[Utterance], Iterable[Interval]]] = {
    "phone": timeline.phones,
    "syllable": timeline.syllables,
    "word": lambda utterance: timeline.words(utterance).values(),
    "chunk": lambda utterance: (
        Interval(chunk.start_ms, chunk.end_ms, f"{chunk.label} #{chunk.boundary}")
        for chunk in timeline.chunks(utterance)
    ),
    "movement": timeline.movements,
}


def textgrid(utterances: Iterable[Utterance], speaker: Speaker) -> Iterator[bytes]:
    speaker.require_phones("textgrid")
    entries: dict[str, list[tuple[float, float, str]]] = {name: [] for name in TIERS}
    offset = 0
    for utterance in utterances:
        for name, intervals in TIERS.items():
            entries[name] += [
                (_seconds(offset + start), _seconds(offset + end), one_line(label))
                for start, end, label in intervals(utterance)
            ]
        offset += utterance.ms
    length = _seconds(max(offset, SHORTEST_MS))
    grid = Textgrid(0, length)
    for name, found in entries.items():
        grid.addTier(IntervalTier(name, found, 0, length))
    with tempfile.TemporaryDirectory() as folder:  # praatio writes only to a named file
        path = Path(folder, "prosody.TextGrid")
        grid.save(str(path), "long_textgrid", includeBlankSpaces=True)
        yield path.read_bytes()


def _seconds(ms: float) -> float:
    return round(ms / 1000, 5)
