import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.english import indexed, phrased
from troncon.prosody import bachenko
from troncon.prosody.bachenko.conversion import level_of


def test_adjunction_joins_function_words_to_their_hosts():
    words, phrasing = phrased("She has given them the keys of a well-known house.")
    pairs = zip(words, phrasing.junctures, strict=True)
    assert "".join(word + "_ "[not gap.adjoined] for word, gap in pairs).split() == [
        *("She_has_given_them", "the_keys", "of_a_well_-_known", "house", "."),
    ]


@pytest.mark.parametrize(
    "expected",
    [
        pytest.param("The old stone bridge 3 collapsed .", id="phi-phrases"),
        pytest.param("The baker 5 sold 3 the cake .", id="verb-with-complement"),
        pytest.param("The baker 3 sold 7 the rest 3 of the cake .", id="verb-with-subject"),
        pytest.param("They lent 3 the farmer 5 a tractor .", id="two-objects"),
        pytest.param("The colour 5 of the door 3 of the barn 7 has faded .", id="grouping"),
        pytest.param("The box 3 on the shelf 5 in the hall 7 has vanished .", id="bundling"),
        pytest.param("The man 5 who sold 3 the farm 7 has moved .", id="embedded-first"),
        pytest.param("Luckily 5 the train 3 had waited .", id="initial-adjunct"),
        pytest.param("We sold 3 the house 5 because of the noise .", id="final-adjunct"),
        pytest.param("We suppose 1 the shop 3 has closed .", id="no-complementizer"),
        pytest.param("We wonder 5 whether the shop 3 has closed .", id="complementizer"),
        pytest.param("The nurse 5 closed 3 the door 3 quietly .", id="final-modifier"),
        pytest.param("The nurse 5 closed 3 the door 3 with her foot .", id="short-preposition"),
        pytest.param("We sold 3 the car 3 we had bought .", id="contact-relative"),
        pytest.param("The nurse 5 closed 3 the door 7 of course .", id="sentence-adverb"),
    ],
)
@pytest.mark.parametrize("case", [str, str.upper])
def test_indices(expected, case):
    text = " ".join(word for word in expected.split() if not word.isdigit())
    assert indexed(case(text)) == case(expected)


def test_indices_fall_into_levels():
    assert [level_of(index) for index in (1, 3, 5, 9, 11, 13)] == [0, 1, 2, 2, 3, 3]


def test_levels_are_realised_as_accent_range_and_duration():
    words, phrasing = phrased(
        "The box on the shelf in the hall contains some letters which arrived in May."
    )
    assert [
        (
            words[each.head],
            each.level,
            each.accent,
            each.pitch_range,
            each.lengthening,
            each.pause_ms,
        )
        for each in phrasing.phrases
    ] == [
        ("box", 1, "H-", 1.0, 1.0, 0),
        ("shelf", 2, "H-", 1.0, 1.0, 0),
        ("hall", 2, "H-", 0.85, 1.0, 0),
        ("contains", 1, "H-", 0.72, 1.0, 0),
        ("letters", 3, "H-", 0.72, 1.25, 200),
        ("arrived", 1, "H-", 1.0, 1.0, 0),
        ("May", 4, "L-", 1.0, 1.3, 500),
    ]


@pytest.mark.parametrize(("text", "accent"), [("Is it far?", "H-"), ("Where is it?", "L-")])
def test_only_a_yes_no_question_ends_high(text, accent):
    assert phrased(text)[1].phrases[-1].accent == accent


def test_punctuation_keeps_its_boundary_whatever_the_index():
    _, phrasing = phrased("Yes, sir.")
    assert [(gap.index, gap.boundary) for gap in phrasing.junctures] == [
        *((None, None), (3, "FI"), (None, None), (None, "FT")),
    ]


def test_a_sentence_with_no_final_mark_still_ends():
    assert phrased("We thanked them")[1].junctures[-1].boundary == "FT"


def test_the_drawing_shows_a_repair():
    words, phrasing = phrased("We sold the car quickly.")
    assert bachenko.format_tree(phrasing.tree, words).split("\n") == [
        "Φ-3 (lowered from 5)",
        "├─ Φ-3",
        "│  ├─ VP  We sold",
        "│  └─ NP  the car",
        "└─ AdvP  quickly .",
    ]


@pytest.mark.parametrize("text", ["", "...", "( )"])
def test_a_sentence_with_no_words_has_no_tree(text):
    assert phrased(text)[1].tree is None


@pytest.mark.parametrize("part", ["of a friend ", "in a box ", "and we left ", "who saw a dog "])
def test_a_very_long_sentence_can_be_written_out(part):
    words, phrasing = phrased("We met a man " + part * 3000)
    assert json.loads(json.dumps(bachenko.tree_record(phrasing.tree)))["end"] == len(words)
    assert len(bachenko.format_tree(phrasing.tree, words).split("\n")) == phrasing.tree.count


def test_a_grammars_own_boundaries_are_realised_too():
    phrases = bachenko.realise([None, "fm", None, "FI", None, "FT"], [0, 0, 0, 1, 0, 1])
    assert [(each.start, each.end, each.head, each.pause_ms) for each in phrases] == [
        *((0, 2, 1, 0), (2, 4, 2, 200), (4, 6, 4, 500)),
    ]


WORDS = "the dog John 's she them who that if and to of in has is not think gave old - , ; ? ( “ ”"


@given(st.lists(st.sampled_from(WORDS.split()), min_size=1, max_size=25))
def test_the_tree_and_the_phrases_cover_any_sentence_in_order(chosen):
    words, phrasing = phrased(" ".join(["dogs", *chosen]))
    leaves = [node for node in phrasing.tree.walk() if not node.children]
    for spans in (leaves, phrasing.phrases):
        covered = [place for span in spans for place in range(span.start, span.end)]
        assert covered == list(range(len(words)))
    assert phrasing.tree.count == 2 * len(leaves) - 1
    assert sum(gap.index is not None for gap in phrasing.junctures) == len(leaves) - 1
    assert not any(gap.adjoined and gap.level for gap in phrasing.junctures)
