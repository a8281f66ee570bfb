import re
from pathlib import Path

import pytest

from fst.fr.phones.alphabet import WORD
from fst.fr.phones.homographs.forms import homographs
from fst.training.fr.homographs.measure import misread
from fst.training.fr.homographs.occurrences import examples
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


def test_plus_and_tous(phonemizer):
    count, wrong = scored(phonemizer, "quantifier_sentences.txt")
    assert count >= 30
    assert wrong == []


@pytest.mark.parametrize(("grammar", "least"), [("fr", 98), ("fr-limsi", 88), ("fr-lipss", 88)])
def test_the_weights_fit_their_examples_in_each_grammar(grammar, least):
    written = list(examples())
    assert 100 * (1 - len(misread(written, grammar)) / len(written)) >= least


def test_every_listed_form_has_two_pronunciations(phonemizer):
    alike = [
        form
        for form, each in homographs().items()
        if phonemizer.word("phones", {"phones.reading": WORD}, form)
        == phonemizer.word("phones", {"phones.reading": each.other}, form)
    ]
    assert alike == []


@pytest.mark.parametrize(
    ("text", "word", "phones"),
    [
        ("Les fils sont partis à la guerre.", "fils", "fis"),
        ("Il a trois fils et un ordinateur.", "fils", "fis"),
        ("Elle coupe les fils électriques.", "fils", "fil"),
        ("Le versant est de la colline reste sec.", "est", "ɛst"),
        ("Ces vins sont bus frais.", "bus", "by"),
        ("Les Poules Du Couvent Dorment", "Couvent", "kuvɑ̃"),
        ("Il garde son jet près de l'aéroport.", "jet", "dʒɛt"),
        (f"Il garde son jet{' très' * 12} près de l'aéroport.", "jet", "ʒɛ"),
    ],
)
def test_usual_readings_and_the_reach_of_topics(phonemizer, text, word, phones):
    (found,) = analyses(phonemizer.engine, text, ["phones"], lines=True)
    said = {
        text[slice(*span)]: each for span, each in zip(found.spans, *found.columns, strict=True)
    }
    assert said[word] == phones


def test_the_runtimes_agree(phonemizer, reference_phonemizer):
    text = "\n".join(each.text for each in list(examples())[::40])
    assert phonemizer.said(text, "phones") == reference_phonemizer.said(text, "phones")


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
