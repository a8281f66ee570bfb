"""The import of CMUdict, and the learners of letter-to-sound and of the voices' alphabets."""

import pytest

from fst.en.phones.letter_to_sound import Context
from fst.training.en.phones import cmudict, ngrams
from fst.training.en.phones.alignment import align
from fst.training.en.phones.voices.function_words import function_word_rows
from fst.training.en.phones.voices.pairing import Word, paired_with


def test_cmudict_is_read_with_its_variants_and_without_its_comments(tmp_path):
    (tmp_path / "words").mkdir()
    lines = "read R EH1 D\nread(2) R IY1 D\naalen AE1 L AH0 N # place\ninc. IH1 NG K\n\n"
    (tmp_path / cmudict.CMUDICT).write_text(lines)
    assert cmudict.read_cmudict(tmp_path) == {
        "read": [["R", "EH1", "D"], ["R", "IY1", "D"]],
        "aalen": [["AE1", "L", "AH0", "N"]],
    }


@pytest.mark.parametrize(
    ("word", "phones", "tidy"),
    [
        ("baseball", "B EY1 S B AO1 L", "B EY1 S B AO2 L"),
        ("fourteen", "F AO1 R T IY1 N", "F AO2 R T IY1 N"),
        ("basketeer", "B AE1 S K AH0 T IH1 R", "B AE2 S K AH0 T IH1 R"),
        ("city", "S IH0 T IY2", "S IH1 T IY0"),
    ],
)
def test_a_word_gets_one_main_stress(word, phones, tidy):
    halves = {"base", "ball", "four", "teen", "basket", "eer"}
    assert cmudict.tidied(word, phones.split(), halves) == tidy.split()


def test_letters_get_their_shares():
    words = {"at": "AE1 T", "tat": "T AE1 T", "ax": "AE1 K S", "tax": "T AE1 K S", "att": "AE1 T"}
    shares = align([*words, "t"], [*map(str.split, words.values()), ["T", "AE1", "T"]])
    assert shares[3:] == [[("T",), ("AE1",), ("K", "S")], [("AE1",), ("T",), ()], None]


def test_a_context_that_changes_a_sound_gets_a_state():
    entries = {}
    for first in "bdfglmpstv":
        entries[f"{first}an"] = [first.upper(), "AE1", "N"]
        entries[f"{first}ane"] = [first.upper(), "EY1", "N", "_"]
    model = ngrams.learn(entries)
    assert ("N", "e") in model[Context.read("an EY1")].costs
    assert ("N", "e") not in model[Context.read("an AE1")].costs


def test_joined_function_words_are_learned_as_a_pair():
    words = [
        Word("for", ("F", "ER0"), "fɚ", "ADP", "weak-word", "function"),
        Word("a", ("AH0",), "ə", "DET", "consonant-word", "function"),
        Word("day", ("D", "EY1"), "ˈdeɪ", "NOUN", "pause", "content"),
    ]
    sentence = paired_with(words, "fɚɹə dˈeɪ.")
    assert list(function_word_rows([sentence] * 20)) == [
        ["a", "for‿", "_", "AH0", "ə"],
        ["for", "‿a", "_", "F ER0", "fɚɹ"],
    ]
    assert paired_with(words, "fɔːɹ ɐ lˈɔŋ dˈeɪ") == []
