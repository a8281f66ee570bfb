import re
import shutil
import subprocess

import pytest

import troncon
from fst.fields import LIAISON_STYLES


def line(annotator, text, **options):
    return annotator.render(text, alphabet="espeak", **options).strip()


# espeak-ng writes these words alike.
CONVENTIONS = {
    "la nuit de la politique": "la- nyˈi də- la- politˈik",
    "les amis du seigneur": "le-z amˈi dy- sɛnjˈœʁ",
    "notre pâte lève bientôt": "notʁ pˈaːt lˈɛv bjɛ̃tˈoː",
    "il parle avec un homme": "il pˈaʁl avˌɛk œ̃n ˈɔm",
    "quelques filles": "kˌɛlkə fˈij",
    "vingt-deux": "vˈɛ̃tdˈø",
    "il dort lui-même": "il dˈɔʁ lyˌimˈɛm",
    "l'enfant s'écria": "lɑ̃fˈɑ̃ sekʁiˈa",
    "la SNCF": "la- ˌɛsˌɛnsˌeˈɛf",
    "brusquement": "bʁyskəmˈɑ̃",
    "un billet": "œ̃ bijˈɛ",
}


@pytest.mark.parametrize("text", CONVENTIONS)
def test_symbols_and_stress(french, text):
    assert line(french, text) == CONVENTIONS[text]


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="espeak-ng is not installed")
def test_the_expected_values_are_those_of_espeak():
    # The command, since this process may already hold another copy of the library.
    def written(text):
        said = subprocess.check_output(["espeak-ng", "-q", "--ipa", "-v", "fr", text], text=True)
        return " ".join(said.split())

    assert {text: written(text) for text in CONVENTIONS} == CONVENTIONS


@pytest.mark.parametrize(
    ("text", "marks"),
    [
        ("« Viens ! » dit-il ; elle rit.", "!;."),
        ("— Paul (son frère) dort… Marie", ",,."),
        ("Il dort… puis il part ?!", ",?"),
        ("Il part (enfin).", ",."),
    ],
)
def test_punctuation_is_what_the_voices_know(french, text, marks):
    assert "".join(re.findall(r"[^\w\s\u0303ˈˌː-]", line(french, text))) == marks


def test_our_readings_stay(french):
    assert line(french, "les poules du couvent couvent") == "le- pˈul dy- kuvˈɑ̃ kˈuv"
    assert line(french, "le pH") == "lə- pˌeˈaʃ"
    assert line(french, "le son") == "lə- sˈɔ̃"
    assert line(french, "d'1 km à 10%") == "dˈœ̃ kilomˈɛtʁ a dˈi puʁ sˈɑ̃"
    assert line(troncon.Annotator("fr-be"), "70") == "sɛptˈɑ̃t"


def test_each_style_keeps_its_liaisons(french):
    text = "Les soldats anglais sont arrivés en chantant."
    for style in LIAISON_STYLES:
        (ipa,), (espeak,) = (
            french.phonemize(text, alphabet=name, liaison=style) for name in ("ipa", "espeak")
        )
        assert [each.liaison for each in espeak.tokens] == [each.liaison for each in ipa.tokens]
        assert all(each.ipa.endswith(each.liaison or "") for each in espeak.tokens[:-1])
    assert len({line(french, text, liaison=style) for style in LIAISON_STYLES}) == 3


def test_a_user_s_phones_are_converted(tmp_path):
    lexicon = tmp_path / "words.tsv"
    lexicon.write_text("word\tipa\nZzyx\tkɥivʁɔne\n", encoding="utf-8")
    assert line(troncon.Annotator("fr", lexicon=lexicon), "Zzyx").startswith("kyivʁ")
