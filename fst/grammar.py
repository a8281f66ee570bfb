"""A grammar is a list of layers, each of which adds fields."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from fst.compiler.tiers import TEXT, CompiledGrammar, Tier
from fst.errors import GrammarError
from fst.fields import OPTIONAL, REQUIRED, Fields, Layer


@dataclass(frozen=True)
class Grammar:
    name: str
    layers: Sequence[Layer]
    # Other grammars, by name, that are this one but for the stages that a layer makes again.
    variants: Mapping[str, Layer] = field(default_factory=dict)

    def compile(self, after_layer: Callable[[], object] = lambda: None) -> CompiledGrammar:
        fields: Fields = {}
        for layer in self.layers:
            fields |= layer(dict(fields))
            after_layer()
        for name, labels in (REQUIRED | OPTIONAL).items():
            if name in REQUIRED and name not in fields:
                raise GrammarError(f"grammar {self.name} has no field {name}")
            if name in fields and fields[name].labels != labels:
                raise GrammarError(f"field {name} of {self.name} needs the labels {labels}")
        return CompiledGrammar(self.name, fields, _in_order(fields))

    def compile_all(self, after_layer: Callable[[], object]) -> list[CompiledGrammar]:
        """This grammar, then its variants."""
        own = self.compile(after_layer)
        return [own, *(_variant(own, name, layer) for name, layer in self.variants.items())]


def _variant(base: CompiledGrammar, name: str, layer: Layer) -> CompiledGrammar:
    """Stages read tiers by name, so those that follow a replaced one need no compiling."""
    remade = layer(dict(base.fields))
    for key, tier in remade.items():
        old = base.fields.get(key)
        if old is None or (old.name, old.labels) != (tier.name, tier.labels):
            raise GrammarError(f"variant {name} must keep the tier and the labels of {key}")
    by_name = {tier.name: tier for tier in remade.values()}
    tiers = [by_name.get(tier.name, tier) for tier in base.tiers]
    return CompiledGrammar(name, base.fields | remade, tiers)


def _in_order(fields: Fields) -> list[Tier]:
    named: dict[str, Tier] = {}
    visited = {TEXT}

    def visit(tier: Tier) -> None:
        if tier in visited or (tier.name == TEXT.name and not tier.parts):
            return
        visited.add(tier)
        if not tier.parts:
            raise GrammarError(f"no stage writes the tier {tier.name}")
        for part in tier.parts:
            for read in part.reads:
                visit(read.tier)
        if _content(named.setdefault(tier.name, tier)) != _content(tier):
            raise GrammarError(f"two different stages are named {tier.name}")

    for tier in fields.values():
        visit(tier)
    return list(named.values())


def _content(tier: Tier) -> object:
    reads = [[(read.tier.name, read.offset) for read in part.reads] for part in tier.parts]
    return tier.labels, tier.kind, [part.machine for part in tier.parts], reads
