"""SSML for an engine that has a melody of its own: only readings, and breaks where no mark is."""

from itertools import pairwise

from troncon.formats.ssml_markup import asked_breaks, controls, document, marked_tokens
from troncon.prosody.plan import Utterance
from troncon.prosody.settings import Speaker

_STRENGTHS = {"FI": "weak", "FM": "medium"}


def frame(speaker: Speaker) -> tuple[str, str]:
    return document(speaker, controls(speaker))


def sentence(utterance: Utterance, speaker: Speaker) -> str:
    tokens = utterance.sentence.tokens
    if not tokens:
        return ""
    pieces = marked_tokens(utterance, speaker)
    breaks = asked_breaks(utterance)
    for index, (token, following) in enumerate(pairwise(tokens)):
        if token.boundary in _STRENGTHS and "PUNCT" not in (token.upos, following.upos):
            breaks.setdefault(index, f'<break strength="{_STRENGTHS[token.boundary]}"/>')
    marked = "".join(piece + breaks.get(index, "") for index, piece in enumerate(["", *pieces], -1))
    return f"<s>{marked}</s>\n"
