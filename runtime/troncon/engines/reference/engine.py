"""The reference runtime behind the interface that it shares with the native one."""

import itertools
from collections.abc import Mapping, Sequence

from troncon.engines.interface import (
    Analysis,
    Column,
    Engine,
    Layout,
    Override,
    PieceLimits,
    PieceStream,
    Position,
    Span,
    Weights,
    token_fields,
)
from troncon.engines.reference.cascade import Cascade, Tiers, Value
from troncon.engines.reference.cutter import ReferenceCutter
from troncon.engines.reference.segmenter import Segmenter
from troncon.formats.conllu import conllu_block
from troncon.formats.jsonl import json_line, record_of
from troncon.sentences import sentence_of


class ReferenceEngine(Engine):
    def __init__(self, path: str, grammar: str, overrides: Sequence[Override] = ()) -> None:
        self.cascade = Cascade(path, grammar)
        super().__init__(path, grammar, self.cascade.manifest_text, overrides)
        for override in overrides:
            self.cascade.override(*override)
        self.segmenter = Segmenter(self.cascade)

    def analyse(
        self, data: bytes, names: Sequence[str], lines: bool, final: bool, position: Position
    ) -> tuple[list[Analysis], int, Position]:
        tiers = list(map(self.cascade.tier, names))
        found: list[Analysis] = []
        used, offset = 0, position.offset
        while used < len(data):
            if lines:
                line = self.segmenter.line(data, used, final, position.sentences + 1)
                if line is None:
                    break
                block, end = data[used : line[0]], line[1]
                stretches = [self.segmenter.whole(block, tiers)]
            elif end := self.segmenter.block_end(data, used, final) or 0:
                block = data[used:end]
                stretches = list(self.segmenter.sentences(block, tiers))
            else:
                break
            points = _code_points(data[used:end])
            for spans, columns in stretches:
                first, last = (0, len(block)) if lines else (spans[0][0], spans[-1][1])
                base = points[first]
                found.append(
                    Analysis(
                        offset + base,
                        block[first:last].decode(errors="surrogatepass"),
                        [(points[start] - base, points[stop] - base) for start, stop in spans],
                        list(map(self._decoded, tiers, columns)),
                    )
                )
            used, offset = end, offset + points[-1]
        return found, used, Position(offset, position.sentences + len(found), position.numbered)

    def render(
        self, data: bytes, layout: Layout, lines: bool, final: bool, position: Position, jobs: int
    ) -> tuple[bytes, int, Position]:
        fields = token_fields(self, layout)
        if layout.format != "jsonl":
            fields["spoken"] = "text"  # These formats do not show it, so spare its stages.
        names = ["modality", *fields.values()]
        found, used, position = self.analyse(data, names, lines, final, position)
        output, number = [], position.numbered
        for analysis in found:
            sentence = sentence_of(analysis, layout.alphabet)
            if layout.format == "conllu":
                number += bool(sentence.tokens)
                output.append(conllu_block(sentence, number))
            elif layout.format == "jsonl":
                output.append(f"{json_line(record_of(sentence))}\n")
            else:
                output.append(f"{sentence}\n")
        written = "".join(output).encode(errors="surrogatepass")
        return written, used, position._replace(numbered=number)

    def render_each(
        self, documents: Sequence[bytes], layout: Layout, lines: bool, jobs: int
    ) -> list[bytes]:
        results = []
        for data in documents:
            output, used, position = self.render(data, layout, lines, True, Position(), jobs)
            if used < len(data):  # An overlong line stopped it, which this call reports.
                self.render(data[used:], layout, lines, True, position, jobs)
            results.append(output)
        return results

    def columns(
        self,
        text: str,
        spans: Sequence[Span],
        names: Sequence[str],
        given: Mapping[str, Sequence[str | None]] | None = None,
    ) -> list[Column]:
        known = self._known(text, spans)
        for name, values in (given or {}).items():
            tier = self.cascade.tier(name)
            known[tier] = [self.cascade.encode(tier, value) for value in values]
        tiers = map(self.cascade.tier, names)
        return [self._decoded(tier, self.cascade.column(tier, known)) for tier in tiers]

    def weigh(self, text: str, spans: Sequence[Span], name: str) -> list[Weights]:
        return self.cascade.weigh(self.cascade.tier(name), self._known(text, spans))

    def piece_stream(self, limits: PieceLimits, names: Sequence[str]) -> PieceStream:
        return ReferenceCutter(self, limits, names)

    def constant(self, name: str) -> str:
        return self.cascade.constant(self.cascade.tier(name))

    def labels(self, name: str) -> list[str]:
        return list(self.cascade.labels(self.cascade.tier(name)))

    def _known(self, text: str, spans: Sequence[Span]) -> Tiers:
        encoded = [char.encode(errors="surrogatepass") for char in text]
        places = [0, *itertools.accumulate(map(len, encoded))]
        data = b"".join(encoded)
        in_bytes = [(places[start], places[end]) for start, end in spans]
        return self.segmenter.adopted(data, in_bytes)

    def _decoded(self, tier: str, values: list[Value]) -> Column:
        return [self.cascade.decode(tier, value) for value in values]


def _code_points(data: bytes) -> list[int]:
    """How many code points come before each byte, and before the end."""
    return [0, *itertools.accumulate(byte & 0xC0 != 0x80 for byte in data)]
