import pytest

from fst.errors import GrammarError
from fst.grammar import Grammar
from fst.lookups import lookup, respelling, suffix_lookup
from fst.stages import scan, table
from fst.tiers import EDGE, NULL, TEXT
from support.scratch_grammar import columns_of
from support.small_grammar import layer

LETTER = lookup("letter", TEXT, {letter: letter for letter in "ab"}, "other")


def test_a_dictionary_takes_whole_words_and_brackets_as_they_are():
    stage = lookup("result", TEXT, {"été": "x", "[": "y", "\\": "z"}, NULL)
    assert columns_of(stage, ["été ét étés [ \\"]) == [["x", None, None, "y", "z"]]


def test_a_respelling_copies_or_replaces_other_words():
    entries = {"a": "[b]", "c": ""}
    assert columns_of(respelling("result", TEXT, entries), ["a c ac"]) == [["[b]", None, "ac"]]
    assert columns_of(respelling("result", TEXT, entries, ""), ["a ac"]) == [["[b]", None]]


def test_the_longest_suffix_that_leaves_a_stem_wins():
    stage = suffix_lookup("result", TEXT, {"e": "short", "ée": "long"}, NULL, stem=2)
    assert columns_of(stage, ["allée fée de alla"]) == [["long", "short", None, None]]


def test_a_read_at_an_offset_stops_at_the_sentence():
    stage = table("result", [LETTER.at(-2), LETTER.at(1)], lambda left, right: f"{left} {right}")
    assert columns_of(stage, ["a b a", "b"]) == [
        [f"{EDGE} b", f"{EDGE} a", f"a {EDGE}"],
        [f"{EDGE} {EDGE}"],
    ]


@pytest.mark.parametrize(("backward", "counts"), [(False, "1122"), (True, "2211")])
def test_a_scan_remembers_in_its_direction(backward, counts):
    def step(count, letter):
        count = min(count + (letter == "a"), 2)
        return count, str(count)

    stage = scan("result", [LETTER], step, 0, backward=backward)
    line = "b a b a" if backward else "a b a b"
    assert columns_of(stage, [line, line]) == [list(counts)] * 2


def test_two_stages_may_not_share_a_name():
    clash = Grammar("clash", [layer, lambda _: {"other": lookup("kind", TEXT, {}, "x")}])
    with pytest.raises(GrammarError, match="two different stages are named kind"):
        clash.compile()
