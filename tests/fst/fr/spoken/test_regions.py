"""The numerals of Belgium and Switzerland."""

import re

import pytest
from num2words import num2words

import troncon
from fst.errors import GrammarError
from fst.fr.tokens.layer import tokens
from fst.grammar import Grammar
from fst.stages import table


def said(grammar, text):
    sentences = troncon.Annotator(grammar).annotate(text)
    return [token.spoken for sentence in sentences for token in sentence.tokens if token.spoken]


@pytest.mark.parametrize(("grammar", "language"), [("fr-be", "fr_BE"), ("fr-ch", "fr_CH")])
def test_every_number_to_two_thousand(grammar, language):
    def words(number):  # num2words is not consistent in these locales' hyphens and plurals.
        return re.sub(r"(?<=vingt|.cent)s", "", number.replace("-", " ")).replace(
            "vingt et un", "vingt un"
        )

    numbers = range(2001)
    ours = said(grammar, "\n\n".join(map(str, numbers)))
    assert list(map(words, ours)) == [words(num2words(n, lang=language)) for n in numbers]


@pytest.mark.parametrize(
    ("grammar", "text", "words"),
    [
        ("fr", "71 villes", "soixante et onze villes"),
        ("fr-be", "71 villes", "septante et une villes"),
        ("fr-be", "81 villes et 80 bourgs", "quatre-vingt-une villes et quatre-vingts bourgs"),
        ("fr-ch", "81 villes et 80 bourgs", "huitante et une villes et huitante bourgs"),
        ("fr-be", "le 70e et le 91e", "le septantième et le nonante et unième"),
        ("fr-ch", "le 1.8.1991", "le premier août mille neuf cent nonante et un"),
        (
            "fr-ch",
            "079 680 71 98",
            "zéro septante-neuf six cent huitante septante et un nonante-huit",
        ),
        ("fr-be", "3,95 €", "trois euros nonante-cinq"),
        ("fr-ch", "soixante-dix", "soixante-dix"),
    ],
)
def test_what_is_said(grammar, text, words):
    assert " ".join(said(grammar, text)) == words


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("les 80 ans", "le ɥitɑ̃t ɑ̃"),
        ("76 ans", "sɛptɑ̃tsiz ɑ̃"),
        ("98 francs", "nɔnɑ̃tɥi fʁɑ̃"),
        ("91 ans", "nɔnɑ̃t e œ̃n ɑ̃"),
        ("92 ½ ans", "nɔnɑ̃tdøz ɑ̃ e dəmi"),
        ("le 70e", "lə sɛptɑ̃tjɛm"),
        ("un 80e", "œ̃ ɥitɑ̃tjɛm"),
        ("le 90e", "lə nɔnɑ̃tjɛm"),
    ],
)
def test_phones(text, phones):
    (sentence,) = troncon.Annotator("fr-ch").phonemize(text)
    assert " ".join(token.ipa for token in sentence.tokens if token.ipa) == phones


def test_a_variant_must_keep_the_labels_that_later_stages_read():
    def other_labels(fields):
        return {"modality": table("modality", [fields["shape"]], lambda _: "unheard-of")}

    with pytest.raises(GrammarError, match="fr-xx must keep"):
        Grammar("fr", [tokens], {"fr-xx": other_labels}).compile_all(lambda: None)
