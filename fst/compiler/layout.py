"""Enumerate a model's functions into arrays, which the trainer and the compiler share."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fst.compiler.errors import GrammarError
from fst.compiler.model import END, Cue, Memory, Model, Template, Weights

Integers = NDArray[np.signedinteger[Any]]

NOTHING = -1
MAX_STATES = 50_000


@dataclass(frozen=True)
class TemplateLayout:
    """Where a template's weight is, in a matrix of `contexts` by `classes`."""

    template: Template
    contexts: list[str]
    classes: list[str]
    row: Integers  # by state and tier label
    column: Integers  # by label, with the sentence's end last


@dataclass(frozen=True)
class FactorLayout:
    factor: Cue | Memory
    values: Sequence[str]
    symbol: Integers  # by label: what the machine sees of it
    successor: Integers  # by state, tier label and symbol; state 0 starts
    allowed: NDArray[np.bool_]  # by tier label and label
    rivals: NDArray[np.bool_]  # likewise
    templates: list[TemplateLayout]


def lay_out(model: Model) -> list[FactorLayout]:
    return [_lay_out_factor(factor, model.labels) for factor in model.factors]


def _number(names: Iterable[str | None]) -> tuple[list[str], Integers]:
    """The distinct names, and the index of each given one among them."""
    index: dict[str, int] = {}
    numbers = [NOTHING if name is None else index.setdefault(name, len(index)) for name in names]
    return list(index), np.array(numbers, np.int32)


def _lay_out_factor(factor: Cue | Memory, labels: Sequence[str]) -> FactorLayout:
    values = [""] if factor.tier is None else list(factor.tier.inventory)
    allowed = rivals = np.ones((len(values), len(labels)), np.bool_)
    situations: list[tuple[Hashable, ...]]
    if isinstance(factor, Cue):
        symbol = np.zeros(len(labels), np.int32)
        successor = np.zeros((1, len(values), 1), np.int32)
        situations = [(value,) for value in values]
        if factor.allows is not None:
            allowed = _allowed(factor.name, factor.allows, values, labels)
        if factor.rivals is not None:
            rivals = _allowed(factor.name, factor.rivals, values, labels)
    else:
        symbols, symbol = _number(map(factor.sees, labels))
        states, successor = _explore(factor, values, symbols)
        situations = [(state, value) for state in states for value in values]
    templates = []
    for template in factor.templates:
        contexts, row = _number(template.context(*situation) for situation in situations)
        ending = END if factor.tier is None else None
        classes, column = _number([*map(template.label, labels), ending])
        row = row.reshape(-1, len(values))
        templates.append(TemplateLayout(template, contexts, classes, row, column))
    return FactorLayout(factor, values, symbol, successor, allowed, rivals, templates)


def _allowed(
    name: str, candidates: Callable[[str], Iterable[str]], values: list[str], labels: Sequence[str]
) -> NDArray[np.bool_]:
    index = {label: number for number, label in enumerate(labels)}
    rows = []
    for value in values:
        row = np.zeros(len(labels), np.bool_)
        for label in candidates(value):
            if label not in index:
                raise GrammarError(f"factor {name}: {value!r} allows the unknown label {label!r}")
            row[index[label]] = True
        if not row.any():
            raise GrammarError(f"factor {name}: {value!r} allows no label")
        rows.append(row)
    return np.array(rows)


def _explore(
    memory: Memory, values: Sequence[str], symbols: Sequence[str]
) -> tuple[list[Hashable], Integers]:
    states = [memory.start]
    index = {memory.start: 0}
    successors = []
    for state in states:
        for value in values:
            for symbol in symbols:
                reached = memory.step(state, value, symbol)
                number = index.setdefault(reached, len(states))
                if number == len(states):
                    states.append(reached)
                successors.append(number)
        if len(states) > MAX_STATES:
            raise GrammarError(f"factor {memory.name} has more than {MAX_STATES} states")
    return states, np.array(successors, np.int32).reshape(len(states), len(values), len(symbols))


def cost_matrix(weights: Weights, layout: TemplateLayout) -> Integers:
    """One template's costs, by context and projected label."""
    matrix = np.zeros((len(layout.contexts), len(layout.classes)), np.int32)
    rows = weights.get(layout.template.name, {})
    columns = {label: column for column, label in enumerate(layout.classes)}
    for row, context in enumerate(layout.contexts):
        for label, cost in rows.get(context, {}).items():
            if label in columns:
                matrix[row, columns[label]] = cost
    return matrix
