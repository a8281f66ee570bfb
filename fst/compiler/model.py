"""The parts of a learned stage's model, which the compiler and the trainer share."""

from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass
from typing import Any

from fst.compiler.errors import GrammarError
from fst.compiler.tiers import Read, Tier

START = "<s>"
END = "</s>"

# Costs by template, context and projected label.
Weights = dict[str, dict[str, dict[str, int]]]

# A difference of this much in cost stands for odds of e to 1.
COST_PER_NAT = 100

Projection = Callable[[str], str | None]


def same(label: str) -> str:
    return label


@dataclass(frozen=True)
class Template:
    """A table of weights, one for each pair of a context and a projected label.

    `context` takes the tier's label in a `Cue`, and the state and the tier's label in a
    `Memory`. Where it or `label` gives None, the template adds nothing. A tier read at an
    offset has the label `EDGE` beyond the sentence.
    """

    name: str
    context: Callable[..., str | None] = same
    label: Projection = same
    # Sources with conventions of their own get a second table, which is not shipped.
    by_source: bool = False
    # Multiplies the trainer's penalties: above 1 for features that overfit.
    penalty: float = 1.0


@dataclass(frozen=True)
class Cue:
    """A factor without state. A model's first factor is a cue that `allows` the candidates."""

    name: str
    tier: Tier | Read
    templates: Sequence[Template] = ()
    allows: Callable[[str], Collection[str]] | None = None
    # The only labels that can compete where the tier has a label. The FST gives the others
    # whichever cost spares it an arc.
    rivals: Callable[[str], Collection[str]] | None = None


@dataclass(frozen=True)
class Memory:
    """A deterministic machine that moves by `step(state, tier's label, sees(label))`.

    Without a tier, the tier's label is "" and the templates also weigh the sentence's `END`.
    """

    name: str
    start: Hashable
    step: Callable[[Any, str, str], Hashable]
    templates: Sequence[Template]
    sees: Callable[[str], str] = same
    tier: Tier | Read | None = None


@dataclass(frozen=True)
class Model:
    name: str
    labels: Sequence[str]
    factors: Sequence[Cue | Memory]

    def __post_init__(self) -> None:
        if not self.factors or not isinstance(self.factors[0], Cue):
            raise GrammarError(f"model {self.name}: the first factor must be a Cue")
        factor_names = [factor.name for factor in self.factors]
        template_names = [each.name for factor in self.factors for each in factor.templates]
        for names in (factor_names, template_names):
            if twice := sorted({name for name in names if names.count(name) > 1}):
                raise GrammarError(f"model {self.name}: {', '.join(twice)} is named twice")
