"""Compiles one factor of a model, with its weights, to an FST."""

import numpy as np
import pynini

from fst.compiler.hubs import hub_machine
from fst.compiler.layout import NOTHING, FactorLayout, Integers, cost_matrix
from fst.compiler.model import Weights


def factor_machine(layout: FactorLayout, weights: Weights) -> pynini.Fst:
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
    return hub_machine(name, groups, costs, targets, finals.tolist(), tier is not None)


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
