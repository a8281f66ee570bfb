"""A document in the output formats of `annotate` and `phonemize`.

The engine writes the plain text at full speed. Only JSON Lines has offsets to lead back.
"""

import json
import re
from collections.abc import Iterator

from troncon.documents.document import Document, Part
from troncon.documents.sentences import read_sentences
from troncon.documents.transcribing import transcribe
from troncon.documents.transcript import Transcript
from troncon.engines import Engine, Layout, token_fields
from troncon.engines.streams import Renderer
from troncon.formats.conllu import conllu_block
from troncon.formats.jsonl import json_line, record_of
from troncon.sentences import differing, sentence_of

_OPENING = re.compile(r'\{"text": ("(?:[^"\\]++|\\.)*+"), "start": (\d+)')
_TOKEN = re.compile(_OPENING.pattern + r', "end": (\d+)')


def render(
    engine: Engine, document: Document, layout: Layout, lines: bool, jobs: int = 1
) -> Iterator[bytes]:
    if document.format == "ssml":
        yield from _sentence_by_sentence(engine, document, layout, lines)
        return
    numbered = 0
    for part in document.parts:
        renderer = Renderer(engine, layout, lines=lines, jobs=jobs, first_number=numbered + 1)
        transcript, plain = transcribe(engine, document, part, lines)
        for output in _rendered(renderer, plain):
            yield _placed(output, transcript, part) if layout.format == "jsonl" else output
            transcript.forget(renderer.position.offset)
        numbered = renderer.position.numbered


def _rendered(renderer: Renderer, plain: Iterator[str]) -> Iterator[bytes]:
    for fragment in plain:
        yield renderer.feed(fragment.encode(errors="surrogatepass"))
    yield renderer.finish()


def _placed(output: bytes, transcript: Transcript, part: Part) -> bytes:
    closing = f', "part": {json_line(part.name)}}}\n' if part.name else "}\n"
    lines = output.decode(errors="surrogatepass").split("\n")[:-1]
    records = (_placed_record(line, transcript) + closing for line in lines)
    return "".join(records).encode(errors="surrogatepass")


def _placed_record(line: str, transcript: Transcript) -> str:
    """A record without its last brace. Editing the line is much faster than parsing it."""
    opening = _OPENING.match(line)
    assert opening
    plain, start = json.loads(opening[1]), int(opening[2])
    first, source = transcript.locate(start, len(plain))
    if source == plain:
        return f"{line[: opening.start(2)]}{first}{line[opening.end() : -1]}"
    between, *cells = _TOKEN.split(line[opening.end() : -1])
    spans = list(zip(map(int, cells[1::4]), map(int, cells[2::4]), strict=True))
    written = [f'{{"text": {json_line(source)}, "start": {first}{between}']
    for (low, high), (begin, end), text, fields in zip(
        spans, transcript.map.spans(start, spans, first), cells[::4], cells[3::4], strict=True
    ):
        if (word := plain[low:high]) != source[begin:end]:
            text = json_line(source[begin:end])
            fields = _plain_field(word, source[begin:end]) + fields
        written.append(f'{{"text": {text}, "start": {begin}, "end": {end}{fields}')
    return "".join(written) + _plain_field(plain, source)


def _plain_field(plain: str, source: str) -> str:
    shown = differing(plain, source)
    return "" if shown is None else f', "plain": {json_line(shown)}'


def _sentence_by_sentence(
    engine: Engine, document: Document, layout: Layout, lines: bool
) -> Iterator[bytes]:
    """For a document that changes what the grammar says."""
    names = ["modality", *token_fields(engine, layout).values()]
    number = 0
    for read in read_sentences(engine, document, names, lines):
        if layout.format == "jsonl":
            text = f"{json_line(record_of(read.sentence(layout.alphabet)))}\n"
        elif layout.format == "conllu":
            number += bool(read.analysis.spans)
            text = conllu_block(sentence_of(read.analysis, None), number)
        else:
            text = f"{sentence_of(read.analysis, layout.alphabet)}\n"
        yield text.encode(errors="surrogatepass")
