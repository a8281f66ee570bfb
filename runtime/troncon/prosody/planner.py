"""From text to utterances: read the archive's tiers, then phrase, compose and perform."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, pairwise

from troncon.annotator import Annotator
from troncon.documents.directions import Break
from troncon.documents.document import Document
from troncon.documents.opening import Given, document_of
from troncon.documents.sentences import ReadSentence, read_sentences
from troncon.engines import Analysis, Column, Layout, token_fields
from troncon.errors import ArchiveError
from troncon.prosody import limsi, stress
from troncon.prosody.breaks import kept_boundaries, opening_silence, paused_phrases, paused_score
from troncon.prosody.contour import perform
from troncon.prosody.fipsvox import grouping, melody
from troncon.prosody.output import WORD_LEVEL, encode
from troncon.prosody.plan import Detail, Utterance
from troncon.prosody.settings import NORMAL_PITCH, Settings, Speaker
from troncon.prosody.skeleton import Cues, Skeleton, syllabify
from troncon.prosody.stress_voice import StressVoice
from troncon.prosody.voice import Voice, pairs
from troncon.sentences import Sentence, placed, sentence_of


class Planner:
    """Decides how to say text. It can be shared between threads, and pickled.

    `melody` is `limsi` or `fipsvox`, and `phrasing` is `grammar`, `fipsvox` or `bachenko`. `rate`
    is a factor on speed, `pitch` the middle of the voice in Hz, and `range` a factor on intervals.
    `ssml_voice` names the voice in SSML.
    """

    def __init__(
        self,
        annotator: Annotator,
        *,
        melody: str = "limsi",
        phrasing: str = "grammar",
        liaison: str = "standard",
        rate: float = 1.0,
        pitch: float = NORMAL_PITCH,
        range: float = 1.0,
        ssml_voice: str | None = None,
    ) -> None:
        if not isinstance(annotator, Annotator):
            raise TypeError(f"annotator must be an Annotator, not {type(annotator).__name__}")
        settings = Settings(melody, phrasing, liaison, rate, pitch, range, ssml_voice)
        self.__setstate__((annotator, settings))

    def __getstate__(self) -> tuple[Annotator, Settings]:
        return self._annotator, self._speaker.settings

    def __setstate__(self, state: tuple[Annotator, Settings]) -> None:
        self._annotator, settings = state
        engine = self._annotator._engine
        known = engine.manifest.fields
        self._require(["voice"], "prosody")
        names = pairs(engine.constant("voice"))
        voice = None
        if "voice.phones" in known:
            voice = Voice(engine.constant("voice.phones"), engine.constant("voice.estimates"))
        stress_voice = StressVoice(engine.constant) if "voice.segments" in known else None
        self._speaker = Speaker(
            engine.grammar, names["language"], names["espeak"], settings, voice, stress_voice
        )
        alphabet = "ipa" if voice or stress_voice else None
        self._layout = Layout(alphabet=alphabet, liaison=settings.liaison)
        self._own = ["modality", *token_fields(engine, self._layout).values()]
        self._cues: list[str] = []
        if settings.phrasing == "bachenko":
            from troncon.prosody.bachenko import FIELDS

            self._cues = self._require(FIELDS, "the phrasing bachenko")
        elif voice:
            syllables = f"syllables.{settings.liaison}"
            self._cues = self._require([syllables, "weight", "homograph"], "prosody")
            if "fipsvox" in (settings.phrasing, settings.melody):
                self._cues += self._require(["emphasis", "junction"], "fipsvox")
        elif "fipsvox" in (settings.phrasing, settings.melody):
            lack = (
                "word stress, which fipsvox lacks" if alphabet else "no phones, which fipsvox needs"
            )
            raise ArchiveError(f"the grammar {engine.grammar} has {lack}")
        else:
            from troncon.prosody.bachenko import FIELDS

            self._cues = list(FIELDS) if known.keys() >= set(FIELDS) else []
        if stress_voice:
            self._cues += self._require(stress.FIELDS, "prosody")

    def _require(self, names: Iterable[str], purpose: str) -> list[str]:
        engine = self._annotator._engine
        if missing := [name for name in names if name not in engine.manifest.fields]:
            raise ArchiveError(
                f"{purpose} does not work with the grammar {engine.grammar}, "
                f"which has no field {missing[0]}"
            )
        return list(names)

    def plan(
        self, text: Given, *, lines: bool = False, input_format: str = "text"
    ) -> Iterator[Utterance]:
        """Each sentence of a text, or of its fragments, as soon as it is settled."""
        return self._utterances(self._read(document_of(text, input_format), lines))

    def render(
        self, text: Given, format: str, *, lines: bool = False, input_format: str = "text"
    ) -> bytes:
        """A whole file: jsonl, pho, ssml, ssml-lean, textgrid, svg, png or wav."""
        utterances = self._utterances(self._read(document_of(text, input_format), lines), format)
        return b"".join(encode(format, utterances, self._speaker))

    def _read(self, document: Document, lines: bool) -> Iterator[ReadSentence]:
        return read_sentences(self._annotator._engine, document, self._own + self._cues, lines)

    def _utterances(
        self, sentences: Iterable[ReadSentence], format: str = "jsonl"
    ) -> Iterator[Utterance]:
        """Only JSON Lines has offsets. The other formats show a document's plain text."""
        for read in sentences:
            utterance = self._utterance(read.analysis, read.breaks, format in WORD_LEVEL)
            if read.breaks or read.given:
                detail = replace(utterance._detail, breaks=read.breaks, given=read.given)
                utterance = replace(utterance, _detail=detail)
            if format == "jsonl":
                sentence = placed(utterance.sentence, read.place, read.part)
                utterance = Utterance(sentence, utterance.syllables, utterance._detail)
            yield utterance

    def _utterance(
        self, analysis: Analysis, breaks: Sequence[Break] = (), word_level: bool = False
    ) -> Utterance:
        columns = dict(zip(self._own + self._cues, analysis.columns, strict=True))
        voice, settings = self._speaker.voice, self._speaker.settings
        if voice is None:
            utterance = self._by_phrases(analysis, columns, breaks)
            return utterance if word_level else self._with_syllables(utterance, columns, breaks)
        skeleton = self._skeleton(columns, voice, breaks)
        if settings.melody == "limsi":
            score = limsi.compose(skeleton)
        else:
            score = melody.compose(skeleton, voice, settings.rate)
        score = paused_score(score, skeleton, breaks, settings.rate)
        syllables, targets, bands = perform(skeleton, score, voice, settings)
        detail = Detail(targets, bands, tuple(skeleton.phone_counts), tuple(columns["homograph"]))
        columns["boundary"] = list(skeleton.cues.boundary)
        return Utterance(self._sentence(analysis, columns), syllables, detail)

    def _skeleton(
        self, columns: Mapping[str, Column], voice: Voice, breaks: Sequence[Break]
    ) -> Skeleton:
        settings = self._speaker.settings
        cues = Cues(
            syllables=columns[self._cues[0]],
            boundary=columns["boundary"],
            liaison=columns[self._own[-1]],
            weight=columns["weight"],
            emphasis=columns.get("emphasis", ()),
            junction=columns.get("junction", ()),
            question=columns["modality"][-1:] == ["interrogative"],
        )
        if settings.phrasing == "fipsvox":
            own = grouping.phrase(cues, voice, settings.rate)
            cues = replace(cues, boundary=kept_boundaries(own, cues.boundary, breaks))
        return syllabify(cues, voice)

    def _by_phrases(
        self, analysis: Analysis, columns: dict[str, Column], breaks: Sequence[Break]
    ) -> Utterance:
        from troncon.prosody import bachenko
        from troncon.prosody.bachenko.parse import ends_rising, read_parse

        if self._speaker.settings.phrasing == "bachenko":
            phrasing = bachenko.phrase(columns)
            own = [juncture.boundary for juncture in phrasing.junctures]
            columns["boundary"] = kept_boundaries(own, columns["boundary"], breaks)
        else:
            phrasing = bachenko.Phrasing(None, (), ())
        if breaks or self._speaker.settings.phrasing != "bachenko":
            silent = [spoken is None for spoken in columns["spoken"]]
            rising = columns["modality"][-1:] == ["interrogative"]
            if "phrase" in columns:  # with a parse, only a yes-no question rises
                rising = ends_rising(read_parse(columns))
            phrases = bachenko.realise(columns["boundary"], silent, rising)
            phrases = paused_phrases(phrases, breaks, self._speaker.settings.rate)
            phrasing = replace(phrasing, phrases=phrases)
        return Utterance(self._sentence(analysis, columns), (), Detail(phrasing=phrasing))

    def _with_syllables(
        self, utterance: Utterance, columns: Mapping[str, Column], breaks: Sequence[Break]
    ) -> Utterance:
        voice, settings = self._speaker.stress_voice, self._speaker.settings
        phrasing, tokens = utterance._detail.phrasing, utterance.sentence.tokens
        if voice is None or phrasing is None:
            return utterance
        glued = [False, *(left.end == right.start for left, right in pairwise(tokens))]
        opening_ms = opening_silence(breaks, settings.rate)
        syllables, targets, bands = stress.perform(
            columns, glued, phrasing.phrases, opening_ms, voice, settings
        )
        symbols = [(each or "").split() for each in columns["mbrola"]]
        counts, mbrola = tuple(map(len, symbols)), tuple(chain.from_iterable(symbols))
        detail = Detail(targets, bands, counts, phrasing=phrasing, mbrola=mbrola)
        return Utterance(utterance.sentence, syllables, detail)

    def _sentence(self, analysis: Analysis, columns: Mapping[str, Column]) -> Sentence:
        own = [columns[name] for name in self._own]
        # A sentence with word-level prosody prints as chunks, though its tokens may have phones.
        alphabet = None if self._speaker.by_phrases else self._layout.alphabet
        return sentence_of(Analysis(*analysis[:3], own), alphabet)
