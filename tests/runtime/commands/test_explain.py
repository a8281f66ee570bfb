"""`troncon explain` on a grammar small enough to work out by hand, and on the real ones."""

import re

import pytest

from fst.ambiguity import Forbid, readings
from fst.compiler.archive import write_archive
from fst.grammar import Grammar
from fst.learned import Cue, Model, Template, history, learned_stage
from fst.lookups import lookup
from fst.rules import Rule, rules
from fst.stages import table
from fst.tiers import NULL
from support.command_line import run_here
from support.small_grammar import layer
from troncon.engines import ENGINES

TAGS = ("D", "N", "V", "A")
WEIGHTS = {"word": {"N|V|A": {"V": 10, "A": 25}, "N|A": {"A": 25}}, "bigram": {"N": {"N": 40}}}


def toy(fields):
    candidates = lookup("classes", fields["key"], {"le": "D", "et": "D"}, "N|V|A")
    word = lookup("word", fields["key"], {"le": "le", "et": "et"}, NULL)
    narrowed = rules(
        "narrowed", [Forbid("no-verb", "V", after=word("le"), example="<>")], candidates
    )
    bar = rules(
        "bar", [Rule("no-noun", word(NULL), "no-noun", after=word("et"), example="<>")], NULL
    )
    factors = [
        Cue("word", narrowed, [Template("word")], allows=readings),
        Cue("bar", bar, allows=lambda rule: TAGS if rule == NULL else ("D", "V", "A")),
        history("bigram", 1),
    ]
    return {
        "candidates": candidates,
        "source": table("source", [word], lambda label: "default" if label == NULL else "list"),
        "tag": learned_stage(Model("chosen", TAGS, factors), WEIGHTS),
        "boundary_reason": table("why", [word.at(1)], lambda w: "it joins" if w == "et" else NULL),
    }


@pytest.fixture(scope="module")
def far(tmp_path_factory):
    path = tmp_path_factory.mktemp("explain") / "toy.far"
    write_archive(path, [Grammar("toy", [layer, toy]).compile()])
    return path


@pytest.fixture
def explain(capfd, far):
    def explain(*arguments):
        return run_here(capfd, "explain", "--far", far, "--grammar", "toy", *arguments)

    return explain


def lines_of(result):
    assert (result.status, result.messages) == (0, "")
    return [" ".join(line.split()) for line in result.output.splitlines()]


@pytest.mark.parametrize("engine", ENGINES)
def test_candidates_rules_and_weights(explain, engine):
    lines = lines_of(explain("le chat dort et ronfle", "--engine", engine))
    chat, dort, ronfle = (lines.index(word) for word in ("chat", "dort", "ronfle"))
    assert lines[chat + 1 : chat + 5] == [
        "candidates N V A (default)",
        "tag N",
        "rule no-verb removes V",
        "A would cost +25: word +25",
    ]
    assert lines[dort + 2 : dort + 5] == [
        "tag V",
        "A would cost +15: word +15",
        "N would cost +30: bigram +40, word -10",
    ]
    assert lines[ronfle + 2 : ronfle + 4] == ["tag V", "rule no-noun removes N"]
    assert lines[lines.index("because it joins") - 1] == "boundary fm"


def test_weights_show_each_factor_and_what_it_read(explain):
    lines = lines_of(explain("le chat dort", "--word", "DORT", "--weights"))
    assert "chat" not in lines
    start = lines.index("V A N reads")
    assert lines[start + 1 : start + 5] == [
        "word 10 25 0 N|V|A",
        "bar 0 0 0 _",
        "bigram 0 0 40",
        "total 10 25 40",
    ]


def test_files_lines_and_output(explain, tmp_path):
    (tmp_path / "in.txt").write_text("le chat\n\nle \x1b\n", encoding="utf-16")
    assert not lines_of(explain("--file", tmp_path / "in.txt", "--lines", "-o", tmp_path / "out"))
    lines = (tmp_path / "out").read_text().splitlines()
    assert (lines.count("le"), lines.count("chat"), lines.count("\\x1b")) == (2, 1, 1)


def test_bad_requests(explain):
    result = explain("le chat", "--field", "colour")
    assert (result.status, result.output) == (1, "")
    assert "has no field colour (it has: " in result.messages
    assert explain("le chat", "--file", "in.txt").status == 2


@pytest.mark.parametrize("grammar", ["fr", "fr-limsi", "fr-lipss", "fr-function-words"])
def test_french_grammars_name_their_sources_and_rules(capfd, grammar):
    result = run_here(capfd, "explain", "--grammar", grammar, "Dans cette ferme, je la garde.")
    lines = lines_of(result)
    assert re.fullmatch(r"candidates \S+ .*\(.+\)", lines[lines.index("ferme") + 1])
    assert any(re.fullmatch(r"rule \S+ removes .+", line) for line in lines)
    assert lines[lines.index("boundary FT") + 1].startswith("rule ")
    assert "would cost -" not in result.output


def test_english_ends_with_its_prosody_tree(capfd):
    lines = lines_of(run_here(capfd, "explain", "--grammar", "en", "The old kettle boiled over."))
    assert any(line.startswith("Φ-") for line in lines[-5:])
