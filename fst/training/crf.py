"""Fit a model's weights as a conditional random field, and predict with them.

The reference may admit several labels for a token, as when a corpus gives only a coarse tag:
the likelihood then sums over all the paths that it admits.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from tqdm import tqdm

from fst.compiler.layout import NOTHING, Integers, TemplateLayout, cost_matrix, lay_out
from fst.errors import GrammarError
from fst.learned import COST_PER_NAT, Memory, Model, Weights
from fst.training import kernels

# Keeps AdaGrad from taking a full step on a feature's first, tiny gradient.
INITIAL_SQUARED_GRADIENT = 0.1


@dataclass(frozen=True)
class Example:
    """A sentence: the tier's labels by factor name, and each token's right labels.

    A token with no right label among its candidates teaches nothing. A `source` other than ""
    has its own copy of the templates marked `by_source`.
    """

    columns: Mapping[str, Sequence[str]]
    right: Sequence[Collection[str]]
    source: str = ""
    importance: float = 1.0


@dataclass(frozen=True)
class Settings:
    epochs: int = 10
    rate: float = 0.3
    l1: float = 0.0
    l2: float = 1.0
    # What a wrong label gains in training, in nats, so that the right one must win by more.
    margin: float = 0.0
    # How often a cue's template is ignored at a token, so that the others learn to stand in.
    dropout: float = 0.0
    # Costs nearer to 0 than this are pruned.
    smallest: int = 3
    seed: int = 0


@dataclass(frozen=True)
class _Block:
    """A template's matrix in the weight vector, followed by a copy for each other source."""

    layout: TemplateLayout
    start: int
    size: int
    copies: int

    def features(self, row: Integers, column: Integers, source: Integers) -> list[Integers]:
        present = (row != NOTHING) & (column != NOTHING)
        shared = (self.start + row * len(self.layout.classes) + column) * present
        if not self.copies:
            return [shared]
        return [shared, (shared + source * self.size) * (present & (source > 0))]


