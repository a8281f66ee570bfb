"""Describe a learned stage: which labels compete, and the features that weigh them.

A model is a list of factors, each of which compiles to one FST of a `choice` stage. A `Cue`
weighs a label against a tier; a `Memory` weighs it against the labels chosen before it.

    Model("tag", TAGS, [
        Cue("word", word, [Template("word")], allows=tags_of_word),
        Cue("next", word.at(+1), [Template("next word", label=coarse)]),
        history("bigram", length=1),
    ])
"""

from collections.abc import Callable

from fst.compiler.factors import factor_machine
from fst.compiler.layout import lay_out
from fst.compiler.model import (
    COST_PER_NAT,
    END,
    START,
    Cue,
    Memory,
    Model,
    Projection,
    Template,
    Weights,
    same,
)
from fst.errors import GrammarError
from fst.stages import Factor, choice
from fst.tables import read_table
from fst.tiers import Tier

__all__ = [
    "COST_PER_NAT",
    "END",
    "START",
    "Cue",
    "Memory",
    "Model",
    "Projection",
    "Template",
    "Weights",
    "history",
    "learned_stage",
    "read_weights",
    "same",
]


def history(name: str, length: int, sees: Callable[[str], str] = same) -> Memory:
    """Weigh each label against the `length` before it, all under the projection `sees`."""
    return Memory(
        name,
        start=(START,) * length,
        step=lambda state, _, seen: (*state[1:], seen),
        templates=[Template(name, lambda state, _: " ".join(state), sees)],
        sees=sees,
    )


def learned_stage(model: Model, weights: Weights) -> Tier:
    """A weight that is missing counts as 0. One whose context no longer occurs is ignored."""
    templates = {template.name for factor in model.factors for template in factor.templates}
    if unknown := sorted(set(weights) - templates):
        raise GrammarError(f"model {model.name} has no template {unknown[0]!r}: train it again")
    factors = [
        Factor(each.name, factor_machine(layout, weights), [] if each.tier is None else [each.tier])
        for each, layout in zip(model.factors, lay_out(model), strict=True)
    ]
    return choice(model.name, model.labels, factors)


def read_weights(table: str) -> Weights:
    """A row is a template, a context, and each label's cost there: `NOUN=85 VERB=-112`."""
    weights: Weights = {}
    for row in read_table(table, ["template", "context", "costs"]):
        pairs = (cell.rpartition("=") for cell in row["costs"].split())
        try:
            costs = {label: int(cost) for label, _, cost in pairs}
        except ValueError:
            raise row.error("each cost must read LABEL=WHOLE_NUMBER") from None
        weights.setdefault(row["template"], {})[row["context"]] = costs
    return weights
