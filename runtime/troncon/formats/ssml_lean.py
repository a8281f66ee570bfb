"""SSML for an engine that has a melody of its own: only readings, and breaks where no mark is."""

from itertools import pairwise

from troncon.formats.ssml_markup import controls, document, marked_tokens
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
    for index, (token, following) in enumerate(pairwise(tokens)):
        if token.boundary in _STRENGTHS and "PUNCT" not in (token.upos, following.upos):
            pieces[index] += f'<break strength="{_STRENGTHS[token.boundary]}"/>'
    return f"<s>{''.join(pieces)}</s>\n"
