"""Learns lexicon/fr/phones/homographs/weights.tsv."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from fst.fields import Fields
from fst.fr.phones.homographs.forms import homographs
from fst.fr.phones.homographs.model import WEIGHTS, WORD_OFFSETS, context_of, homograph_model
from fst.fr.tags.layer import tagging
from fst.fr.tokens.layer import tokens
from fst.fr.words.locutions import locutions
from fst.learned import Model
from fst.tiers import NULL
from fst.training.crf import Example, Settings, Trainer
from fst.training.features import observe, read_fields
from fst.training.fr.homographs.occurrences import Occurrence, examples, mined, read_corpora
from fst.training.fr.homographs.stand_ins import stand_in_sentences
from fst.training.weights import write_weights

SETTINGS = Settings(epochs=10, rate=0.4, l1=0.3, l2=1.5, margin=1, dropout=0.25, smallest=8)
# How much a sentence counts. A stand-in has its word's grammar, but not its meaning.
STAND_IN, MINED, WRITTEN = 0.4, 1.0, 3.0
# A neighbour may have weights of its own from this much importance in all.
LEAST_IMPORTANCE = 6

HEADER = """
The weights of French homographs. docs/homographs.md describes the templates. A negative cost
speaks for the verb or the second reading, in a group or a family of families.tsv.
Learned from mined.tsv and examples.tsv, and from stand-ins in public-domain books, in the debates
of the Assemblée nationale (CC0), and in the text of Universal Dependencies' French GSD
(CC BY-SA 4.0) and Sequoia (LGPL-LR).
"""

Weighed = Sequence[tuple[Occurrence, float]]


def train(data: Path, _hold_out: bool) -> None:
    """The measured sentences always stay out."""
    model, found = observed(training_sentences(data))
    write_weights(WEIGHTS, Trainer(model, found).fit(SETTINGS), HEADER)


def training_sentences(data: Path) -> Weighed:
    corpora = read_corpora(data)
    sources = (
        (stand_in_sentences(data, corpora, 1, SETTINGS.seed), STAND_IN),
        (mined(corpora, held_out=False), MINED),
        (examples(), WRITTEN),
    )
    return [(each, importance) for found, importance in sources for each in found]


def observed(sentences: Weighed) -> tuple[Model, list[Example]]:
    """No factor has a memory, so an example keeps the homograph's token alone."""
    vocabulary = sorted(_vocabulary(sentences))

    def describe(fields: Fields) -> Model:
        return homograph_model(context_of(fields), vocabulary)

    texts = [each.text for each, _ in sentences]
    model, observations = observe([tokens, locutions, tagging], describe, texts)
    found = []
    for (each, importance), seen in zip(sentences, observations, strict=True):
        if (at := each.token(seen.spans)) is not None:
            columns = {name: [column[at]] for name, column in seen.columns.items()}
            right = homographs()[each.form].family if each.is_other else NULL
            found.append(Example(columns, [[right]], importance=importance))
    return model, found


def _vocabulary(sentences: Weighed) -> Iterator[str]:
    importances: defaultdict[str, float] = defaultdict(float)
    observations = read_fields([tokens], ["key"], [each.text for each, _ in sentences])
    for (each, importance), seen in zip(sentences, observations, strict=True):
        at, keys = each.token(seen.spans), seen.columns["key"]
        for near in () if at is None else (at + offset for offset in WORD_OFFSETS):
            if 0 <= near < len(keys) and keys[near].split() == [keys[near]]:
                importances[keys[near]] += importance
    return (key for key, total in importances.items() if total >= LEAST_IMPORTANCE and key != NULL)
