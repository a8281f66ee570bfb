"""Rows of several words in a user's lexicon."""

import json
import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import troncon
from support.command_line import run_here
from troncon.engines import ENGINES

TABLE = """word;tag;spoken;ipa
New York;PROPN;;nu jɔʁk
New York Times;PROPN;;nu jɔʁk tajmz
York Minster;PROPN;;jɔʁk minstœʁ
Bourg-en-Bresse;;;buʁk ɑ̃ bʁɛs
sine qua non;ADJ;;sine kwa nɔn
Yahoo! Japan Corp;PROPN;yahou japon;
de temps en temps;ADV
Ploërmel;;;ploɛʁmɛl
Ploërmel Communauté;PROPN
quoi que;;koua que;
parce que;;;paskə
Air Algérie;NOUN;air algérie;
hot dog;NOUN;;ɔt dɔɡ
soi disant;ADJ
😀;;sourire;
je ❤️;;j'aime;
"""


@pytest.fixture(scope="module")
def lexicon(tmp_path_factory):
    path = tmp_path_factory.mktemp("lexicon") / "words.csv"
    path.write_text(TABLE)
    return path


@pytest.fixture(scope="module")
def french(lexicon):
    return pickle.loads(pickle.dumps(troncon.Annotator(lexicon=lexicon)))


@pytest.fixture(scope="module")
def reference(lexicon):
    return troncon.Annotator(lexicon=lexicon, engine="pynini")


def tokens(annotator, text, **options):
    return [token for each in annotator.phonemize(text, **options) for token in each.tokens]


@pytest.mark.parametrize("lines", [False, True])
@pytest.mark.parametrize(
    "marked",
    [
        "le |New York Times",
        "à |NEW \xa0YORK|, |hier",
        "New York |Minster",
        "un |New |Yorkais",
        "New|, |York",
        "chez |Yahoo! Japan Corp",
    ],
)
def test_the_leftmost_and_longest_row_is_one_token(french, marked, lines):
    found = tokens(french, marked.replace("|", ""), lines=lines)
    assert [token.text for token in found] == [part.strip() for part in marked.split("|")]


def test_a_phrase_crosses_a_line_end_but_no_blank_line(french):
    assert [token.ipa for token in tokens(french, "New\nYork")] == ["nu jɔʁk"]
    assert len(tokens(french, "New\n\nYork")) == 2


def test_a_phrase_takes_its_rows_values(french):
    phrase = tokens(french, "une condition sine qua non")[-1]
    assert (phrase.upos, phrase.spoken, phrase.ipa) == ("ADJ", "sine qua non", "sine kwa nɔn")
    assert tokens(french, "Air Algérie")[0].spoken == "air algérie"


def test_what_a_row_leaves_out_is_read_from_its_words(french):
    assert tokens(french, "de temps en temps")[0].ipa.startswith("də tɑ̃z ")
    assert tokens(french, "Ploërmel Communauté")[0].ipa.startswith("ploɛʁmɛl k")
    assert tokens(french, "Il rit parce que tu pars.")[2].upos == "SCONJ"


def test_a_phrase_is_not_the_word_that_has_its_letters(french):
    assert [token.spoken for token in tokens(french, "quoique, quoi que")[::2]] == [
        "quoique",
        "koua que",
    ]


@pytest.mark.parametrize(
    ("text", "liaison"), [("les Air Algérie", "z"), ("les hot dog", None), ("soi disant ami", "t")]
)
def test_liaison_enters_and_leaves_a_phrase_by_its_spelling(french, text, liaison):
    assert tokens(french, text, liaison="formal")[0].liaison == liaison


def test_an_emoji_is_said_if_it_is_listed(french, reference):
    text = "😀 je ris😀 🎉, je ❤️ New York 😀😀"
    expected = ["sourire", "je", "ris", "sourire", "j'aime", "New York", "sourire", "sourire"]
    assert [token.spoken for token in tokens(french, text) if token.ipa] == expected
    assert french.phonemize(text) == reference.phonemize(text)


def test_a_sentence_ends_after_a_phrase_but_not_inside_it(french):
    text = "Il est chez Yahoo! Japan Corp depuis mai. Elle aime Yahoo! Japan non."
    expected = ["Il est chez Yahoo! Japan Corp depuis mai.", "Elle aime Yahoo!", "Japan non."]
    assert [sentence.text for sentence in french.annotate(text)] == expected


PARTS = "New|York|new|Times|Minster|Yahoo|!|Japan|Corp|quoi|que|les|😀|❤️|je |**|.|-|\n|\n\n| | | | "


@settings(max_examples=25)
@given(
    st.lists(st.sampled_from([*PARTS.split("|"), "New York ", "Yahoo! Japan Corp"]), max_size=14)
)
def test_the_runtimes_agree(french, reference, parts):
    assert french.phonemize("".join(parts)) == reference.phonemize("".join(parts))


@pytest.mark.parametrize("engine", ENGINES)
def test_english_takes_phrases(tmp_path, engine):
    (tmp_path / "words").write_text("Bourg-en-Bresse\tPROPN\tBork on Bress\n")
    annotator = troncon.Annotator("en", lexicon=tmp_path / "words", engine=engine)
    town, ending = annotator.annotate("It is Bourg-en-Bresse's")[0].tokens[2:]
    assert (town.upos, town.spoken, ending.text) == ("PROPN", "Bork on Bress", "'s")


@pytest.mark.parametrize("engine", ENGINES)
def test_the_callers_own_token_is_a_phrase_too(french, reference, engine):
    annotator = french if engine == "native" else reference
    found = annotator._engine.columns("à new york", [(0, 1), (2, 10)], ["phones"])
    assert found == [["a", "nu jɔʁk"]]


def test_bulk_work_takes_phrases(capfd, tmp_path, lexicon):
    (tmp_path / "in").write_text('{"text": "New York"}\n' * 3000)
    arguments = ["--field", "text", "--jobs", 2, "--lexicon", lexicon]
    records = run_here(capfd, "phonemize", tmp_path / "in", *arguments).output.splitlines()
    assert {json.loads(record)["phonemized"] for record in records} == {"nu jɔʁk ‖"}


def test_two_spellings_of_a_phrase_must_agree(tmp_path):
    (tmp_path / "words").write_text("New York;PROPN\nnew  york;NOUN\n")
    with pytest.raises(troncon.InputError, match="line 2: 'new york' contradicts 'New York'"):
        troncon.Annotator(lexicon=tmp_path / "words")
