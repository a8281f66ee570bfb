import re
from pathlib import Path

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from num2words import num2words

from support.english import columns_of

LINES = Path(__file__).with_name("spoken_forms.tsv").read_text(encoding="utf-8").splitlines()
# Each digit and letter here must be heard, whatever stands around it.
FIGURES = "0 1 5 00 12 30 800 1905 2019 123456789 ½ ²"
LETTERS = "a A I k m M s x st th kg am May No St US IV é α Ж 東"
PIECES = [*FIGURES.split(), *LETTERS.split(), *"$£%°#@&+=~^_*<>()'\":,./-–", *" " * 12]
PRONOUNCEABLE_WORD = re.compile(r"[A-Z]('s)?|[a-zà-ɏ']+")


def said(text, field="spoken"):
    return " ".join(filter(None, columns_of(text, field)[field]))


@pytest.mark.parametrize("line", [line for line in LINES if not line.startswith("# ")])
def test_spoken_forms(line):
    text, words = line.split("\t")
    assert said(text) == words


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("A cat got an A", "a cat got an A"),
        ("I saw the FBI's CDs at NASA", "i saw the F B I 's C D's at nasa"),
        ("Twenty-one of 21 don't", "twenty one of twenty one don't"),
        ("Re-enter the non-stop e-mail", "ree enter the non stop E mail"),
        ("an X-ray at the Café", "an X ray at the café"),
        ("Москва", "moskva"),
    ],
)
def test_letters_are_told_from_words_for_the_phones(text, words):
    assert said(text, "pronounceable") == words


@seed(1)
@settings(max_examples=150)
@given(st.integers(0, 10**27 - 1))
def test_numbers_agree_with_num2words(number):
    for ending, kind in (("", "cardinal"), ("th", "ordinal")):
        expected = num2words(number, to=kind).replace(",", "").replace(" and ", " ")
        assert said(f"{number:,}{ending}") == expected


@seed(1)
@settings(max_examples=1500)
@given(st.lists(st.sampled_from(PIECES), min_size=1, max_size=8).map("".join).filter(str.strip))
def test_nothing_with_a_letter_or_a_digit_is_silent(text):
    columns = columns_of(text, "spoken", "pronounceable")
    for token, spoken, pronounceable in zip(*columns.values(), strict=True):
        # The ending of `1960's` is said with its number.
        if any(map(str.isalnum, token)) and token != "'s":
            assert spoken
            assert pronounceable or "東" in token
        assert not re.search("[0-9]", spoken or "")
        assert all(map(PRONOUNCEABLE_WORD.fullmatch, (pronounceable or "").split()))
