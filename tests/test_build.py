"""`build.py` on a copy of the compiler with one tiny language."""

import os
import shutil
import subprocess
import sys

import pytest

from support.compiler_copy import ROOT, copy_compiler
from troncon import Annotator

GRAMMARS = """\
from fst.grammar import Grammar
from fst.rules import Rule, rules
from fst.xx.small import layer
from fst.xx.words import spoken, tags


def words(fields):
    upos = tags()
    tag = rules("final", [Rule("last", upos("NOUN"), "X", example="<chat>")], upos)
    return {"upos": upos, "tag": tag, "spoken": spoken()}


GRAMMARS = [Grammar("xx", [layer, words])]
"""
WORDS = """\
from fst.cache import cached, once
from fst.lookups import lookup, respelling
from fst.tables import read_table
from fst.tiers import TEXT


@once
def rows():
    return read_table("xx/words.tsv", ["word", "tag"])


@cached
def entries():
    return {row["word"]: row.one_of("tag", ["NOUN", "VERB"]) for row in rows()}


def tags():
    rows()
    return lookup("listed", TEXT, entries(), "X", ["X", "NOUN", "VERB"])


def spoken():
    return respelling("said", TEXT, {"2": "deux"})
"""
TABLE = "# Word, tag\nchat\tNOUN\nété\tNOUN\n"


@pytest.fixture
def project(tmp_path):
    copy_compiler(tmp_path)
    (tmp_path / "fst/xx").mkdir()
    (tmp_path / "lexicon/xx").mkdir()
    shutil.copy(ROOT / "tests/support/small_grammar.py", tmp_path / "fst/xx/small.py")
    (tmp_path / "fst/xx/grammars.py").write_text(GRAMMARS)
    (tmp_path / "fst/xx/words.py").write_text(WORDS)
    (tmp_path / "lexicon/xx/words.tsv").write_text(TABLE, encoding="utf-8")
    assert build(tmp_path).returncode == 0
    return tmp_path


def build(project, seed="1"):
    environment = {
        **os.environ,
        "PYTHONHASHSEED": seed,
        "PYTHONDONTWRITEBYTECODE": "1",
        "TRONCON_CACHE": str(project / "out/cache"),
    }
    command = [sys.executable, "build.py"]
    return subprocess.run(command, cwd=project, env=environment, capture_output=True, text=True)


def test_every_build_gives_the_same_bytes(project):
    first = (project / "out/xx.far").read_bytes()
    (project / "out/xx.far").write_bytes(b"spoiled")
    build(project, seed="2")
    assert (project / "out/xx.far").read_bytes() == first
    shutil.rmtree(project / "out")
    build(project, seed="3")
    assert (project / "out/xx.far").read_bytes() == first


def test_only_what_changed_is_compiled_again(project):
    assert build(project).stderr == ""
    (project / "lexicon/xx/words.tsv").write_text(TABLE + "dort\tVERB\n", encoding="utf-8")
    progress = build(project).stderr
    assert "listed" in progress
    assert "said" not in progress
    assert "final" not in progress
    (sentence,) = Annotator("xx", far=project / "out/xx.far").annotate("dort")
    assert sentence.tokens[0].upos == "VERB"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_table_saved_on_windows_gives_the_same_archive(project, encoding):
    first = (project / "out/xx.far").read_bytes()
    saved = TABLE.replace("é", "e\u0301").replace("NOUN\n", "NOUN\t\r\n\r\n")
    (project / "lexicon/xx/words.tsv").write_bytes(saved.encode(encoding))
    assert build(project).returncode == 0
    assert (project / "out/xx.far").read_bytes() == first


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("lexicon/xx/words.tsv", b"chat\tNOUN", b"chat\tNAME", ":2: unknown tag 'NAME'"),
        ("lexicon/xx/words.tsv", b"chat\t", b"chat ", ":2: 1 cells, where tabs should separate"),
        ("lexicon/xx/words.tsv", "é".encode(), b"\xe9", ":3: not UTF-8"),
        ("fst/xx/grammars.py", b'"NOUN"', b'"NAME"', ":9: tier listed has no label 'NAME'"),
        ("fst/xx/grammars.py", b"<chat>", b"chat", ":9: rule last needs a <marked> word"),
        ("fst/xx/grammars.py", b"= tags()", b"= = tags()", ":8: invalid syntax"),
    ],
)
def test_a_fault_is_named_and_the_last_archive_stays(project, file, old, new, message):
    first = (project / "out/xx.far").read_bytes()
    (project / file).write_bytes((project / file).read_bytes().replace(old, new))
    result = build(project)
    assert result.returncode == 1
    assert result.stderr.splitlines()[-1].startswith(file + message)
    assert (project / "out/xx.far").read_bytes() == first
