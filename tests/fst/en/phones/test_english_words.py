"""English words said alone: the dictionary, derivation, letter-to-sound and spelling."""

import random
import re
from string import ascii_lowercase

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fst.en.phones.dictionary import CORRECTED, IMPORTED
from fst.en.phones.sounds import WORD_END
from fst.tables import read_table
from support.english import english_engine


def said(words, name="arpabet.standard", kind="native"):
    """The tier for one token with these pronounceable words."""
    given = {"pronounceable": [words], "phones.reading": ["strong" if words.islower() else "_"]}
    return english_engine(kind).columns("x", [(0, 1)], [name], given)[0][0] or ""


def test_a_listed_word_is_said_as_listed():
    corrected = {row["word"] for row in read_table(CORRECTED, ["word", "phones"])}
    for row in random.Random(0).sample(read_table(IMPORTED, ["word", "phones"]), 3000):
        if row["word"] not in corrected:
            assert said(row["word"]) == " ".join(re.findall("[A-Z0-9]+", row["phones"]))


@pytest.mark.parametrize(
    ("word", "phones"),
    [
        ("skyped", "S K AY1 P T"),
        ("tortillaed", "T AO0 R T IY1 AH0 D"),
        ("magneted", "M AE1 G N AH0 T IH0 D"),
        ("spinaches", "S P IH1 N AH0 CH IH0 Z"),
        ("zebraing", "Z IY1 B R AH0 IH0 NG"),
        ("throning", "TH R OW1 N IH0 NG"),
        ("crabber's", "K R AE1 B ER0 Z"),
        ("foggiest", "F AA1 G IY0 AH0 S T"),
        ("edibly", "EH1 D AH0 B L IY0"),
        ("volcanically", "V AA0 L K AE1 N IH0 K L IY0"),
        ("dentally", "D EH1 N T AH0 L IY0"),
        ("windowlessness", "W IH1 N D OW0 L AH0 S N AH0 S"),
        ("unfriending", "AH0 N F R EH1 N D IH0 NG"),
        ("microkitchens", "M AY2 K R OW0 K IH1 CH AH0 N Z"),
        ("smartwatches", "S M AA1 R T W AA2 CH IH0 Z"),
        ("mightn't", "M AY1 T AH0 N T"),
    ],
)
def test_an_unlisted_word_is_built_from_listed_ones(word, phones):
    assert WORD_END not in said(word, "phones.derived")
    assert said(word) == phones


@pytest.mark.parametrize(
    ("word", "phones"),
    [
        ("wug", "W AH1 G"),
        ("quibbet", "K W IH1 B IH0 T"),
        ("flinch's", "F L IH1 N CH IH0 Z"),
    ],
)
def test_a_new_word_is_guessed(word, phones):
    assert said(word) == phones


def test_a_short_name_takes_no_vowel_without_doubling():
    assert WORD_END in said("smiting", "phones.derived")
    assert WORD_END not in said("smitting", "phones.derived")


@settings(max_examples=300)
@given(st.text(ascii_lowercase, min_size=1, max_size=16))
def test_any_letters_are_said_with_one_main_stress(word):
    phones = said(word)
    assert phones.count("1") == bool(re.search("[012]", phones))
    assert phones


@settings(max_examples=25)
@given(st.text(ascii_lowercase + "'é ", min_size=1, max_size=20))
def test_the_runtimes_guess_alike(words):
    assert said(words) == said(words, kind="pynini")


@pytest.mark.parametrize(
    ("words", "ipa"),
    [
        ("F B I", "ˌɛfˌbiˈaɪ"),
        ("C D's", "ˌsiˈdiz"),
        ("U S army", "ˌjuˈɛs ˈɑɹmi"),
        ("pwd", "ˌpiˌdʌbəljuˈdi"),
        ("façade", "fəˈsɑd"),
        ("naïve", "ˌnaɪˈiv"),
        ("straße", said("strasse", "ipa.standard")),
        ("борис", said("boris", "ipa.standard")),
        ("blorbé", "ˈblɔɹˌbeɪ"),
    ],
)
def test_letters_and_accents(words, ipa):
    assert said(words, "ipa.standard") == ipa


@pytest.mark.parametrize(
    ("word", "ipa", "sampa"),
    [
        ("extreme", "ɛkˈstɹim", 'Ek"strim'),
        ("atlantic", "ətˈlæntɪk", '@t"l{ntIk'),
        ("murder", "ˈmɝdɚ", '"m3`d@`'),
        ("misplanned", "mɪsˈplænd", 'mIs"pl{nd'),
    ],
)
def test_a_stress_mark_starts_its_syllable(word, ipa, sampa):
    assert (said(word, "ipa.standard"), said(word, "sampa.standard")) == (ipa, sampa)
