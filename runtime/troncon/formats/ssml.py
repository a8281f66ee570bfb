"""SSML: the user's own text, marked with sentences, breaks, readings and melody."""

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from troncon.formats.ssml_markup import asked_breaks, controls, document, element, marked_tokens
from troncon.prosody import timeline
from troncon.prosody.plan import Utterance
from troncon.prosody.settings import Speaker

if TYPE_CHECKING:
    from troncon.prosody.bachenko import ProsodicPhrase

PHRASE_ACCENT_SEMITONES = {"H-": 2.0, "L-": -2.0}
MOST_POINTS = 24  # in a contour: espeak-ng reads a tag of over 500 characters aloud


def frame(speaker: Speaker) -> tuple[str, str]:
    # In some engines an inner pitch or rate replaces the outer one, so phrases carry their own.
    return document(speaker, "" if speaker.by_phrases else controls(speaker))


def sentence(utterance: Utterance, speaker: Speaker) -> str:
    if not utterance.sentence.tokens:
        return ""
    pieces = marked_tokens(utterance, speaker)
    if phrasing := utterance._detail.phrasing:
        marked = [_phrase(phrase, pieces, speaker) for phrase in phrasing.phrases]
    else:
        marked = list(_contours(utterance, pieces, speaker))
    return f"<s>{asked_breaks(utterance).get(-1, '')}{''.join(marked or pieces)}</s>\n"


def _contours(utterance: Utterance, pieces: Sequence[str], speaker: Speaker) -> Iterator[str]:
    """An element per chunk. Engines drop a liaison across a tag, so linked chunks share one."""
    tokens, settings = utterance.sentence.tokens, speaker.settings
    pauses = {s.end_ms: s.pause_ms for s in utterance.syllables if s.pause_ms}
    targets, upcoming = utterance._detail.targets, 0
    opening = None
    for chunk in timeline.chunks(utterance):
        opening, stop = opening or chunk, chunk.tokens.stop
        pause = pauses.get(int(chunk.end_ms))
        glued = stop < len(tokens) and not pieces[stop].startswith(" ")
        if not pause and (tokens[stop - 1].liaison or glued):
            continue
        points = {}
        while upcoming < len(targets) and targets[upcoming].ms <= chunk.end_ms:
            ms, hertz, _ = targets[upcoming]
            percent = round(100 * (ms - opening.start_ms) / (chunk.end_ms - opening.start_ms))
            points[percent] = 12 * math.log2(hertz / settings.pitch)
            upcoming += 1
        contour = " ".join(f"({at}%,{height:+.1f}st)" for at, height in _thinned([*points.items()]))
        attributes = f' contour="{contour}"' if contour else ""
        yield element("prosody", attributes, pieces[opening.tokens.start : stop])
        if pause:
            yield f'<break time="{pause}ms"/>'
        elif chunk.boundary == "FI":
            yield '<break strength="weak"/>'
        opening = None


def _thinned(points: list[tuple[int, float]]) -> list[tuple[int, float]]:
    """Drop the points that lie nearest to the line between their neighbours."""

    def departure(index: int) -> float:
        (start, first), (at, height), (end, last) = points[index - 1 : index + 2]
        return abs(first + (last - first) * (at - start) / (end - start) - height)

    while len(points) > MOST_POINTS:
        del points[min(range(1, len(points) - 1), key=departure)]
    return points


def _phrase(phrase: "ProsodicPhrase", pieces: Sequence[str], speaker: Speaker) -> str:
    """Word-level prosody: a range on the phrase, and the accent and lengthening on its head."""
    first, last = phrase.head, phrase.head + 1
    # A tag inside a written word (`don't`, `left-hand`, `end.`) would cut it in two for the engine.
    while first > phrase.start and not pieces[first].startswith(" "):
        first -= 1
    while last < phrase.end and not pieces[last].startswith(" "):
        last += 1
    level = controls(speaker, phrase.pitch, phrase.pitch_range)
    height = phrase.pitch + PHRASE_ACCENT_SEMITONES[phrase.accent]
    accent = controls(speaker, height, phrase.pitch_range, 1 / phrase.lengthening)
    marked = (
        element("prosody", level, pieces[phrase.start : first])
        + element("prosody", accent, pieces[first:last])
        + element("prosody", level, pieces[last : phrase.end])
    )
    pause = round(phrase.pause_ms / speaker.settings.rate)
    return f'{marked}<break time="{pause}ms"/>' if pause else marked
