import pytest

from fst.en.phones.homographs.forms import homographs
from troncon import Annotator

ENGLISH = Annotator("en")


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("Please <close> the gate.", "K L OW1 Z"),
        ("The shop is <close> to the station.", "K L OW1 S"),
        ("She has <read> the letter.", "R EH1 D"),
        ("She's <read> the lead article.", "R EH1 D"),
        ("Let's <read> the letter.", "R IY1 D"),
        ("She will <read> the letter.", "R IY1 D"),
        ("The pipes were made of <lead>.", "L EH1 D"),
        ("They <lead> the league.", "L IY1 D"),
        ("The lake holds trout and <bass>.", "B AE1 S"),
        ("He plays <bass> in a band.", "B EY1 S"),
        ("The <wind> rose at night.", "W IH1 N D"),
        ("You must <wind> the clock.", "W AY1 N D"),
        ("He speaks <Polish> at home.", "P OW1 L IH0 SH"),
        ("She <presents> the news.", "P R IY0 Z EH1 N T S"),
        ("We opened our <presents>.", "P R EH1 Z AH0 N T S"),
        ("He <closes> the shop at six.", "K L OW1 Z IH0 Z"),
    ],
)
def test_the_context_chooses_the_reading(text, phones):
    start = text.index("<")
    (sentence,) = ENGLISH.phonemize(text.replace("<", "").replace(">", ""), alphabet="arpabet")
    (token,) = (token for token in sentence.tokens if token.start == start)
    assert token.ipa.strip("{}") == phones


def test_the_readings_of_a_word_differ_and_have_one_main_stress():
    for form, homograph in homographs().items():
        readings = list(map(" ".join, homograph.sounds.values()))
        assert len(set(readings)) == len(readings), form
        assert [each.count("1") for each in readings] == [1] * len(readings), form
