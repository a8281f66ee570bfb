import re
from pathlib import Path

import pytest

from fst.fr.phones.sources import folded
from troncon.streams import analyses

SENTENCES = Path(__file__).with_name("homograph_sentences.txt")
LEAST_ACCURACY = 95


def test_the_model_labelled_sentences(phonemizer):
    lines = re.findall(r"(.*)\{(.*)\}(.*)", SENTENCES.read_text(encoding="utf-8"))
    text = "".join(f"{start}{rest}\n" for start, _, rest in lines)
    found = analyses(phonemizer.engine, text, ["ipa.standard", "liaison.standard"], lines=True)
    right = 0
    for (start, wanted, _), analysis in zip(lines, found, strict=True):
        token = next(at for at, (_, end) in enumerate(analysis.spans) if end >= len(start))
        ipa, liaison = (column[token] or "" for column in analysis.columns)
        right += folded(wanted) in (folded(ipa), folded(ipa.removesuffix(liaison)))
    accuracy = 100 * right / len(lines)
    print(f"{right} of {len(lines)} homographs: {accuracy:.1f} %")
    assert len(lines) >= 300
    assert accuracy >= LEAST_ACCURACY


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("Nous éditions des éditions.", "nuz editjɔ̃ dez edisjɔ̃"),
        ("Ces parents parent un parent.", "se paʁɑ̃ paʁ œ̃ paʁɑ̃"),
        ("Tu as un as.", "ty a œ̃n as"),
        ("Son fils coud des fils de soie.", "sɔ̃ fis ku de fil də swa"),
        ("Les fils du maire tirent les fils.", "le fis dy mɛʁ tiʁ le fil"),
        ("Tous les amis viennent tous.", "tu lez ami vjɛn tus"),
        ("Il n'en a plus, j'en ai plus.", "il n ɑ̃n a ply ʒ ɑ̃n e plys"),
        ("Qui est-ce ?", "ki ɛ s"),
        ("Les prix influent sur un élu influent.", "le pʁi ɛ̃fly syʁ œ̃n ely ɛ̃flyɑ̃"),
    ],
)
def test_both_readings_in_one_sentence(phonemizer, text, phones):
    assert phonemizer.said(text) == phones


def test_only_spellings_with_two_readings_are_flagged(phonemizer):
    assert phonemizer.said("Le couvent dort souvent.", "homograph") == "yes"
    assert phonemizer.said("Les nations mangent.", "homograph") == ""
