"""Learns the phrasing weights from Rhapsodie."""

import bisect
from collections.abc import Collection, Iterator, Sequence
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
from fst.fr.phrasing.sites import BOUNDARIES_OF_SITE
from fst.fr.tags.layer import tagging
from fst.fr.tokens.layer import tokens
from fst.fr.words.locutions import locutions
from fst.learned import Weights
from fst.training.crf import Example, Settings, Trainer
from fst.training.features import observe
from fst.training.fr.phrasing.measures import Gap, Outcome, gaps, mark_of, outcomes, share
from fst.training.fr.phrasing.utterances import PLANNED_TALKS, Mark, read_rhapsodie
from fst.training.weights import write_weights

SETTINGS = Settings(epochs=8, l2=1, smallest=2)
SPONTANEOUS_IMPORTANCE = 0.3  # against 1 for a planned talk

# The likeliest phrasing has almost no boundary, since speakers disagree on where to put one. So
# cuts and pauses are made cheaper until they fall on these percentages of the bare gaps.
TARGET_SHARES = {READINESS_TO_CUT: 33, READINESS_TO_PAUSE: 4.5}
GREATEST_DISCOUNT = 512
SHORTEST_SENTENCE = 4  # in words, for calibrating and measuring

HEADER = """Weights of the default grammar's phrasing (fst/fr/phrasing/model.py).
Learned from SUD French Rhapsodie (the Rhapsodie project, CC BY-SA 4.0). Licence: CC BY-SA 4.0."""


class Corpus:
    """Rhapsodie as the grammar's own stages see it."""

    def __init__(self, data: Path) -> None:
        self.utterances = [each for each in read_rhapsodie(data) if each.marks]
        texts = [each.text for each in self.utterances]
        self.model, seen = observe([tokens, locutions, tagging], phrasing_model, texts)
        self._gaps = [
            list(gaps(utterance, observation.spans))
            for utterance, observation in zip(self.utterances, seen, strict=True)
        ]
        examples = [
            Example(
                observation.columns,
                _right(found, observation.columns["site"]),
                source=utterance.talk,
                importance=1 if utterance.talk in PLANNED_TALKS else SPONTANEOUS_IMPORTANCE,
            )
            for utterance, observation, found in zip(self.utterances, seen, self._gaps, strict=True)
        ]
        self._trainer = Trainer(self.model, examples)
        # The sentences that are most like read prose.
        self._prose = [
            index
            for index, each in enumerate(self.utterances)
            if each.talk in PLANNED_TALKS
            and each.fluent
            and len(self._gaps[index]) + 1 >= SHORTEST_SENTENCE
        ]
        unlabelled = [Example(examples[at].columns, examples[at].right) for at in self._prose]
        self._reader = Trainer(self.model, unlabelled)

    def fit(self, without: Collection[str] = ()) -> Weights:
        """Learn and calibrate on all talks but these."""
        kept = [index for index, each in enumerate(self.utterances) if each.talk not in without]
        learned = self._trainer.fit(SETTINGS, on=kept)
        weights = {name: rows for name, rows in learned.items() if name not in READING_HABITS}
        talks = [talk for talk in PLANNED_TALKS if talk not in without]
        for template in (READINESS_TO_CUT, READINESS_TO_PAUSE) * 2:
            weights = self._calibrated(weights, template, talks)
        return weights

    def outcomes(self, weights: Weights, talks: Collection[str]) -> Iterator[Outcome]:
        """What the weights make of each gap in the fluent sentences of these planned talks."""
        predictions = self._reader.predict(weights | READING_HABITS)
        for index, boundaries in zip(self._prose, predictions, strict=True):
            if self.utterances[index].talk in talks:
                yield from outcomes(self._gaps[index], boundaries)

    def _calibrated(self, weights: Weights, template: str, talks: Collection[str]) -> Weights:
        """With the greatest discount that keeps within the template's target share."""
        label, mark = (CUT, Mark.BOUNDARY) if template == READINESS_TO_CUT else (PAUSE, Mark.PAUSE)

        def discounted(discount: int) -> Weights:
            return weights | {template: {BARE: {label: -discount}}}

        def share_with(discount: int) -> float:
            results = self.outcomes(discounted(discount), talks)
            return share([each for each in results if each.bare], mark)

        discounts = range(GREATEST_DISCOUNT)
        return discounted(bisect.bisect(discounts, TARGET_SHARES[template], key=share_with) - 1)


def _right(found: Sequence[Gap], sites: Sequence[str]) -> list[Collection[str]]:
    """Each token's right boundary: of those that its site admits, the nearest to what was said."""
    right: list[Collection[str]] = [()] * len(sites)
    for gap in found:
        if (said := gap.mark) is not None:
            for index in gap.tokens:
                distances = {
                    each: abs(mark_of(each) - said) for each in BOUNDARIES_OF_SITE[sites[index]]
                }
                right[index] = [min(distances, key=distances.__getitem__)]
    return right


def train(data: Path, hold_out: bool) -> None:
    """`hold_out` changes nothing: the figures come from `cross_validation`, not from this fit."""
    write_weights(WEIGHTS_TABLE, Corpus(data).fit(), HEADER)
