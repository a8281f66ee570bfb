import pytest

from fst.fr.words.conjugation import conjugations
from fst.fr.words.declension import declensions


def tense(paradigm, lemma, mood, name):
    forms = conjugations()[paradigm].forms(lemma)
    return " ".join(form for form, cell in forms if (cell.mood, cell.tense) == (mood, name))


@pytest.mark.parametrize(
    ("paradigm", "lemma", "mood", "name", "expected"),
    [
        ("lever", "peser", "indicative", "present", "pèse pèses pèse pesons pesez pèsent"),
        ("céder", "léguer", "indicative", "present", "lègue lègues lègue léguons léguez lèguent"),
        (
            "placer",
            "lancer",
            "indicative",
            "past",
            "lançai lanças lança lançâmes lançâtes lancèrent",
        ),
        (
            "manger",
            "nager",
            "indicative",
            "imperfect",
            "nageais nageais nageait nagions nagiez nageaient",
        ),
        (
            "tenir",
            "venir",
            "subjunctive",
            "imperfect",
            "vinsse vinsses vînt vinssions vinssiez vinssent",
        ),
        ("boire", "boire", "subjunctive", "present", "boive boives boive buvions buviez boivent"),
        ("couvrir", "ouvrir", "imperative", "present", "ouvre ouvrons ouvrez"),
        ("prendre", "apprendre", "participle", "past", "appris appris apprise apprises"),
        ("devoir", "devoir", "participle", "past", "dû dus due dues"),
        ("falloir", "falloir", "indicative", "future", "faudra"),
        ("être", "être", "participle", "present", "étant"),
    ],
)
def test_conjugation(paradigm, lemma, mood, name, expected):
    assert tense(paradigm, lemma, mood, name) == expected


def test_each_paradigm_fits_the_word_that_names_it():
    for name, paradigm in conjugations().items():
        assert name in dict(paradigm.forms(name))
    for name, paradigm in declensions().items():
        assert name in [form for form, _, _ in paradigm.forms(name, "m")]


def test_a_lemma_of_another_shape_has_no_forms():
    assert conjugations()["finir"].forms("chanter") == []
    assert declensions()["cheval"].forms("chien", "m") == []


def test_declension_gives_gender_and_number():
    assert declensions()["actif"].forms("vif", "") == [
        ("vif", "m", "s"),
        ("vifs", "m", "p"),
        ("vive", "f", "s"),
        ("vives", "f", "p"),
    ]
    assert declensions()["jeu"].forms("eau", "f") == [("eau", "f", "s"), ("eaux", "f", "p")]
