"""The sentences that teach the homographs, and the styles that teach the tagger."""

import random

import pytest

from fst.errors import GrammarError
from fst.training.fr.homographs import occurrences, stand_ins
from fst.training.fr.homographs.occurrences import Occurrence, is_held_out, mined
from fst.training.fr.homographs.stand_ins import Site
from fst.training.fr.tags import styles
from fst.training.treebank import Sentence, Word


def site(text, word, phrase_end=None):
    return Site(text, text.index(word), text.index(word) + len(word), phrase_end)


@pytest.mark.parametrize(
    ("text", "word", "form", "expected"),
    [
        ("Les roues tournent vite.", "tournent", "couvent", "Les roues couvent vite."),
        ("Maison à vendre", "Maison", "vis", "Vis à vendre"),
        ("Il vient du nord.", "nord", "est", "Il vient de l'est."),
        ("La belle nord", "nord", "est", "La belle est"),
    ],
)
def test_a_homograph_takes_the_place_of_its_stand_in(text, word, form, expected):
    made = stand_ins.substituted(site(text, word), form, True, random.Random(0))
    assert made.text == expected
    assert made.text[made.start :].lower().startswith(form)


def test_some_sentences_are_cut_down_to_titles():
    found, chance = site("La maison de pierre brûle.", "maison", 20), random.Random(0)
    made = {stand_ins.substituted(found, "vis", False, chance).text for _ in range(200)}
    assert made == {"La vis de pierre brûle.", "Vis de pierre"}


def test_no_held_out_line_gives_a_stand_in():
    lines = [f"Les {number} roues tournent au nord de la ville." for number in range(60)]
    sample = stand_ins.sample_of(lines, 1, random.Random(0))
    assert sorted(sample) == sorted(line for line in lines if not is_held_out(line))
    assert 0 < len(sample) < len(lines)


def test_another_edition_of_a_corpus_is_refused():
    corpora = {name: ["Il pleut."] for name in occurrences.CORPORA}
    with pytest.raises(GrammarError, match=r"mined.tsv:\d+.*has no '\w+' at \d+:\d+"):
        list(mined(corpora, held_out=False))


def test_a_homograph_inside_a_longer_token_teaches_nothing():
    found = Occurrence("un vis-à-vis", 3, "vis", False)
    assert found.token([(0, 2), (3, 12)]) is None
    assert found.token([(0, 2), (3, 6), (6, 12)]) == 1


@pytest.mark.parametrize(
    ("style", "expected"),
    [
        (styles.in_capitals, "LE FEU RAVAGE LA GARE DE LYON ."),
        (styles.in_start_case, "Le Feu Ravage La Gare De Lyon ."),
        (styles.in_title_case, "Le Feu Ravage la Gare de Lyon ."),
        (styles.as_headline, "Feu ravage la gare de Lyon"),
        (styles.as_caption, "Gare de Lyon"),
    ],
)
def test_a_style_keeps_each_word_in_its_place(style, expected):
    text, tags = "Le feu ravage la gare de Lyon .", "DET NOUN VERB DET NOUN ADP PROPN PUNCT"
    words = [
        Word(form, text.index(form), upos, {}, "", "")
        for form, upos in zip(text.split(), tags.split(), strict=True)
    ]
    made = style(Sentence(text, words))
    assert made.text == expected
    assert [made.text[word.start : word.end] for word in made.words] == expected.split()
