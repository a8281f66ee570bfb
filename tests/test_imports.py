"""Imports run one way, as docs/architecture.md draws them. Those inside functions count too."""

import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

from build import LANGUAGES

ROOT = Path(__file__).parent.parent
MODULES = {
    ".".join(path.relative_to(top).with_suffix("").parts).removesuffix(".__init__"): path
    for top, package in ((ROOT, "fst"), (ROOT / "runtime", "troncon"))
    for path in top.glob(f"{package}/**/*.py*")
    if path.suffix != ".pyc"
}
# What each part may import, besides itself.
ALLOWED = {
    "runtime": set(),
    "compiler": set(),
    "notation": {"compiler"},
    **{language: {"notation"} for language in LANGUAGES},
    "training": {"runtime", "compiler", "notation", *LANGUAGES},
}
STAGES = ("tokens", "words", "tags", "chunks", "phrasing", "spoken", "phones", "prosody", "papers")


def imported_by(path):
    names = set()
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            inner = (f"{node.module}.{alias.name}" for alias in node.names)
            names |= {name if name in MODULES else node.module for name in inner}
    return names & MODULES.keys()


IMPORTS = {name: imported_by(path) for name, path in MODULES.items()}


def part_of(module):
    package, folder, *_ = [*module.split("."), ""]
    if package == "troncon":
        return "runtime"
    return folder if folder in ALLOWED else "notation"


@pytest.mark.parametrize("part", ALLOWED)
def test_a_part_imports_only_those_below_it(part):
    modules = [name for name in MODULES if part_of(name) == part]
    assert modules
    allowed = {part, *ALLOWED[part]}
    pairs = [(name, other) for name in modules for other in IMPORTS[name]]
    assert [pair for pair in pairs if part_of(pair[1]) not in allowed] == []


def test_only_the_list_of_grammars_imports_a_paper():
    importers = {name for name in MODULES if any(".papers" in other for other in IMPORTS[name])}
    outside = {name for name in importers if ".papers" not in name and part_of(name) != "training"}
    assert outside == {"fst.fr.grammars"}


def test_the_default_grammar_takes_no_layer_from_a_paper():
    from fst.fr.grammars import FR

    assert [layer for layer in FR.layers if ".papers" in layer.__module__] == []


def test_python_has_no_import_cycle():
    assert len(list(TopologicalSorter(IMPORTS).static_order())) == len(MODULES)


def test_the_engine_has_no_include_cycle():
    engine = ROOT / "runtime/cpp/engine"
    includes = {
        path.name: re.findall(r'^#include "(?:.*/)?(.*)"', path.read_text("utf-8"), re.M)
        for path in engine.rglob("*.h")
    }
    assert set(TopologicalSorter(includes).static_order()) == set(includes) != set()


@pytest.mark.parametrize("top", ["fst", "lexicon"])
@pytest.mark.parametrize("language", LANGUAGES)
def test_a_language_has_only_the_stage_folders(top, language):
    names = {path.name for path in (ROOT / top / language).iterdir()}
    assert names - {*STAGES, "grammars.py", "LICENCES", "__init__.py", "__pycache__"} == set()
