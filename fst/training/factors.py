"""Compiles a model and its weights to a `choice` stage."""

import numpy as np

from fst.errors import GrammarError
from fst.stages import Factor, choice
from fst.tiers import Tier
from fst.training.hubs import hub_machine
from fst.training.layout import NOTHING, FactorLayout, Integers, lay_out
from fst.training.model import Model
from fst.training.weights import Weights, cost_matrix


def learned_stage(model: Model, weights: Weights) -> Tier:
    """A weight that is missing counts as 0. One whose context no longer occurs is ignored."""
    templates = {template.name for factor in model.factors for template in factor.templates}
    if unknown := sorted(set(weights) - templates):
        raise GrammarError(f"model {model.name} has no template {unknown[0]!r}: train it again")
    return choice(model.name, model.labels, [_factor(each, weights) for each in lay_out(model)])


def _factor(layout: FactorLayout, weights: Weights) -> Factor:
    groups = _groups(layout)
    members = np.array([group[0] - 1 for group in groups])
    states, values, _ = layout.successor.shape
    costs = np.zeros((states, values, len(groups)), np.int32)
    finals = np.zeros(states, np.int32)
    for template in layout.templates:
        # The padding is what the index NOTHING selects.
        matrix = np.pad(cost_matrix(weights, template), ((0, 1), (0, 1)))
        costs += matrix[:, template.column[members]][template.row]
        finals += matrix[template.row[:, 0], template.column[-1]]
    if not layout.rivals.all():
        costs[0] = np.take_along_axis(costs[0], _nearest_rivals(layout, groups), axis=1)
    targets = layout.successor[:, :, layout.symbol[members]]
    targets = np.where(layout.allowed[:, members], targets, NOTHING)
    name, tier = layout.factor.name, layout.factor.tier
    machine = hub_machine(name, groups, costs, targets, finals.tolist(), tier is not None)
    return Factor(name, machine, [] if tier is None else [tier])


def _nearest_rivals(layout: FactorLayout, groups: list[list[int]]) -> Integers:
    """By tier label and group: the last group up to it that has a rival, or else the first."""
    has_rival = np.stack([layout.rivals[:, np.array(group) - 1].any(axis=1) for group in groups], 1)
    first = has_rival.argmax(axis=1, keepdims=True)
    return np.maximum.accumulate(np.where(has_rival, np.arange(len(groups)), first), axis=1)


def _groups(layout: FactorLayout) -> list[list[int]]:
    """Numbers of the labels that the factor cannot tell apart, by its coarsest projection first."""
    projections = [layout.symbol, *(template.column[:-1] for template in layout.templates)]
    projections.sort(key=lambda projection: int(projection.max()))
    groups: dict[tuple[int | bytes, ...], list[int]] = {}
    for index, classes in enumerate(np.array(projections).T.tolist()):
        groups.setdefault((*classes, layout.allowed[:, index].tobytes()), []).append(index + 1)
    return [groups[key] for key in sorted(groups)]