class Trainer:
    """The lattices of some examples, built once for any number of fits.

    trainer = Trainer(model, examples)
    weights = trainer.fit(Settings(l2=3), on=training_indices)
    labels = trainer.predict(weights)
    """

    def __init__(self, model: Model, examples: Sequence[Example]) -> None:
        if not examples:
            raise GrammarError(f"model {model.name}: there is no example to learn from")
        self._model = model
        self._importance = np.array([example.importance for example in examples], np.float64)
        self._layouts = lay_out(model)
        sources = ["", *sorted({example.source for example in examples} - {""})]
        self._blocks: dict[str, _Block] = {}
        self._size = 1
        for each in (each for layout in self._layouts for each in layout.templates):
            size = len(each.contexts) * len(each.classes)
            copies = (len(sources) - 1) * each.template.by_source
            self._blocks[each.template.name] = _Block(each, self._size, size, copies)
            self._size += size * (1 + copies)
        self._labels, self._lattice = self._build_lattice(examples, sources)

    def fit(self, settings: Settings, on: Sequence[int] | None = None) -> Weights:
        """Weights learned from the examples at the indices `on`, or from all."""
        sentences = np.arange(len(self._importance)) if on is None else np.array(on, np.int64)
        penalty = np.zeros(self._size)
        for block in self._blocks.values():
            stop = block.start + block.size * (1 + block.copies)
            penalty[block.start : stop] = block.layout.template.penalty
        penalty /= np.maximum(kernels.count_sentences(self._lattice, sentences, self._size), 1)
        parameters = np.zeros((self._size, 4))
        parameters[:, 1] = INITIAL_SQUARED_GRADIENT
        parameters[:, 2], parameters[:, 3] = settings.l1 * penalty, settings.l2 * penalty
        random = np.random.default_rng(settings.seed)
        cues = (self._lattice.first_slot[-1], self._lattice.candidate_features.shape[1])
        total, averaged = np.zeros(self._size), 0
        for epoch in tqdm(range(settings.epochs), self._model.name, leave=False, disable=None):
            kept = random.random(cues, np.float32) >= settings.dropout
            order = random.permutation(sentences)
            rate, margin = float(settings.rate), float(settings.margin)
            kernels.descend(self._lattice, order, self._importance, kept, parameters, rate, margin)
            if epoch >= settings.epochs // 2:
                total += parameters[:, 0]
                averaged += 1
        return self._tabulate(total / averaged, settings)

    def predict(self, weights: Weights) -> list[list[str]]:
        """Each example's labels, as the compiled stage would give them but for ties."""
        scores = np.zeros(self._size)
        for block in self._blocks.values():
            costs = cost_matrix(weights, block.layout)
            scores[block.start : block.start + block.size] = -costs.ravel()
        chosen = self._labels[kernels.best_candidates(self._lattice, scores)]
        return [
            [self._model.labels[label] for label in sentence[:-1]]
            for sentence in np.split(chosen, self._lattice.first_slot[1:-1])
        ]

    def _tabulate(self, scores: NDArray[np.float64], settings: Settings) -> Weights:
        weights: Weights = {}
        for layout in self._layouts:
            share = 1.0 if isinstance(layout.factor, Memory) else 1 - settings.dropout
            for each in layout.templates:
                block = self._blocks[each.template.name]
                costs = np.rint(-COST_PER_NAT * share * scores[block.start :][: block.size])
                rows = weights[each.template.name] = {}
                for index in np.flatnonzero(np.abs(costs) >= max(settings.smallest, 1)):
                    row, column = divmod(int(index), len(each.classes))
                    rows.setdefault(each.contexts[row], {})[each.classes[column]] = int(
                        costs[index]
                    )
        return weights

    def _slot_values(self, examples: Sequence[Example]) -> list[Integers]:
        """By factor and slot: the number of the tier's label; 0 at a sentence's end."""
        columns = []
        for layout in self._layouts:
            name, index = layout.factor.name, {value: i for i, value in enumerate(layout.values)}
            column: list[int] = []
            for example in examples:
                values = example.columns[name] if layout.factor.tier else [""] * len(example.right)
                if len(values) != len(example.right):
                    raise GrammarError(f"factor {name}: a column and its labels differ in length")
                column += [*map(index.__getitem__, values), 0]
            columns.append(np.array(column, np.int32))
        return columns

    def _build_lattice(
        self, examples: Sequence[Example], sources: list[str]
    ) -> tuple[Integers, kernels.Lattice]:
        """Each candidate's label, and the lattice."""
        labels, values = self._model.labels, self._slot_values(examples)
        lengths = [len(example.right) + 1 for example in examples]
        first_slot = np.cumsum([0, *lengths])
        allowed = np.zeros((first_slot[-1], len(labels) + 1), np.bool_)
        allowed[:, :-1] = True
        for layout, column in zip(self._layouts, values, strict=True):
            if not layout.allowed.all():
                allowed[:, :-1] &= layout.allowed[column]
        allowed[first_slot[1:] - 1] = np.arange(len(labels) + 1) == len(labels)
        if not allowed.any(axis=1).all():
            raise GrammarError(f"model {self._model.name}: its cues leave a token no candidate")
        slot, label = np.nonzero(allowed)
        first_candidate = np.searchsorted(slot, np.arange(first_slot[-1] + 1))

        wanted = [right for example in examples for right in (*example.right, ())]
        names = [*labels, None]
        pairs = zip(slot.tolist(), label.tolist(), strict=True)
        right = np.array([names[number] in wanted[at] for at, number in pairs])
        right |= ~np.logical_or.reduceat(right, first_candidate[:-1])[slot]

        values = [column[slot] for column in values]
        first_edge, edges, states = self._expand(first_slot, first_candidate, values, label)
        origin, target, candidate = np.ascontiguousarray(edges.T)
        source = np.repeat([sources.index(example.source) for example in examples], lengths)[slot]
        source = source.astype(np.int32)
        cues: list[Integers] = []
        memories: list[Integers] = []
        node_states = iter(states.T)
        for layout, value in zip(self._layouts, values, strict=True):
            state = next(node_states)[origin] if isinstance(layout.factor, Memory) else None
            for each in layout.templates:
                block, column = self._blocks[each.template.name], each.column[label]
                if state is None:
                    cues += block.features(each.row[0, value], column, source)
                else:
                    row = each.row[state, value[candidate]]
                    memories += block.features(row, column[candidate], source[candidate])
        features = _side_by_side(cues, len(label)), _side_by_side(memories, len(candidate))
        return label, kernels.Lattice(
            first_slot, first_candidate, first_edge, origin, target, candidate, right, *features
        )

    def _expand(
        self,
        first_slot: Integers,
        first_candidate: Integers,
        values: list[Integers],
        label: Integers,
    ) -> tuple[Integers, Integers, Integers]:
        moves, strides, successors = [], [], np.zeros(0, np.int32)
        for layout, value in zip(self._layouts, values, strict=True):
            if isinstance(layout.factor, Memory):
                symbol = np.append(layout.symbol, 0)[label]
                moves.append(len(successors) + value * layout.successor.shape[2] + symbol)
                strides.append(layout.successor[0].size)
                successors = np.append(successors, layout.successor)
        return kernels.expand(
            first_slot,
            first_candidate,
            _side_by_side(moves, len(label)),
            np.array(strides, np.int64),
            successors,
        )


def _side_by_side(columns: Sequence[Integers], rows: int) -> Integers:
    matrix = np.empty((rows, len(columns)), np.int32)
    for index, column in enumerate(columns):
        matrix[:, index] = column
    return matrix
