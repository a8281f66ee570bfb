"""What the Python API returns."""

import re
from collections.abc import Sequence
from dataclasses import InitVar, dataclass, replace
from typing import NamedTuple

from troncon.engines.interface import Analysis, Span
from troncon.formats.text import chunk_line, phone_line, voice_line
from troncon.tokens import Token, unpickle

_TOKEN_COLUMNS = 7  # from `spoken` to `liaison`

Spacing = tuple[str | None, ...] | None


class _Spaced:
    """What parts the tokens in a voice's alphabet. It is no field, so `asdict` leaves it out."""

    __slots__ = ("_spacing",)
    _spacing: Spacing


@dataclass(frozen=True, slots=True)
class Sentence(_Spaced):
    """`start` counts code points in the input. `alphabet` is None unless it has phones."""

    text: str
    start: int
    modality: str
    tokens: tuple[Token, ...]
    alphabet: str | None = None
    plain: str | None = None  # as it is read, where markup makes that differ from `text`
    part: str | None = None  # the file of a book in which `start` counts
    _spacing: InitVar[Spacing] = None  # so that `replace` hands it on

    def __post_init__(self, _spacing: Spacing) -> None:
        object.__setattr__(self, "_spacing", _spacing)

    def __str__(self) -> str:
        """The sentence in the text format."""
        tokens = self.tokens if self.plain is None else _plain_tokens(self.tokens, self.plain)
        if self._spacing is not None:
            return voice_line(tokens, self._spacing)
        return phone_line(tokens, self.alphabet) if self.alphabet else chunk_line(tokens)


def _pickled(sentence: Sentence) -> list[object]:
    return [getattr(sentence, name) for name in sentence.__match_args__]


delattr(Sentence, "_spacing")  # The default would hide the slot.
Sentence.__getstate__ = _pickled  # type: ignore[method-assign, assignment]
Sentence.__setstate__ = unpickle  # type: ignore[attr-defined]


class Place(NamedTuple):
    """A sentence in its source: its offset, its text, and its tokens in that text."""

    start: int
    text: str
    spans: Sequence[Span]


def sentence_of(analysis: Analysis, alphabet: str | None) -> Sentence:
    """The columns are the modality, then those of `Token` in order, then any spacing."""
    start, text, spans, (modalities, *columns) = analysis
    spacing = tuple(columns.pop()) if len(columns) > _TOKEN_COLUMNS else None
    tokens = tuple(
        Token(text[begin:end], begin, end, *values)
        for (begin, end), *values in zip(spans, *columns, strict=True)
    )
    modality = modalities[-1] if modalities else None
    return Sentence(text, start, modality or "assertive", tokens, alphabet, _spacing=spacing)


def placed(sentence: Sentence, place: Place, part: str | None) -> Sentence:
    """Lead a sentence of a document's plain text back to the source."""
    start, text, spans = place
    if text == sentence.text:
        same = start == sentence.start and part is None
        return sentence if same else replace(sentence, start=start, part=part)
    tokens = tuple(
        replace(token, text=word, start=begin, end=end, plain=differing(token.text, word))
        for token, (begin, end) in zip(sentence.tokens, spans, strict=True)
        for word in [text[begin:end]]
    )
    plain = differing(sentence.text, text)
    return replace(sentence, text=text, start=start, tokens=tokens, plain=plain, part=part)


def differing(plain: str, source: str) -> str | None:
    """`plain`, unless it is the source but for line ends. It keeps only those in a broken word."""
    if plain == source or plain.replace("\n", " ") == source.replace("\n", " "):
        return None
    return re.sub("(?<![-\xad\u2010])\n", " ", plain)


def _plain_tokens(tokens: Sequence[Token], plain: str) -> list[Token]:
    found, end = [], 0
    for token in tokens:
        text = token.plain or token.text
        start = plain.find(text[0], end)
        end = start + len(text)
        found.append(replace(token, text=text, start=start, end=end))
    return found
