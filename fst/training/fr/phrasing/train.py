"""Learns minor boundaries from the talks of Rhapsodie, and pauses from the reader of SIWIS."""

import bisect
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from fst.fr.phrasing.model import (
    BARE,
    CUT,
    PAUSE,
    READINESS_TO_CUT,
    READINESS_TO_PAUSE,
    READING_HABITS,
    WEIGHTS_TABLE,
    phrasing_model,
)
from fst.fr.phrasing.sites import BOUNDARIES_OF_SITE, COMMA
from fst.fr.tags.layer import tagging
from fst.fr.tokens.layer import tokens
from fst.fr.words.locutions import locutions
from fst.learned import Weights
from fst.training.crf import Example, Settings, Trainer
from fst.training.features import observe
from fst.training.fr.phrasing.measures import Gap, Outcome, gaps, mark_of, outcomes, share
from fst.training.fr.phrasing.utterances import (
    PLANNED_TALKS,
    READER,
    Mark,
    read_rhapsodie,
    read_siwis,
)
from fst.training.weights import write_weights

SETTINGS = Settings(epochs=8, l2=1, smallest=2)
SPONTANEOUS_IMPORTANCE = 0.3  # against 1 for a planned talk or a read sentence
HELD_OUT_EVERY = 5  # of the reader's sentences

# The likeliest phrasing has few boundaries, since speakers disagree on where to put one. So cuts
# and pauses are made cheaper until they fall on these percentages of the bare gaps: those of the
# planned talks for cuts, and those of the read sentences for pauses.
TARGET_SHARES = {READINESS_TO_CUT: 33, READINESS_TO_PAUSE: 4.0}
# A comma loses its pause only where that is clearly the likelier choice.
COMMA_DISCOUNT = 60
GREATEST_DISCOUNT = 512
SHORTEST_SENTENCE = 4  # in words, for calibrating and measuring on the talks

HEADER = """Weights of the default grammar's phrasing (fst/fr/phrasing/model.py).
Learned from SUD French Rhapsodie (the Rhapsodie project, CC BY-SA 4.0), and from the pauses of the
SIWIS French Speech Synthesis Database (CC BY 4.0) in P. Buech's alignments.
Licence: CC BY-SA 4.0."""


class Corpus:
    """The talks and the read sentences as the grammar's own stages see them, each by its index."""

    def __init__(self, data: Path) -> None:
        self.utterances = [each for each in read_rhapsodie(data) if each.marks] + read_siwis(data)
        texts = [each.text for each in self.utterances]
        self.model, seen = observe([tokens, locutions, tagging], phrasing_model, texts)
        self._gaps = [
            list(gaps(utterance, observation.spans))
            for utterance, observation in zip(self.utterances, seen, strict=True)
        ]
        self._examples = [
            Example(
                observation.columns,
                _right(found, observation.columns["site"], utterance.talk),
                source=utterance.talk,
                importance=1
                if utterance.talk in (READER, *PLANNED_TALKS)
                else SPONTANEOUS_IMPORTANCE,
            )
            for utterance, observation, found in zip(self.utterances, seen, self._gaps, strict=True)
        ]
        self._trainer = Trainer(self.model, self._examples)
        self.read = self.said_in(READER)
        self.held_out = self.read[HELD_OUT_EVERY - 1 :: HELD_OUT_EVERY]
        # The sentences of the talks that are most like read prose.
        self.prose = [
            index
            for index in self.said_in(*PLANNED_TALKS)
            if self.utterances[index].fluent and len(self._gaps[index]) + 1 >= SHORTEST_SENTENCE
        ]

    def said_in(self, *talks: str) -> list[int]:
        return [index for index, each in enumerate(self.utterances) if each.talk in talks]

    def fit(self, without: Collection[int] = ()) -> Weights:
        """Learn and calibrate on all sentences but these."""
        kept = set(range(len(self.utterances))) - set(without)
        learned = self._trainer.fit(SETTINGS, on=sorted(kept))
        weights = {name: rows for name, rows in learned.items() if name not in READING_HABITS}
        weights[READINESS_TO_PAUSE] = {COMMA: {PAUSE: -COMMA_DISCOUNT}}
        prose, read = (self.reader(sorted(kept & set(each))) for each in (self.prose, self.read))
        for template, reader in ((READINESS_TO_CUT, prose), (READINESS_TO_PAUSE, read)) * 2:
            weights = _calibrated(weights, template, reader)
        return weights

    def reader(self, sentences: Sequence[int]) -> "Reader":
        examples = [self._examples[index] for index in sentences]
        unsourced = [Example(each.columns, each.right) for each in examples]
        return Reader(Trainer(self.model, unsourced), [self._gaps[index] for index in sentences])


@dataclass(frozen=True)
class Reader:
    """Phrases some sentences with any weights."""

    lattices: Trainer
    gaps: Sequence[Sequence[Gap]]

    def outcomes(self, weights: Weights) -> Iterator[Outcome]:
        predictions = self.lattices.predict(weights | READING_HABITS)
        for found, boundaries in zip(self.gaps, predictions, strict=True):
            yield from outcomes(found, boundaries)


def _calibrated(weights: Weights, template: str, reader: Reader) -> Weights:
    """With the greatest discount that keeps within the template's target share."""
    label, mark = (CUT, Mark.BOUNDARY) if template == READINESS_TO_CUT else (PAUSE, Mark.PAUSE)

    def discounted(discount: int) -> Weights:
        return weights | {template: weights.get(template, {}) | {BARE: {label: -discount}}}

    def share_with(discount: int) -> float:
        return share([each for each in reader.outcomes(discounted(discount)) if each.bare], mark)

    discounts = range(-GREATEST_DISCOUNT, GREATEST_DISCOUNT)
    too_great = bisect.bisect(discounts, TARGET_SHARES[template], key=share_with)
    return discounted(discounts[max(too_great - 1, 0)])


def _right(found: Sequence[Gap], sites: Sequence[str], talk: str) -> list[Collection[str]]:
    """Each token's right boundaries: of those that its site admits, the nearest to what was said.

    The reader's text does not show whether a gap with no pause has a boundary. A speaker's pause
    is often a search for words, so it shows only that there is a boundary.
    """

    def heard(mark: Mark) -> int:
        return mark == Mark.PAUSE if talk == READER else mark >= Mark.BOUNDARY

    right: list[Collection[str]] = [()] * len(sites)
    for gap in found:
        if (said := gap.mark) is not None:
            for index in gap.tokens:
                admitted = BOUNDARIES_OF_SITE[sites[index]]
                right[index] = [each for each in admitted if heard(mark_of(each)) == heard(said)]
    return right


def train(data: Path, hold_out: bool) -> None:
    """`hold_out` leaves out every fifth read sentence."""
    corpus = Corpus(data)
    write_weights(WEIGHTS_TABLE, corpus.fit(corpus.held_out if hold_out else ()), HEADER)
