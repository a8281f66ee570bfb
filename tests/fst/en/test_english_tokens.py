import pytest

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
        ("a Ph.D. on 2019-11-30", "a|Ph.D.|on|2019-11-30"),
        ("US$.50 (-5°C) per km²", "US$|.50|(|-5|°C|)|per|km²"),
        ("$500-1000 for co-workers", "$|500|-|1000|for|co-workers"),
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
        ["Kim et al. showed it.", "Lee et al. (2020) did not."],
        ["She lives in the U.S.", "How about you?"],
        ["The U.S. Army met J. A. Smith and Dr. He."],
        ["She lives on Elm St.", "He lives near St. Paul."],
        ["Martin Luther King Jr. Day is on Mon. Jan. 20.", "It is 5 ft. tall."],
        ["They bought pens, ink, etc.", "Nobody paid."],
        ["“Who is it?” Mary asked.", "“Me!”", "Tom laughed."],
        ["We waited . . . and waited…", "Then it came."],
        ["It lies in the sun.", "it is hot."],
        ["We open on the 21st.", "Guests come on the 23rd.", "Entry is free."],
        ["did it rain?", "we stayed in.", "Why not? she asked."],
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
