"""SSML 1.1: the user's own text, marked with sentences, breaks, readings and melody."""

import math
import unicodedata
from collections.abc import Iterator, Sequence
from html import escape
from typing import TYPE_CHECKING

from troncon.formats.printable import xml_characters
from troncon.prosody import timeline
from troncon.prosody.plan import Utterance
from troncon.prosody.settings import NORMAL_PITCH, Speaker
from troncon.sentences import Sentence

if TYPE_CHECKING:
    from troncon.prosody.bachenko import ProsodicPhrase

NAMESPACE = "http://www.w3.org/2001/10/synthesis"
PHRASE_ACCENT_SEMITONES = {"H-": 2.0, "L-": -2.0}


def frame(speaker: Speaker) -> tuple[str, str]:
    settings = speaker.settings
    pitch = 12 * math.log2(settings.pitch / NORMAL_PITCH)
    controls = _controls(pitch, settings.range, settings.rate)
    opening = (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<speak version="1.1" xmlns="{NAMESPACE}" xml:lang="{escape(speaker.language)}">\n'
    )
    if controls:
        return f"{opening}<prosody{controls}>\n", "</prosody>\n</speak>\n"
    return opening, "</speak>\n"


def sentence(utterance: Utterance, speaker: Speaker) -> str:
    if not utterance.sentence.tokens:
        return ""
    pieces = _tokens(utterance.sentence, utterance._detail.homographs)
    if phrasing := utterance._detail.phrasing:
        marked = [_phrase(utterance.sentence, p, pieces, speaker) for p in phrasing.phrases]
    else:
        marked = list(_contours(utterance, pieces, speaker))
    return f"<s>{''.join(marked or pieces)}</s>\n"


def _text(text: str) -> str:
    return escape(xml_characters(text), quote=False)


def _attribute(text: str) -> str:
    return escape(xml_characters(text))


def _letters(text: str) -> str:
    """Without what an engine reads alike: case, ligatures and the kind of apostrophe or hyphen."""
    folded = unicodedata.normalize("NFKC", text).casefold().replace("œ", "oe").replace("æ", "ae")
    return "".join(char for char in folded if char.isalnum() and char != "ʼ")


def _tokens(sentence: Sentence, homographs: Sequence[str | None]) -> list[str]:
    """Each token with its markup, after the space that precedes it."""
    tokens = sentence.tokens
    pieces = [
        (" " if index and token.start > tokens[index - 1].end else "") + _text(token.text)
        for index, token in enumerate(tokens)
    ]
    # A silent symbol beside a number is said in it (`12,50 €`), so the engine must not read it.
    absorbed = {i for i, token in enumerate(tokens) if not token.spoken and token.upos != "PUNCT"}
    for index, token in enumerate(tokens):
        if token.spoken and _letters(token.spoken) != _letters(token.text):
            covered = [i for i in (index - 1, index, index + 1) if i == index or i in absorbed]
            content = [pieces[i] for i in covered]
            absorbed.difference_update(covered)
            pieces[covered[0] : covered[-1] + 1] = [""] * len(covered)
            pieces[index] = _element("sub", f' alias="{_attribute(token.spoken)}"', content)
        elif token.ipa and homographs[index]:
            attributes = f' alphabet="ipa" ph="{_attribute(token.ipa)}"'
            pieces[index] = _element("phoneme", attributes, [pieces[index]])
    return pieces


def _controls(semitones: float = 0.0, pitch_range: float = 1.0, rate: float = 1.0) -> str:
    """The attributes that differ from the default."""
    return (
        (f' pitch="{semitones:+.1f}st"' if round(semitones, 1) else "")
        + (f' range="{pitch_range - 1:+.0%}"' if round(pitch_range - 1, 2) else "")
        + (f' rate="{rate:.0%}"' if round(rate - 1, 2) else "")
    )


def _element(name: str, attributes: str, pieces: Sequence[str]) -> str:
    """Wrap the pieces, leaving a space before them outside. With no attributes, only join them."""
    content = "".join(pieces)
    if not attributes or not content:
        return content
    space = " " if content[0] == " " else ""
    return f"{space}<{name}{attributes}>{content.lstrip(' ')}</{name}>"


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
        contour = " ".join(f"({percent}%,{height:+.1f}st)" for percent, height in points.items())
        attributes = f' contour="{contour}"' if contour else ""
        yield _element("prosody", attributes, pieces[opening.tokens.start : stop])
        if pause:
            yield f'<break time="{pause}ms"/>'
        elif chunk.boundary == "FI":
            yield '<break strength="weak"/>'
        opening = None


def _phrase(
    sentence: Sentence, phrase: "ProsodicPhrase", pieces: Sequence[str], speaker: Speaker
) -> str:
    """Word-level prosody: a range on the phrase, and the accent and lengthening on its head."""
    first, last = phrase.head, phrase.head + 1
    # A tag inside a written word (`don't`, `left-hand`) would cut it in two for the engine.
    while first > phrase.start and not pieces[first].startswith(" "):
        first -= 1
    while last < phrase.end and not pieces[last].startswith(" ") and sentence.tokens[last].spoken:
        last += 1
    accent = _controls(PHRASE_ACCENT_SEMITONES[phrase.accent], rate=1 / phrase.lengthening)
    head = _element("prosody", accent, pieces[first:last])
    content = [*pieces[phrase.start : first], head, *pieces[last : phrase.end]]
    pause = round(phrase.pause_ms / speaker.settings.rate)
    marked = _element("prosody", _controls(phrase.pitch, phrase.pitch_range), content)
    return f'{marked}<break time="{pause}ms"/>' if pause else marked
