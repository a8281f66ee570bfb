"""The public voice: it reads sentences, scripts them, and has the model say each piece."""

import os
import warnings
from collections.abc import Collection, Iterable, Iterator, Sequence

import numpy as np

from troncon.annotator import Annotator
from troncon.documents.document import Document
from troncon.documents.opening import Given, document_of
from troncon.documents.sentences import ReadSentence, read_sentences
from troncon.engines import Engine, Layout, Span, alphabets_of, token_fields
from troncon.errors import ArchiveError
from troncon.files.messages import Report
from troncon.formats.timings import CAPTION_CHARACTERS, Caption, Word
from troncon.prosody.settings import Settings
from troncon.prosody.voice import pairs
from troncon.sentences import Sentence, placed, sentence_of
from troncon.voices import script
from troncon.voices.early import early_analyses
from troncon.voices.models.finding import open_model
from troncon.voices.models.interface import Model, VoiceError
from troncon.voices.pausing import silence, with_silences
from troncon.voices.speech import Speech
from troncon.voices.symbols import Fitting

_LAYOUT, _HEADINGS = "layout", ("heading", "underlined")  # how a grammar marks those of plain text


class Voice:
    """A Piper or Kokoro voice, by its name on the Hugging Face Hub or by its path.

    With no `annotator`, it takes the grammar of its language. `speaker` chooses within a voice that
    has several, `rate` is a factor on speed, and `threads` limits the model's. `notify` hears of
    what cannot be said as asked. It can be shared between threads.
    """

    def __init__(
        self,
        voice: str | os.PathLike[str] | Model,
        annotator: Annotator | None = None,
        *,
        speaker: str | None = None,
        rate: float = 1.0,
        liaison: str = "standard",
        threads: int | None = None,
        notify: Report = warnings.warn,
    ) -> None:
        if annotator is not None and not isinstance(annotator, Annotator):
            raise TypeError(f"annotator must be an Annotator, not {type(annotator).__name__}")
        self._settings = Settings(liaison=liaison, rate=rate)
        self._model = voice if isinstance(voice, Model) else open_model(voice, speaker, threads)
        self.name, self.licence = self._model.name, self._model.licence
        self.language, self.sample_rate = self._model.language, self._model.sample_rate
        self._engine = (annotator or annotator_for(self._model))._engine
        self._alphabet = _shared_alphabet(self._model, self._engine)
        layout = Layout(alphabet=self._alphabet, liaison=liaison)
        self._fields = ["modality", *token_fields(self._engine, layout).values()]
        self._cues = [_LAYOUT] if _LAYOUT in self._engine.manifest.stages else []
        self._fitting = Fitting(self._model, notify)

    def __repr__(self) -> str:
        return f"Voice({self.name!r})"

    def stream(
        self, text: Given, *, lines: bool = False, input_format: str = "text"
    ) -> Iterator[Speech]:
        """Each piece of a text, or of its fragments, as soon as its sentence is settled."""
        early = not isinstance(text, str | bytes | os.PathLike)
        return self._say(self._read(document_of(text, input_format), lines, early))

    def speak(self, text: Given, *, lines: bool = False, input_format: str = "text") -> Speech:
        """All of `stream`, as one."""
        pieces = list(self.stream(text, lines=lines, input_format=input_format))
        samples = np.concatenate([silence(0, self.sample_rate), *(p.samples for p in pieces)])
        return Speech(samples, self.sample_rate, tuple(w for p in pieces for w in p.words))

    def _read(
        self, document: Document, lines: bool, early: bool, skip: Collection[str | None] = ()
    ) -> Iterator[ReadSentence]:
        analyse = early_analyses if early and not lines else None
        names = self._fields + self._cues
        for read in read_sentences(self._engine, document, names, lines, skip, analyse):
            layout = read.analysis.columns.pop() if self._cues else []
            is_heading = bool(layout) and layout[-1] in _HEADINGS
            yield read._replace(heading=True, ends_paragraph=True) if is_heading else read

    def _say(self, sentences: Iterable[ReadSentence]) -> Iterator[Speech]:
        """Times count from the start of the first sentence."""
        model, elapsed = self._model, 0
        for read in sentences:
            plain = sentence_of(read.analysis, self._alphabet)
            units = self._script(plain, read)
            first = units[0].token if units else len(plain.tokens)
            if opening_ms := sum(ms for token, ms in read.breaks if token < first):
                samples = silence(opening_ms, self.sample_rate)
                elapsed += samples.size
                yield Speech(samples, self.sample_rate, ())
            source = placed(plain, read.place, read.part)
            starts: dict[int, int] = {}  # by token, since a very long one spans several units
            for piece in script.pieces_of(units, model.most_symbols):
                sound = model.synthesize("".join(map(str, piece)), self._settings.rate)
                samples, spans = with_silences(sound, piece, self.sample_rate)
                times = [
                    (starts.setdefault(unit.token, self._ms(elapsed + a)), self._ms(elapsed + b))
                    for unit, (a, b) in zip(piece, spans, strict=True)
                ]
                elapsed += samples.size
                words = _words(source, piece, times)
                yield Speech(samples, self.sample_rate, words, _captions(piece, times))

    def _script(self, plain: Sentence, read: ReadSentence) -> list[script.Unit]:
        units = script.units_of(plain, lambda symbols: symbols.translate(self._fitting))
        last_ms = script.BOUNDARY_PAUSES["FT"]
        if read.ends_paragraph:
            last_ms = script.HEADING_PAUSE if read.heading else script.PARAGRAPH_PAUSE
        question = plain.modality == "interrogative"
        return script.with_pauses(units, dict(read.breaks), last_ms, self._settings.rate, question)

    def _ms(self, samples: int) -> int:
        return 1000 * samples // self.sample_rate


def annotator_for(
    model: Model, far: str | None = None, engine: str = "native", lexicon: str | None = None
) -> Annotator:
    """The grammar that is named after the model's language."""
    try:
        return Annotator(model.language, far=far, engine=engine, lexicon=lexicon)
    except ArchiveError as error:
        raise VoiceError(f"the voice {model.name} speaks {model.language}: {error}") from None


def _shared_alphabet(model: Model, engine: Engine) -> str:
    if "voice" in engine.manifest.fields:
        language = pairs(engine.constant("voice"))["language"].partition("-")[0]
        if language != model.language:
            raise VoiceError(
                f"the voice {model.name} speaks {model.language}, and the grammar "
                f"{engine.grammar} reads {language}: they must match"
            )
    offered = alphabets_of(engine)
    for alphabet in model.alphabets:
        if alphabet in offered:
            return alphabet
    raise VoiceError(
        f"the voice {model.name} takes the alphabet {model.alphabets[-1]}, "
        f"which the grammar {engine.grammar} lacks"
    )


def _words(
    source: Sentence, units: Sequence[script.Unit], times: Sequence[Span]
) -> tuple[Word, ...]:
    words = []
    for unit, when in zip(units, times, strict=True):
        if unit.text:
            token = source.tokens[unit.token]
            offsets = source.start + token.start, source.start + token.end
            words.append(Word(token.text, *offsets, *when, token.plain, source.part))
    return tuple(words)


def _captions(units: Sequence[script.Unit], times: Sequence[Span]) -> tuple[Caption, ...]:
    return tuple(
        Caption("".join(unit.text for unit in units[run]), times[run][0][0], times[run][-1][1])
        for run in script.cut(units, [len(unit.text) for unit in units], CAPTION_CHARACTERS)
    )
