"""What the Python API returns."""

from dataclasses import dataclass, field

from troncon.engines.interface import Analysis
from troncon.formats.text import chunk_line, phone_line, voice_line
from troncon.tokens import Token

_TOKEN_COLUMNS = 7  # from `spoken` to `liaison`


@dataclass(frozen=True, slots=True)
class Sentence:
    """`start` counts code points in the input. `alphabet` is None unless it has phones."""

    text: str
    start: int
    modality: str
    tokens: tuple[Token, ...]
    alphabet: str | None = None
    _spacing: tuple[str | None, ...] | None = field(default=None, repr=False)  # a voice's alphabet

    def __str__(self) -> str:
        """The sentence in the text format."""
        if self._spacing is not None:
            return voice_line(self.tokens, self._spacing)
        return phone_line(self.tokens, self.alphabet) if self.alphabet else chunk_line(self.tokens)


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
