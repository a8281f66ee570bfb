"""Training text is read as the runtime reads it, and its labels land on the right tokens."""

import pytest

from fst.characters.pieces import pieces
from fst.errors import GrammarError
from fst.fields import JOINS, SENTENCE_ENDS
from fst.learned import Cue, Model
from fst.lookups import lookup
from fst.stages import table
from fst.tiers import EDGE, NULL, TEXT
from fst.training.features import observe
from fst.training.treebank import read_treebank


def tokens(_):
    gap = pieces()
    return {
        "gap": gap,
        "key": TEXT,
        "join": table("join", [gap], lambda _: NULL, JOINS),
        "sentence": table("sentence", [gap], lambda _: NULL, SENTENCE_ENDS),
    }


def describe(fields):
    colour = lookup("colour", fields["key"], {"red": "warm", "blue": "cold"}, NULL)
    return Model("toy", ["a"], [Cue("own", colour), Cue("next", colour.at(1))])


def test_factors_get_their_columns_at_their_offsets():
    _, (first, second) = observe([tokens], describe, ["red or blue", "red"], also=["key"])
    assert first.spans == [(0, 3), (4, 6), (7, 11)]
    assert first.columns == {
        "key": ["red", "or", "blue"],
        "own": ["warm", NULL, "cold"],
        "next": [NULL, "cold", EDGE],
    }
    assert second.columns["next"] == [EDGE]


def row(number, form, upos="_", features="_"):
    return "\t".join([number, form, "_", upos, "_", features, "_", "_", "_", "_"])


def test_written_words_are_found_in_the_raw_text(tmp_path):
    rows = [
        "# text = Va-t-il au lac",
        row("1", "Va", "VERB", "Number=Sing|Person=3"),
        row("2", "-t-il", "PRON"),
        row("3-4", "au"),
        row("3", "à", "ADP"),
        row("4", "le", "DET"),
        row("4.1", "_"),
        row("5", "lac", "NOUN"),
    ]
    (tmp_path / "t.conllu").write_text("\n".join(rows), encoding="utf-8")
    (sentence,) = read_treebank(tmp_path / "t.conllu")
    words = sentence.words_of([(0, 2), (2, 5), (5, 7), (8, 10), (11, 14)])
    assert [word and word.upos for word in words] == ["VERB", None, "PRON", "ADP", "NOUN"]
    assert words[0].features == {"Number": "Sing", "Person": "3"}


def test_a_short_row_is_reported_with_its_place(tmp_path):
    (tmp_path / "t.conllu").write_text("# text = Oui\n1\tOui\n")
    with pytest.raises(GrammarError, match=r"t.conllu:2: CoNLL-U has 10"):
        read_treebank(tmp_path / "t.conllu")
