"""Runs one stage on both runtimes, over the small grammar's tokens."""

import tempfile
from pathlib import Path

from fst.compiler.archive import write_archive
from fst.grammar import Grammar
from support.small_grammar import layer
from troncon.engines import ENGINES, open_engine
from troncon.engines.streams import analyses


def engines_with(last_layer):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "scratch.far")
        grammar = Grammar("scratch", [layer, last_layer])
        write_archive(path, [grammar.compile()])
        return [open_engine("scratch", path, kind) for kind in ENGINES]


def engines_for(tier):
    return engines_with(lambda _: {"result": tier})


def columns_of(tier, lines):
    """The tier's values on each line, on which the runtimes must agree."""
    text = "".join(f"{line}\n" for line in lines)
    native, reference = (
        [found.columns[0] for found in analyses(engine, text, ["result"], lines=True)]
        for engine in engines_for(tier)
    )
    assert native == reference
    return native
