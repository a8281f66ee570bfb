"""What the full and the lean SSML share: the frame, and the tokens with their readings."""

import math
import textwrap
import unicodedata
from collections.abc import Sequence
from html import escape

from troncon.formats.printable import xml_characters
from troncon.prosody.plan import Utterance
from troncon.prosody.settings import NORMAL_PITCH, Speaker

NAMESPACE = "http://www.w3.org/2001/10/synthesis"
LONGEST_ALIAS = 200  # espeak-ng reads a tag of over 500 characters aloud


def document(speaker: Speaker, attributes: str) -> tuple[str, str]:
    """What comes before and after the sentences. `attributes` are for a `prosody` round them."""
    voice = speaker.settings.ssml_voice
    version = "1.0" if voice else "1.1"  # Azure, which needs a voice, knows only 1.0
    language = _attribute(speaker.language)
    elements = {"speak": f' version="{version}" xmlns="{NAMESPACE}" xml:lang="{language}"'}
    if voice:
        elements["voice"] = f' name="{_attribute(voice)}"'
    if attributes:
        elements["prosody"] = attributes
    opening = "".join(f"<{name}{each}>\n" for name, each in elements.items())
    closing = "".join(f"</{name}>\n" for name in reversed(elements))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{opening}', closing


def controls(
    speaker: Speaker, semitones: float = 0.0, pitch_range: float = 1.0, rate: float = 1.0
) -> str:
    """The user's controls with these changes, as the attributes that differ from the default."""
    settings = speaker.settings
    semitones = semitones * settings.range + 12 * math.log2(settings.pitch / NORMAL_PITCH)
    pitch_range *= settings.range
    rate *= settings.rate
    speed = f"{rate:.2f}" if settings.ssml_voice else f"{rate:.0%}"  # in 1.0, 120% adds 120 %
    return (
        (f' pitch="{semitones:+.1f}st"' if round(semitones, 1) else "")
        + (f' range="{pitch_range - 1:+.0%}"' if round(pitch_range - 1, 2) else "")
        + (f' rate="{speed}"' if round(rate - 1, 2) else "")
    )


def element(name: str, attributes: str, pieces: Sequence[str]) -> str:
    """Wrap the pieces, leaving a space before them outside. With no attributes, only join them."""
    content = "".join(pieces)
    if not attributes or not content:
        return content
    space = " " if content[0] == " " else ""
    return f"{space}<{name}{attributes}>{content.lstrip(' ')}</{name}>"


def marked_tokens(utterance: Utterance, speaker: Speaker) -> list[str]:
    """Each token with its markup, after the space that precedes it."""
    tokens, homographs = utterance.sentence.tokens, utterance._detail.homographs
    pieces = [
        (" " if index and token.start > tokens[index - 1].end else "") + _text(token.text)
        for index, token in enumerate(tokens)
    ]
    # A silent symbol beside a number is said in it (`12,50 €`), so the engine must not read it.
    absorbed = {i for i, token in enumerate(tokens) if not token.spoken and token.upos != "PUNCT"}
    given = dict(utterance._detail.given)
    for index, token in enumerate(tokens):
        if token.ipa and given.get(index) == "phones":
            pieces[index] = _phoneme(token.ipa, pieces[index])
        elif token.spoken and (index in given or _letters(token.spoken) != _letters(token.text)):
            covered = [i for i in (index - 1, index, index + 1) if i == index or i in absorbed]
            content = [pieces[i] for i in covered]
            absorbed.difference_update(covered)
            pieces[covered[0] : covered[-1] + 1] = [""] * len(covered)
            pieces[index] = _substitution(token.spoken, content)
        elif token.ipa and homographs and homographs[index]:
            pieces[index] = _phoneme(token.ipa, pieces[index])
    if speaker.language.startswith("en"):
        _end_lines_at_bare_stops(pieces)
    return pieces


def asked_breaks(utterance: Utterance) -> dict[int, str]:
    """The document's own breaks, by the token before each. Token -1 is the start of the text."""
    return {token: f'<break time="{ms}ms"/>' for token, ms in utterance._detail.breaks if ms}


def _phoneme(ipa: str, piece: str) -> str:
    return element("phoneme", f' alphabet="ipa" ph="{_attribute(ipa)}"', [piece])


def _substitution(spoken: str, content: Sequence[str]) -> str:
    first, *rest = textwrap.wrap(spoken, LONGEST_ALIAS) if spoken[LONGEST_ALIAS:] else [spoken]
    overflow = "".join(f'<sub alias="{_attribute(each)}"></sub>' for each in rest)
    return element("sub", f' alias="{_attribute(first)}"', content) + overflow


def _end_lines_at_bare_stops(pieces: list[str]) -> None:
    """espeak-ng's English says "dot" for a stop that follows no letter, unless it ends a line."""
    for index, piece in enumerate(pieces):
        if piece.strip() == "." and not (index and (pieces[index - 1] + piece)[-2:-1].isalpha()):
            pieces[index] += "\n"


def _text(text: str) -> str:
    return escape(xml_characters(text), quote=False)


def _attribute(text: str) -> str:
    """An apostrophe stays as it is: espeak-ng spells out the entities of an attribute."""
    return _text(text).replace('"', "&quot;")


def _letters(text: str) -> str:
    """Without what an engine reads alike: case, ligatures and the kind of apostrophe or hyphen."""
    folded = unicodedata.normalize("NFKC", text).casefold().replace("œ", "oe").replace("æ", "ae")
    return "".join(char for char in folded if char.isalnum() and char != "ʼ")
