import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import troncon
from fst.en.chunks.clauses import DEEPEST
from support.english import columns_of, value_of
from troncon.prosody.bachenko import FIELDS


def phrases(text):
    """Each phrase as `first word:type:function`, with a `>` for each clause around it."""
    columns = columns_of(text, "phrase_edge", "phrase", "function", "depth")
    return " ".join(
        f"{'>' * int(depth)}{word}:{phrase}:{function}"
        for word, edge, phrase, function, depth in zip(*columns.values(), strict=True)
        if edge == "first"
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "The roof of the barn is very old.",
            "The:NP:subject of:PP:noun-complement is:VP:predicate very:AdjP:complement",
        ),
        (
            "The woman who sold the farm has moved.",
            "The:NP:subject >who:Link:link >sold:VP:predicate >the:NP:complement has:VP:predicate",
        ),
        (
            "When the bell rang the children went out.",
            ">When:Link:link >the:NP:subject >rang:VP:predicate the:NP:subject went:VP:predicate",
        ),
        (
            "She lent her brother a ladder last week.",
            "She:NP:subject lent:VP:predicate her:NP:complement a:NP:complement last:NP:modifier",
        ),
        (
            "The cost of fixing the roof was high.",
            "The:NP:subject of:PP:noun-complement the:NP:noun-complement was:VP:predicate"
            " high:AdjP:complement",
        ),
        ("Did the children agree?", "Did:VP:predicate the:NP:subject agree:VP:predicate"),
    ],
)
def test_phrases_functions_and_depths(text, expected):
    assert phrases(text) == expected


@pytest.mark.parametrize(
    ("text", "word", "clause"),
    [
        ("I suppose the shop is shut.", "the", "bare-complement"),
        ("I wonder whether the shop is shut.", "whether", "complement"),
        ("We sold the car we had bought.", "we", "modifier"),
        ("We left because it was late.", "because", "adjunct"),
        ("It rained and we went home.", "and", "coordinate"),
        ("We bought bread and a newspaper.", "and", None),
    ],
)
def test_a_clause_starts_with_its_function(text, word, clause):
    assert value_of(text, word, "clause") == clause


def test_depth_is_bounded():
    depths = columns_of("I know " + "that you said " * 8 + "it.", "depth")["depth"]
    assert max(map(int, depths)) == DEEPEST


@pytest.mark.parametrize(
    ("text", "word", "boundaries"),
    [
        (
            "The engineers who built the long bridge over the river have all retired.",
            "river",
            {"fm", "FI"},
        ),
        ("We walked along the beach for hours and then we went home.", "hours", {"FI"}),
        ("We walked along the beach.", "the", {None}),
        ("We waited; nobody came.", ";", {"FM"}),
        ("Yes, sir.", ",", {"fm", "FI"}),
        ("We waited.", ".", {"FT"}),
        ("No final mark", "mark", {"FT"}),
        ("He said “stop.”", "”", {None}),
    ],
)
def test_boundaries(text, word, boundaries):
    assert value_of(text, word, "boundary") in boundaries


def test_the_text_format():
    (sentence,) = troncon.Annotator("en").annotate("We sat on a bench.")
    assert str(sentence) == "(We sat)SV (on)ST (a bench)SN . #FT"


FRAGMENTS = (
    "the dog|John|'s|she|them|who|that|if|and|to|of|in|has|is|not|think|gave|running|old|very"
    '|THE END|12|$|1,5|Mr.|-|,|;|.|?|(|)|"|é|日本|🙂'
)
TEXTS = st.lists(
    st.tuples(st.sampled_from(FRAGMENTS.split("|")), st.sampled_from([" ", " ", " ", ""])).map(
        "".join
    ),
    max_size=14,
).map("".join)


@settings(max_examples=60)
@given(TEXTS)
def test_the_two_runtimes_agree(text):
    names = ("spoken", "tag", "sequence", "boundary", *FIELDS)
    assert columns_of(text, *names) == columns_of(text, *names, kind="pynini")


@given(TEXTS)
def test_no_boundary_falls_inside_a_written_word(text):
    columns = columns_of(text, "boundary", "adjunction", "mark")
    rows = zip(columns["boundary"], columns["adjunction"], columns["mark"], strict=True)
    assert not [row for row in rows if row[0] and row[1] == "compound" and not row[2]]
