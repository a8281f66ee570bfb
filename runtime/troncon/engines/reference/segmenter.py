"""Cuts bytes into blocks, tokens and sentences, as docs/archive.md specifies."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from troncon.engines.interface import VERBATIM, Span
from troncon.engines.reference.cascade import LISTED_AS, Cascade, Tiers, Value
from troncon.errors import InputError

TOKEN_BYTES = 1024
SENTENCE_TOKENS = 1000
LINE_BYTES = 1 << 20
BLOCK_BYTES = 1 << 16
PROBE_BYTES = 2048
MARGIN_BYTES = 256

_INSIDE, _GLUED = 2, 3  # Marks of the split stage. Those from `_GLUED` on start a piece.
_YES = 2  # The label `joined` or `end`.
_Listed = dict[Span, bytes]  # Tokens in order, each with how its phrase is listed, if it is one.
_BLANK_LINE = re.compile(rb"(?:\n|\r(?!\n))[ \t]*[\r\n]")
_LINE_END = re.compile(rb"\r\n?|\n")


class Stretch(NamedTuple):
    """Tokens, by their spans in a block, and the columns asked for."""

    spans: list[Span]
    columns: list[list[Value]]


class Segmenter:
    def __init__(self, cascade: Cascade) -> None:
        self._cascade = cascade
        self._phrases = set(cascade.phrases.values())
        self._beginnings = {name[:end] for name in self._phrases for end in range(len(name) + 1)}
        self._tab = VERBATIM.encode()
        verbatim = [name[1:] for name in self._phrases if name.startswith(self._tab)]
        self._verbatim = re.compile(
            b"|".join(map(re.escape, sorted(verbatim, reverse=True))) or b"(?!)"
        )

    def line(self, data: bytes, start: int, final: bool, number: int) -> tuple[int, int] | None:
        """Where the line at `start` ends and the next begins, if that is known."""
        found = _LINE_END.search(data, start)
        end = found.start() if found else len(data)
        if end - start > LINE_BYTES:
            if start:
                return None
            raise InputError(f"line {number} is longer than 1 MiB")
        if not final and (not found or data[end:] == b"\r"):
            return None
        return end, found.end() if found else end

    def block_end(self, data: bytes, start: int, final: bool) -> int | None:
        """Where the block at `start` ends, if that is known."""
        if found := _BLANK_LINE.search(data, start, start + BLOCK_BYTES):
            return found.end()
        if len(data) - start <= BLOCK_BYTES:
            return len(data) if final else None
        end = _character_start(data, start + BLOCK_BYTES)
        for probe, margin in (
            (_character_start(data, end - PROBE_BYTES), MARGIN_BYTES),
            (start, 1),
        ):
            stretches = list(self.sentences(data[probe:end], []))
            starts = [probe + each.spans[0][0] for each in stretches]
            if safe := [at for at in starts if probe + margin <= at <= end - MARGIN_BYTES]:
                return safe[-1]
        last_token = start + stretches[-1].spans[-1][0] if stretches else start
        return last_token if last_token > start else end

    def sentences(self, block: bytes, tiers: Sequence[str]) -> Iterator[Stretch]:
        marks = self._cascade.marks(block)
        tokens = self._tokens(block, marks)
        labels = self._column("sentence", block, marks, list(tokens), tokens)
        ends = {end for (_, end), label in zip(tokens, labels, strict=True) if label == _YES}
        names = self._join_phrases(block, marks, tokens)
        spans, first = list(names), 0
        for index, (_, end) in enumerate(spans, 1):
            if end in ends or index == len(spans):
                yield from self._stretches(block, marks, spans[first:index], names, tiers)
                first = index

    def whole(self, line: bytes, tiers: Sequence[str]) -> Stretch:
        """A line as one sentence."""
        marks = self._cascade.marks(line)
        names = self._join_phrases(line, marks, self._tokens(line, marks))
        result = Stretch(list(names), [[] for _ in tiers])
        for stretch in self._stretches(line, marks, result.spans, names, tiers):
            for column, values in zip(result.columns, stretch.columns, strict=True):
                column += values
        return result

    def adopted(self, text: bytes, spans: Sequence[Span]) -> Tiers:
        """The first tiers of the caller's own tokens. One is a phrase if it is so when alone."""
        names = {}
        for start, end in spans if self._phrases else ():
            token = text[start:end]
            marks = self._cascade.marks(token)
            if len(found := self._join_phrases(token, marks, self._tokens(token, marks))) == 1:
                (names[start, end],) = found.values()
        return self.known(text, self._cascade.marks(text), spans, names)

    def pieces(self, block: bytes, marks: list[int]) -> list[Span]:
        spans: list[Span] = []
        for at, mark in enumerate(marks):
            if mark >= _GLUED:
                spans.append((at, at + 1))
            elif mark == _INSIDE and spans and spans[-1][1] == at:
                spans[-1] = (spans[-1][0], at + 1)
        return [part for span in spans for part in _short_parts(block, *span)]

    def tokens(self, block: bytes, marks: list[int]) -> list[Span]:
        return list(self._tokens(block, marks))

    def known(
        self,
        block: bytes,
        marks: list[int],
        spans: Sequence[Span],
        names: Mapping[Span, bytes] = {},
    ) -> Tiers:
        """The two tiers from which all others are run, and the phrase that each token is."""
        return {
            "text": [block[start:end] for start, end in spans],
            self._cascade.tier("gap"): [max(marks[start], _GLUED) for start, _ in spans],
            LISTED_AS: [names.get(span, b"") for span in spans],
        }

    def _tokens(self, block: bytes, marks: list[int]) -> _Listed:
        """A verbatim phrase is one piece, for which `marks` is changed, and joins no other."""
        names = {found.span(): self._tab + found[0] for found in self._verbatim.finditer(block)}
        for start, end in names:
            marks[start:end] = [max(marks[start], _GLUED), *[_INSIDE] * (end - start - 1)]
            if marks[end : end + 1] == [_INSIDE]:
                marks[end] = _GLUED
        pieces = self.pieces(block, marks)
        spans: list[Span] = []
        for piece, join in zip(pieces, self._column("join", block, marks, pieces), strict=True):
            is_free = spans and piece not in names and spans[-1] not in names
            if join == _YES and is_free and piece[1] - spans[-1][0] <= TOKEN_BYTES:
                spans[-1] = (spans[-1][0], piece[1])
            else:
                spans.append(piece)
        return {span: names.get(span, b"") for span in spans}

    def _join_phrases(self, block: bytes, marks: list[int], tokens: _Listed) -> _Listed:
        if not self._phrases:
            return tokens
        spans = list(tokens)
        keys = self._column("key", block, marks, spans)
        joined, first = {}, 0
        while first < len(spans):
            name, longest, end = b"", tokens[spans[first]], first
            for last in range(first, len(spans)):
                key = keys[last]
                assert isinstance(key, bytes)
                name += b" " + key if last > first and spans[last][0] > spans[last - 1][1] else key
                fits = spans[last][1] - spans[first][0] <= TOKEN_BYTES
                if tokens[spans[last]] or not fits or name not in self._beginnings:
                    break
                if name in self._phrases:
                    longest, end = name, last
            joined[spans[first][0], spans[end][1]] = longest
            first = end + 1
        return joined

    def _column(
        self,
        field: str,
        block: bytes,
        marks: list[int],
        spans: list[Span],
        names: Mapping[Span, bytes] = {},
    ) -> list[Value]:
        known = self.known(block, marks, spans, names)
        return self._cascade.column(self._cascade.tier(field), known) if spans else []

    def _stretches(
        self,
        block: bytes,
        marks: list[int],
        spans: list[Span],
        names: Mapping[Span, bytes],
        tiers: Sequence[str],
    ) -> Iterator[Stretch]:
        """A sentence, cut at its best boundaries if it is too long."""
        first = 0
        while first < len(spans):
            window = spans[first : first + SENTENCE_TOKENS]
            known = self.known(block, marks, window, names)
            count = len(window)
            if first + count < len(spans) and "boundary" in self._cascade.manifest.fields:
                boundaries = self._cascade.column(self._cascade.tier("boundary"), known)
                count = max(range(count // 2, count), key=lambda n: (int(boundaries[n - 1]), n))
            columns = [self._cascade.column(tier, known)[:count] for tier in tiers]
            yield Stretch(window[:count], columns)
            first += count


def _character_start(data: bytes, at: int) -> int:
    """Step back over at most three continuation bytes."""
    return next((place for place in range(at, at - 3, -1) if data[place] & 0xC0 != 0x80), at - 3)


def _short_parts(block: bytes, start: int, end: int) -> Iterator[Span]:
    while end - start > TOKEN_BYTES:
        cut = _character_start(block, start + TOKEN_BYTES)
        yield start, cut
        start = cut
    yield start, end
