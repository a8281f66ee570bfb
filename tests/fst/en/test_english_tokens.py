import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from num2words import num2words

import troncon
from support.english import columns_of


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("She’s sure we don't mind", "She|’s|sure|we|don't|mind"),
        ("the girls' bikes at six o'clock", "the|girls|'|bikes|at|six|o'clock"),
        ("a well-known e-mail", "a|well|-|known|e-mail"),
        ("Mrs. Day met J. Hill in the U.K. today.", "Mrs.|Day|met|J.|Hill|in|the|U.K.|today|."),
        ("pens, ink, etc.", "pens|,|ink|,|etc|."),
        ("$1,200.50 or -3.5%", "$|1,200.50|or|-3.5|%"),
        ("Write to jo@example.org!!", "Write|to|jo@example.org|!!"),
        ("I'M HERE", "I|'M|HERE"),
    ],
)
def test_tokens(text, tokens):
    assert "|".join(columns_of(text)["text"]) == tokens


@pytest.mark.parametrize(
    "sentences",
    [
        ["Dr. Lee came at 5 p.m. on Friday.", "Nobody knew."],
        ["We moved to the U.S.", "The house was small."],
        ["“Are you ready?” she asked.", "“Yes.”", "We left."],
        ["She said no.", "So did I.", "Then we argued."],
        ["See no. 4 and fig. 2 below."],
        ["THE PUMP IS OFF.", "OPEN THE VALVE."],
    ],
)
def test_sentences(sentences):
    found = troncon.Annotator("en").annotate(" ".join(sentences))
    assert [sentence.text for sentence in found] == sentences


@pytest.mark.parametrize(
    ("text", "modality"),
    [("Is it far?", "interrogative"), ("“Is it far?”", "interrogative"), ("It is", "assertive")],
)
def test_modality(text, modality):
    assert troncon.Annotator("en").annotate(text)[0].modality == modality


def said(text):
    return " ".join(filter(None, columns_of(text, "spoken")["spoken"]))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("in 1905, 1900 and 2004", "in nineteen oh five nineteen hundred and two thousand four"),
        ("the 1980s", "the nineteen eighties"),
        ("the 22nd and the 100th", "the twenty-second and the one hundredth"),
        ("at 9:07 or 11:00", "at nine oh seven or eleven o'clock"),
        ("on 12/25/2020", "on December twenty-fifth twenty twenty"),
        ("-0.75% and 2/3", "minus zero point seven five percent and two thirds"),
        ("$1 or $1250", "one dollar or one thousand two hundred fifty dollars"),
        ("£4.01 or $0.30", "four pounds and one penny or thirty cents"),
        ("€1.25 billion", "one point two five billion euros"),
        ("pages 3-12", "pages three to twelve"),
        ("call 555-0142", "call five five five zero one four two"),
        ("from Москва to 東京", "from Москва to 東京"),
        ("room B12", "room B twelve"),
        ("St. Paul lived on Elm St. once", "Saint Paul lived on Elm Street once"),
        ("the rep said no", "the rep said no"),
        ("salt & pepper * 007", "salt and pepper zero zero seven"),
    ],
)
def test_spoken_forms(text, words):
    assert said(text) == words


@settings(max_examples=150)
@given(st.integers(0, 10**15 - 1))
def test_cardinals_agree_with_num2words(number):
    expected = num2words(number).replace(",", "").replace(" and ", " ")
    assert said(f"{number:,}") == expected


@settings(max_examples=100)
@given(st.from_regex(r"[0-9][0-9a-cA-C]{0,6}([.,:/][0-9]{1,4}){0,3}", fullmatch=True))
def test_no_digit_is_left_unsaid(number):
    words = said(number)
    assert words
    assert not any(character.isdigit() for character in words)
