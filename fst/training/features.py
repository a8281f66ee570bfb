"""Runs a grammar's own stages on training text, so that training and use see the same features."""

import tempfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from fst.compiler.archive import write_archive
from fst.fields import Fields, Layer
from fst.grammar import Grammar
from fst.learned import Model
from fst.tiers import EDGE, NULL, Read, Tier
from troncon.engines import open_engine
from troncon.engines.streams import analyses


class Observation(NamedTuple):
    """A sentence's tokens, and their labels by the name of a factor or of a field."""

    spans: list[tuple[int, int]]
    columns: dict[str, list[str]]


def observe(
    layers: Sequence[Layer],
    describe: Callable[[Fields], Model],
    sentences: Sequence[str],
    also: Sequence[str] = (),
) -> tuple[Model, list[Observation]]:
    """The model that `describe` makes from the layers' fields, and what its factors read.

    Each sentence is one line of raw text. `also` names further fields to give.
    """
    fields = _fields(layers)
    model = describe(fields)
    wanted = {name: fields[name] for name in also} | {
        factor.name: factor.tier for factor in model.factors if factor.tier is not None
    }
    return model, _run(fields, wanted, sentences)


def read_fields(
    layers: Sequence[Layer], names: Sequence[str], sentences: Sequence[str]
) -> list[Observation]:
    """Some fields alone, as when a model's vocabulary must be counted before it is described."""
    fields = _fields(layers)
    return _run(fields, {name: fields[name] for name in names}, sentences)


def _fields(layers: Sequence[Layer]) -> Fields:
    fields: Fields = {}
    for layer in layers:
        fields |= layer(dict(fields))
    return fields


def _run(
    fields: Fields, wanted: Mapping[str, Tier | Read], sentences: Sequence[str]
) -> list[Observation]:
    reads = {name: Read(each) if isinstance(each, Tier) else each for name, each in wanted.items()}
    tiers = {f"observed.{read.tier.name}": read.tier for read in reads.values()}
    observations = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "training.far"
        write_archive(path, [Grammar("training", [lambda _: fields | tiers]).compile()])
        text = "".join(f"{sentence}\n" for sentence in sentences)
        for analysis in analyses(open_engine("training", path), text, list(tiers), lines=True):
            found = dict(zip(tiers.values(), analysis.columns, strict=True))
            columns = {name: _shift(found[read.tier], read.offset) for name, read in reads.items()}
            observations.append(Observation(analysis.spans, columns))
    return observations


def _shift(column: Sequence[str | None], offset: int) -> list[str]:
    places = range(offset, offset + len(column))
    return [column[at] or NULL if 0 <= at < len(column) else EDGE for at in places]
