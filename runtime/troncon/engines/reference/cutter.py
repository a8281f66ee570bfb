"""Decide where each piece ends.

The grammar is consulted only at checkpoints, and sees the text only up to the checkpoint. Where the
checkpoints lie depends on the text before them alone, so the cuts cannot depend on how much more
had arrived. A checkpoint is the end of the word after a punctuation mark, the end of a paragraph or
of the text, or a fixed distance past the longest piece.
"""

import math
import re
import unicodedata
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from troncon.engines.characters import JOINER, LETTER, MARK
from troncon.engines.interface import Analysis, Engine, PieceLimits, Position
from troncon.engines.reference.gaps import Gap, gaps_of

_RIGHT_CONTEXT = 60  # characters read past the longest piece before a sentence is cut
_LEFT_CONTEXT = 400  # characters kept of a sentence that is partly cut off

_VISIBLE = re.compile(r"\S")
_NEXT_WORD = r"\S*+\W*+(\w)\S*+(?:\s++\S++){%d}\s"  # and so many more
_PARAGRAPH_END = re.compile(r"\n[ \t]*+\r?[ \t]*+\n|\r[ \t]*+\r")
_LINE_END = re.compile(r"\n")


class _Cut(NamedTuple):
    at: int
    boundary: str | None
    context: int  # where the sentence that follows the cut began


class ReferenceCutter:
    """The pieces of one text."""

    def __init__(self, engine: Engine, limits: PieceLimits, names: Sequence[str]) -> None:
        self._engine = engine
        self._max_chars, self._min_chars, self._lines, words_ahead = limits
        self._next_word = re.compile(_NEXT_WORD % words_ahead)
        self._names = names
        self._text = ""
        # Offsets in `_text`, in this order:
        self._context = 0  # where analysis starts
        self._start = 0  # where the next piece starts
        self._checked = 0  # marks before this have had their checkpoint

    def cut(self, data: bytes, final: bool, /) -> tuple[list[str], list[str | None]]:
        spent = self._context
        self._text = self._text[spent:] + data.decode(errors="surrogatepass")
        self._context, self._start, self._checked = 0, self._start - spent, self._checked - spent
        pieces, boundaries = [], []
        while self._start < len(self._text) and (cut := self._next_cut(final)):
            pieces.append(self._text[self._start : cut.at])
            boundaries.append(cut.boundary)
            self._start = self._checked = cut.at
            self._context = max(min(cut.context, cut.at), cut.at - _LEFT_CONTEXT)
        return pieces, boundaries

    def _next_cut(self, final: bool) -> _Cut | None:
        text = self._text
        horizon = self._start + self._max_chars + _RIGHT_CONTEXT
        visible = _VISIBLE.search(text, self._start, horizon)
        first = visible.start() if visible else min(horizon, len(text))
        closing = _LINE_END if self._lines else _PARAGRAPH_END
        self._checked = max(self._checked, first)
        stop = horizon
        while not self._lines and (mark := MARK.search(text, self._checked, horizon)):
            if not (word := self._next_word.match(text, mark.start(), horizon)):
                break
            if closing.search(text, first, word.end()):
                stop = word.end()
                break
            if self._stands_alone(word.start(1)):
                sentences = self._analyse(word.end(), ())
                if cut := self._at_sentence_end(sentences, word.start(1)):
                    return cut
            self._checked = word.start(1)
        if end := closing.search(text, first, stop):
            return self._best_cut(end.end(), closed=True)
        if len(text) >= horizon:
            return self._best_cut(horizon, closed=False)
        return self._best_cut(len(text), closed=True) if final else None

    def _analyse(self, stop: int, names: Sequence[str]) -> list[Analysis]:
        data = self._text[self._context : stop].encode(errors="surrogatepass")
        found = self._engine.analyse(data, names, self._lines, True, Position(self._context))[0]
        return [sentence for sentence in found if sentence.spans]

    def _at_sentence_end(self, sentences: list[Analysis], trusted: int) -> _Cut | None:
        """A cut before the first sentence that starts by `trusted` and leaves a proper piece."""
        for before, after in pairwise(sentences):
            end, start = _end_of(before), after.start + after.spans[0][0]
            if start <= trusted and self._fits(end) and self._stands_alone(start):
                return _Cut(min(start, self._start + self._max_chars), "FT", start)
        return None

    def _best_cut(self, stop: int, closed: bool) -> _Cut:
        """The cut in the text up to `stop`, where a paragraph ends if `closed`."""
        limit = self._start + self._max_chars
        sentences = self._analyse(stop, ())
        if cut := self._at_sentence_end(sentences, stop):
            return cut
        last = _end_of(sentences[-1]) if sentences else self._start
        if last <= self._start or (closed and last <= limit):
            return _Cut(min(stop, limit), "FT" if last > self._start else None, stop)
        sentences = self._analyse(stop, self._names)
        choices = [(gap, each.start) for each in sentences for gap in gaps_of(each)]
        choices += [
            (Gap.after_sentence(_end_of(before), after.start), after.start)
            for before, after in pairwise(sentences)
        ]
        choices = [choice for choice in choices if self._fits(choice[0].start)]
        if not choices:
            return _Cut(self._inside_a_token(limit), None, self._context)
        # When the end is in sight, even pieces are better than a long one and a stub.
        ends = [_end_of(each) for each in (sentences if closed else sentences[:-1])]
        rest = next((end - self._start for end in ends if end > limit), None)
        ideal = limit if rest is None else self._start + rest // math.ceil(rest / self._max_chars)

        def merit(choice: tuple[Gap, int]) -> tuple[bool, bool, int, int]:
            gap = choice[0]
            return gap.is_free, self._stands_alone(gap.end), gap.rank, -abs(gap.start - ideal)

        gap, context = max(choices, key=merit)
        return _Cut(min(gap.end, limit), gap.boundary, context)

    def _stands_alone(self, end: int) -> bool:
        """Whether a piece is long enough, and is more than a mark or the number of a list item."""
        long_enough = end - self._start >= self._min_chars
        return long_enough and LETTER.search(self._text, self._start, end) is not None

    def _fits(self, end: int) -> bool:
        return self._start < end <= self._start + self._max_chars

    def _inside_a_token(self, limit: int) -> int:
        """At a space if it has one, and otherwise not before an accent or inside a joined emoji."""
        first = limit - len(self._text[self._start : limit].lstrip())
        for at in range(limit, first, -1):
            if self._text[at - 1].isspace() or self._text[at].isspace():
                return at
        for at in range(limit, self._start, -1):
            pair = self._text[at - 1 : at + 1]
            if JOINER not in pair and not unicodedata.category(pair[-1]).startswith("M"):
                return at
        return limit


def _end_of(sentence: Analysis) -> int:
    return sentence.start + sentence.spans[-1][1]
