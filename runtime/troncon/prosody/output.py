"""Choose a format's module, which is imported only when it is asked for."""

from collections.abc import Iterable, Iterator
from importlib import import_module
from types import ModuleType

from troncon.errors import Error
from troncon.prosody.plan import Utterance
from troncon.prosody.settings import Speaker

# These modules have `frame(speaker)`, the text at each end, and `sentence(utterance, speaker)`.
STREAMED = {"jsonl": "prosody_jsonl", "pho": "pho", "ssml": "ssml", "ssml-lean": "ssml_lean"}
# These follow word-level prosody where a grammar has it, and then need no syllables.
WORD_LEVEL = ("ssml", "ssml-lean", "wav")
# These have a function of the format's name, and need an extra.
WHOLE = {
    "textgrid": ("textgrid", "praat"),
    "svg": ("plot", "plot"),
    "png": ("plot", "plot"),
    "wav": ("wav", "speak"),
}


def streamed_format(name: str) -> ModuleType:
    return import_module(f"troncon.formats.{STREAMED[name]}")


def encode(name: str, utterances: Iterable[Utterance], speaker: Speaker) -> Iterator[bytes]:
    """The bytes of one file."""
    if name in STREAMED:
        writer = streamed_format(name)
        opening, closing = writer.frame(speaker)
        yield opening.encode()
        for utterance in utterances:
            yield writer.sentence(utterance, speaker).encode(errors="replace")
        yield closing.encode()
    elif name in WHOLE:
        module, extra = WHOLE[name]
        try:
            writer = import_module(f"troncon.formats.{module}")
        except ImportError as error:
            raise Error(f"{name} needs {error.name}: pip install 'troncon[{extra}]'") from None
        yield from getattr(writer, name)(utterances, speaker)
    else:
        raise Error(f"format is {name!r}: use {', '.join([*STREAMED, *WHOLE])}")
