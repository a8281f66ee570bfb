"""Describe a learned stage: which labels compete, and the features that weigh them.

A model is a list of factors, each of which compiles to one FST of a `choice` stage. A `Cue`
weighs a label against a tier; a `Memory` weighs it against the labels chosen before it.

    Model("tag", TAGS, [
        Cue("word", word, [Template("word")], allows=tags_of_word),
        Cue("next", word.at(+1), [Template("next word", label=coarse)]),
        history("bigram", length=1),
    ])
"""

from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass
from typing import Any

from fst.errors import GrammarError
from fst.tiers import Read, Tier

START = "<s>"
END = "</s>"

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


def history(name: str, length: int, sees: Callable[[str], str] = same) -> Memory:
    """Weigh each label against the `length` before it, all under the projection `sees`."""
    return Memory(
        name,
        start=(START,) * length,
        step=lambda state, _, seen: (*state[1:], seen),
        templates=[Template(name, lambda state, _: " ".join(state), sees)],
        sees=sees,
    )
