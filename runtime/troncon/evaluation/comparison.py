"""Analyses a reference sentence from its raw text, and again with the reference's tags imposed."""

import bisect
import re
from collections.abc import Sequence
from typing import NamedTuple

from troncon.engines import Column, Engine, Span
from troncon.engines.streams import analyses
from troncon.evaluation.treebank import Sentence

# The archive maps a treebank's tags to the grammar's categories through these fields.
REFERENCE_FIELDS = ("reference_upos", "reference_verb_form", "reference_category")
_FIRST_LETTER = re.compile(r"\W*(?=\w)|")


class Phrasing(NamedTuple):
    """Columns over the grammar's own tokens."""

    categories: Column
    sequences: Column
    boundaries: Column


class Comparison(NamedTuple):
    tags: list[tuple[str, str | None]]  # For each reference word, its tag and the grammar's.
    is_word: list[bool]  # For each token: not punctuation.
    found: Phrasing
    expected: Phrasing | None  # None if the grammar cannot take reference tags.
    baseline: Column | None  # The other grammar's boundaries.


class Comparer:
    def __init__(self, engine: Engine, baseline: Engine | None) -> None:
        self._engine = engine
        self._baseline = baseline
        fields = engine.manifest.fields
        self._takes_reference = all(name in fields for name in REFERENCE_FIELDS)
        self._verb_forms = engine.labels("reference_verb_form") if self._takes_reference else []
        self._phrasing = ["chunk_class" if "chunk_class" in fields else "upos"]
        self._phrasing += ["sequence", "boundary"]

    def compare(self, reference: Sentence) -> Comparison:
        text = reference.text
        (analysis,) = analyses(self._engine, text + "\n", ["upos", *self._phrasing], lines=True)
        spans, (upos, *phrasing) = analysis.spans, analysis.columns
        words = [(word.start, word.end) for word in reference.words]
        tokens = _covering(text, words, spans)
        return Comparison(
            [
                (word.upos, upos[token] if spans else None)
                for word, token in zip(reference.words, tokens, strict=True)
            ],
            [tag != "PUNCT" for tag in upos],
            Phrasing(*phrasing),
            self._expected(reference, spans) if self._takes_reference else None,
            self._baseline.columns(text, spans, ["boundary"])[0] if self._baseline else None,
        )

    def _expected(self, reference: Sentence, spans: Sequence[Span]) -> Phrasing:
        text = reference.text
        places = _covering(text, spans, [(word.start, word.end) for word in reference.words])
        words = [reference.words[place] for place in places]
        upos = [word.upos for word in words]
        stated = (word.features.get("VerbForm") for word in words)
        forms = [form if form in self._verb_forms else None for form in stated]
        (categories,) = self._engine.columns(
            text,
            spans,
            ["reference_category"],
            {"reference_upos": upos, "reference_verb_form": forms},
        )
        given = {"category": categories, "upos": list[str | None](upos)}
        return Phrasing(*self._engine.columns(text, spans, self._phrasing, given))


def _covering(text: str, spans: Sequence[Span], others: Sequence[Span]) -> list[int]:
    """For each span, the index of the other span in which its first letter falls."""
    starts = [start for start, _ in others]
    found = []
    for start, end in spans:
        letter = _FIRST_LETTER.match(text, start, end)
        found.append(max(bisect.bisect_right(starts, letter.end() if letter else start) - 1, 0))
    return found
