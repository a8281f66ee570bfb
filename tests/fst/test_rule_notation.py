"""The bimachine of a rule stage does what its rules say, as Python's `re` reads them."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fst.ambiguity import Forbid, Select, can_be
from fst.errors import GrammarError
from fst.lookups import lookup
from fst.patterns import ANY, END, NOTHING, START
from fst.rules import Rule, Unless, own_output, rules
from fst.tiers import NULL, TEXT
from support.scratch_grammar import columns_of

LETTER = lookup("letter", TEXT, {letter: letter for letter in "abc"}, "d")

# Each pattern comes with the regular expression that means the same.
predicates = st.sets(st.sampled_from("abcd"), min_size=1).map(
    lambda letters: (LETTER(*letters), f"[{''.join(letters)}]")
)
patterns = st.recursive(
    predicates | st.just((NOTHING, "")),
    lambda inner: st.one_of(
        st.tuples(inner, inner).map(lambda p: (p[0][0] + p[1][0], f"(?:{p[0][1]})(?:{p[1][1]})")),
        st.tuples(inner, inner).map(lambda p: (p[0][0] | p[1][0], f"(?:{p[0][1]}|{p[1][1]})")),
        inner.map(lambda p: (p[0].star, f"(?:{p[1]})*")),
        inner.map(lambda p: (p[0].repeat(1, 2), f"(?:{p[1]}){{1,2}}")),
    ),
    max_leaves=4,
)
afters = patterns | patterns.map(lambda p: (START + p[0], f"^(?:{p[1]})"))
befores = patterns | patterns.map(lambda p: (p[0] + END, f"(?:{p[1]})$"))
contexts = st.tuples(afters, befores)


def holds(context, text, at):
    (_, after), (_, before) = context
    return re.search(f"(?:{after})$", text[:at]) and re.match(before, text[at + 1 :])


@settings(max_examples=60)
@given(
    st.lists(
        st.tuples(predicates, contexts, st.lists(contexts, max_size=1)), min_size=1, max_size=4
    ),
    st.lists(st.text("abcd", min_size=1, max_size=7), min_size=5, max_size=5),
)
def test_the_first_matching_rule_wins(entries, texts):
    written = [
        Rule(
            f"rule-{number}",
            target,
            str(number),
            after=after[0],
            before=before[0],
            unless=[Unless(left[0], right[0]) for left, right in exceptions],
            example="<a>",
        )
        for number, ((target, _), (after, before), exceptions) in enumerate(entries)
    ]

    def expected(text, at):
        for number, ((_, target), context, exceptions) in enumerate(entries):
            matches = re.match(target, text[at]) and holds(context, text, at)
            if matches and not any(holds(each, text, at) for each in exceptions):
                return str(number)
        return None

    found = columns_of(rules("result", written, NULL), [" ".join(text) for text in texts])
    assert found == [[expected(text, at) for at in range(len(text))] for text in texts]


def test_a_target_may_cover_several_tokens():
    rule = Rule("run", LETTER("a") + LETTER("b").plus, "x", before=LETTER("c"), example="<a b> c")
    assert columns_of(rules("result", [rule], NULL), ["a b b c a b"]) == [
        ["x", "x", "x", None, None, None]
    ]


def test_the_left_context_may_read_the_stages_own_output():
    own = own_output([NULL, "open"])
    entries = [
        Rule("opens", LETTER("a"), "open", example="<a>"),
        Rule("goes-on", ~LETTER("c"), "open", after=own("open"), example="a <b>"),
    ]
    assert columns_of(rules("result", entries, NULL, own=own), ["b a b d c b"]) == [
        [None, "open", "open", "open", None, None]
    ]


def test_narrowing_keeps_a_last_reading_and_lets_the_next_rule_try():
    classes = lookup("classes", TEXT, {"a": "D", "b": "V|N", "c": "V"}, "V|A|N")
    entries = [
        Forbid("no-verb", "V", after=can_be(classes, "D"), example="a <b>"),
        Select("last-is-noun", "N", before=END, example="<b>"),
    ]
    stage = rules("result", entries, classes)
    assert columns_of(stage, ["a b a c a d b"]) == [["D", "N", "D", "V", "D", "A|N", "N"]]


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        ([Rule("twice", ANY, "x", example="<a>")] * 2, "name of an earlier rule"),
        ([Rule("bare", ANY, "x", example="a")], "needs a <marked> word"),
        ([Rule("stray", ANY, "y", example="<a>")], "has no label 'y'"),
        ([Forbid("edits", "V", example="<a>")], "default must be a tier"),
    ],
)
def test_a_bad_rule_is_named_with_its_line(entries, cause):
    with pytest.raises(GrammarError, match=rf"test_rule_notation\.py:\d+: rule .*{cause}"):
        rules("result", entries, NULL, [NULL, "x"])
