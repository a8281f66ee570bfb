"""The Python API."""

import os

from troncon.engines import Layout, Override, open_engine, token_fields
from troncon.engines.native import NativeEngine
from troncon.engines.streams import Renderer, analyses
from troncon.errors import Error
from troncon.sentences import Sentence, sentence_of
from troncon.tokens import Token

_Path = str | os.PathLike[str]
_PHONE_FORMATS = ("text", "jsonl")
_FORMATS = (*_PHONE_FORMATS, "conllu")
_Text = str | bytes | os.PathLike[str]


class Annotator:
    """Runs one grammar. It can be shared between threads, and pickled.

    `far` is an archive other than the installed one, `engine` is `native` or `pynini`, and
    `lexicon` is a user's table of words.
    """

    def __init__(
        self,
        grammar: str = "fr",
        *,
        far: _Path | None = None,
        engine: str = "native",
        lexicon: _Path | None = None,
    ) -> None:
        overrides: list[Override] = []
        if lexicon is not None:
            from troncon.user_lexicon import read_overrides

            overrides = read_overrides(lexicon, open_engine(grammar, far, engine))
        self.__setstate__((grammar, far and os.path.abspath(far), engine, overrides))

    def __getstate__(self) -> tuple[str, _Path | None, str, list[Override]]:
        return self._settings

    def __setstate__(self, settings: tuple[str, _Path | None, str, list[Override]]) -> None:
        self._settings = settings
        self._engine = open_engine(*settings)

    def __repr__(self) -> str:
        return f"Annotator({self.grammar!r})"

    @property
    def grammar(self) -> str:
        return self._engine.grammar

    def annotate(
        self, text: _Text, *, lines: bool = False, input_format: str = "text"
    ) -> list[Sentence]:
        """Tag and phrase a text. With `lines`, each line is one sentence.

        With another `input_format`, `text` may also be a document's bytes or its `pathlib.Path`.
        """
        return self._sentences(text, Layout(), lines, input_format)

    def phonemize(
        self,
        text: _Text,
        *,
        lines: bool = False,
        liaison: str = "standard",
        alphabet: str = "ipa",
        input_format: str = "text",
    ) -> list[Sentence]:
        """Like `annotate`, and each token also has `ipa` and `liaison`."""
        layout = Layout(alphabet=alphabet, liaison=liaison)
        return self._sentences(text, layout, lines, input_format)

    def render(
        self,
        text: _Text,
        format: str = "text",
        alphabet: str | None = None,
        *,
        lines: bool = False,
        liaison: str = "standard",
        input_format: str = "text",
    ) -> str:
        """The output of the command `annotate`, or with an `alphabet` of `phonemize`."""
        formats = _PHONE_FORMATS if alphabet else _FORMATS
        if format not in formats:
            raise Error(f"the format {format!r} is not one of {', '.join(formats)}")
        layout = Layout(format, alphabet, liaison)
        if input_format == "text":
            return Renderer(self._engine, layout, lines=lines).whole(_checked(text))
        from troncon.documents.opening import document_of
        from troncon.documents.rendering import render

        blocks = render(self._engine, document_of(text, input_format), layout, lines)
        return b"".join(blocks).decode(errors="surrogatepass")

    def _sentences(
        self, text: _Text, layout: Layout, lines: bool, input_format: str
    ) -> list[Sentence]:
        if input_format == "text" and isinstance(self._engine, NativeEngine):
            return self._engine.sentences(_checked(text), layout, lines, (Sentence, Token))
        names = ["modality", *token_fields(self._engine, layout).values()]
        if input_format == "text":
            found = analyses(self._engine, _checked(text), names, lines)
            return [sentence_of(analysis, layout.alphabet) for analysis in found]
        from troncon.documents.opening import document_of
        from troncon.documents.sentences import read_sentences

        read = read_sentences(self._engine, document_of(text, input_format), names, lines)
        return [each.sentence(layout.alphabet) for each in read]


def _checked(text: object) -> str:
    if not isinstance(text, str):
        raise TypeError(f"text must be a str, not {type(text).__name__}")
    return text
