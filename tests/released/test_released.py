"""What was written against a release still works.

format-1.far.gz is the small grammar as commit 7673481 built it, and format-1.jsonl is what that
commit made of TEXT with it. include/ has that commit's headers, which tests/cpp/test_linking.py
compiles program.c with. Never regenerate them.
"""

import gzip
import importlib
import re
import subprocess
import sys
from pathlib import Path

import pytest

from support.command_line import run_here
from support.compiler_copy import ROOT, copy_compiler
from troncon import Annotator
from troncon.engines import ENGINES

HERE = Path(__file__).parent
TEXT = "Le chat dort, et la porte-clés tinte.\n\nLes poules couvent ?\n"
NOTATION = {
    "ambiguity": "can_be must_be Forbid Select",
    "cache": "cached once",
    "characters.folding": "lower_caser normaliser",
    "characters.pieces": "pieces",
    "fields": "BOUNDARIES JOINS SENTENCE_ENDS SEQUENCES Fields",
    "grammar": "Grammar",
    "lookups": "lookup suffix_lookup respelling",
    "patterns": "ANY START END",
    "rules": "Rule Unless own_output rules",
    "stages": "word_stage table scan sequence_stage",
    "tiers": "NULL TEXT",
    "training.factors": "learned_stage",
    "training.model": "Cue Memory Model Template history",
    "training.weights": "read_weights",
}


@pytest.mark.parametrize("engine", ENGINES)
def test_an_archive_of_format_1_gives_the_same_output(engine, tmp_path, capfd):
    far, text = tmp_path / "small.far", tmp_path / "text.txt"
    far.write_bytes(gzip.decompress((HERE / "format-1.far.gz").read_bytes()))
    text.write_text(TEXT, encoding="utf-8")
    flags = ["--far", str(far), "--grammar", "small", "--engine", engine, "--format", "jsonl"]
    result = run_here(capfd, "phonemize", *flags, str(text))
    assert result.output == (HERE / "format-1.jsonl").read_text("utf-8")


@pytest.mark.parametrize("module", NOTATION)
def test_the_names_of_the_notation_stay_where_they_were(module):
    found = vars(importlib.import_module(f"fst.{module}"))
    assert set(NOTATION[module].split()) <= found.keys()


def test_the_italian_grammar_of_the_docs_runs_as_written(tmp_path):
    page = (ROOT / "docs/rules.md").read_text("utf-8")
    source = re.search(r"```python\n(# fst/it/grammars.py.*?)```", page, re.S)[1]
    text, shown = re.search(r'echo "(.*)" \| troncon annotate --grammar it\n(.*)', page).groups()
    copy_compiler(tmp_path)
    (tmp_path / "fst/it").mkdir()
    (tmp_path / "fst/it/grammars.py").write_text(source, encoding="utf-8")
    subprocess.run([sys.executable, "build.py"], cwd=tmp_path, check=True, capture_output=True)
    (sentence,) = Annotator("it", far=tmp_path / "out/it.far").annotate(text)
    assert str(sentence) == shown
