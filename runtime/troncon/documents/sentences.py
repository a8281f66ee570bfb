"""A document's sentences, each with its place in the source and in the document's structure."""

from collections import deque
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from troncon.documents.directions import Break, directed, given_fields
from troncon.documents.document import Document, Part
from troncon.documents.transcribing import transcribe
from troncon.documents.transcript import Direction, Pause, Transcript
from troncon.engines import Analysis, Engine
from troncon.engines.streams import analyses
from troncon.sentences import Place, Sentence, placed, sentence_of

_MOST_TOKENS = 1_000  # in a sentence, as for the engine

_Mark = TypeVar("_Mark", Direction, Pause)
Analyse = Callable[[Engine, Iterable[str], Sequence[str]], Iterator[Analysis]]


class ReadSentence(NamedTuple):
    """`analysis` is that of the plain text, and `place` has the same tokens in the source."""

    analysis: Analysis
    place: Place
    part: str | None = None
    title: str | None = None
    heading: bool = False
    ends_paragraph: bool = False
    breaks: tuple[Break, ...] = ()
    given: tuple[tuple[int, str], ...] = ()  # each token and field whose value the document gave

    def sentence(self, alphabet: str | None) -> Sentence:
        """The columns must be those that `sentence_of` takes."""
        return placed(sentence_of(self.analysis, alphabet), self.place, self.part)


def read_sentences(
    engine: Engine,
    document: Document,
    names: Sequence[str],
    lines: bool = False,
    skip: Collection[str | None] = (),
    early: Analyse | None = None,
) -> Iterator[ReadSentence]:
    """Each sentence, as soon as it is settled. The parts named in `skip` are not opened.

    `early` finds the sentences of a text that is still arriving, sooner than the engine does.
    """
    for part in document.parts:
        if part.name not in skip:
            yield from _of_part(engine, document, part, names, lines, early)


def _of_part(
    engine: Engine,
    document: Document,
    part: Part,
    names: Sequence[str],
    lines: bool,
    early: Analyse | None,
) -> Iterator[ReadSentence]:
    transcript, plain = transcribe(engine, document, part, lines, eager=early is not None)
    reached = 0

    def fragments() -> Iterator[str]:
        for fragment in plain:
            yield fragment
            transcript.forget(reached)

    held: Analysis | None = None
    found = (
        early(engine, fragments(), names) if early else analyses(engine, fragments(), names, lines)
    )
    for analysis in found:
        changed = held is not None
        if held:
            analysis, held = _joined(transcript, held, analysis), None
        start, end = analysis.start, analysis.start + len(analysis.text)
        ending = transcript.ending(end)
        is_last = ending is not None and ending.at == end
        runs_on = (ending and ending.one_sentence and len(analysis.spans) < _MOST_TOKENS) or (
            not lines and _crosses(transcript.directions, end)
        )
        if runs_on and not is_last:
            held = analysis
            continue
        directions = [
            each._replace(start=each.start - start, end=each.end - start)
            for each in _until(transcript.directions, end - 1)
        ]
        pauses = [each._replace(at=each.at - start) for each in _until(transcript.pauses, end)]
        breaks: tuple[Break, ...] = ()
        given: tuple[tuple[int, str], ...] = ()
        if analysis.spans and (changed or directions or pauses):
            analysis, breaks = directed(engine, analysis, names, directions, pauses)
            given = given_fields(analysis, directions)
        first, source = transcript.locate(start, len(analysis.text))
        spans = analysis.spans
        if source != analysis.text:
            spans = transcript.map.spans(start, spans, first)
        place = Place(first, source, spans)
        heading = ending is not None and ending.heading
        ends_paragraph = ending is not None and is_last and ending.paragraph
        reached = end
        yield ReadSentence(
            analysis, place, part.name, part.title, heading, ends_paragraph, breaks, given
        )


def _crosses(directions: deque[Direction], at: int) -> bool:
    found = next((each for each in directions if each.end > at), None)
    return found is not None and found.start < at


def _until(marks: deque[_Mark], last: int) -> Iterator[_Mark]:
    """Take those that start at `last` or before."""
    while marks and marks[0][0] <= last:
        yield marks.popleft()


def _joined(transcript: Transcript, first: Analysis, second: Analysis) -> Analysis:
    """One sentence with the tokens of both, and no columns yet."""
    shift = second.start - first.start
    spans = [*first.spans, *((start + shift, end + shift) for start, end in second.spans)]
    text = transcript.plain.slice(first.start, second.start) + second.text
    return Analysis(first.start, text, spans, [])
