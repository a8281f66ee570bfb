import re
from pathlib import Path

import pytest

from fst.training.fr.phones.sources import folded
from troncon.engines.streams import analyses

LEAST_ACCURACY = 95


def scored(phonemizer, name):
    """How many sentences a file has, and those that are misread."""
    marked = Path(__file__).with_name(name).read_text(encoding="utf-8")
    lines = re.findall(r"(.*)\{(.*)\}(.*)", marked)
    text = "".join(f"{start}{rest}\n" for start, _, rest in lines)
    found = analyses(phonemizer.engine, text, ["ipa.standard", "liaison.standard"], lines=True)
    wrong = []
    for (start, wanted, rest), analysis in zip(lines, found, strict=True):
        token = next(at for at, (_, end) in enumerate(analysis.spans) if end >= len(start))
        ipa, liaison = (column[token] or "" for column in analysis.columns)
        if folded(wanted) not in (folded(ipa), folded(ipa.removesuffix(liaison))):
            wrong.append(f"{start}{{{ipa}}}{rest}")
    return len(lines), wrong


def test_the_model_labelled_sentences(phonemizer):
    count, wrong = scored(phonemizer, "homograph_sentences.txt")
    accuracy = 100 * (1 - len(wrong) / count)
    print(f"{count - len(wrong)} of {count} homographs: {accuracy:.1f} %")
    assert count >= 300
    assert accuracy >= LEAST_ACCURACY


def test_the_traps(phonemizer):
    count, wrong = scored(phonemizer, "homograph_traps.txt")
    assert count >= 400
    assert wrong == []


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
        ("Il ne rit pas plus que toi.", "il nə ʁi pa plys kə twa"),
        ("En tous cas, ils sont tous pareils.", "ɑ̃ tu ka il sɔ̃ tus paʁɛj"),
        ("Qui est-ce ?", "ki ɛ s"),
        ("Les prix influent sur un élu influent.", "le pʁi ɛ̃fly syʁ œ̃n ely ɛ̃flyɑ̃"),
    ],
)
def test_both_readings_in_one_sentence(phonemizer, text, phones):
    assert phonemizer.said(text) == phones


def test_only_spellings_with_two_readings_are_flagged(phonemizer):
    assert phonemizer.said("Le couvent dort souvent.", "homograph") == "yes"
    assert phonemizer.said("Les nations mangent.", "homograph") == ""
