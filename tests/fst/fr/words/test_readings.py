import shutil

import pytest

from fst.compiler import tables
from fst.errors import GrammarError
from fst.fields import UPOS
from fst.fr.words import open_classes
from fst.fr.words.categories import CATEGORIES
from fst.fr.words.closed_classes import closed_readings
from fst.fr.words.lexicon import readings


@pytest.fixture(scope="module")
def lexicon():
    return readings()


def test_a_form_has_all_its_readings(lexicon):
    assert {(each.lemma, each.upos) for each in lexicon["sommes"]} >= {
        ("être", "AUX"),
        ("être", "VERB"),
        ("sommer", "VERB"),
        ("somme", "NOUN"),
    }
    assert {each.upos for each in lexicon["leur"]} == {"DET", "PRON"}


def test_verbs_carry_person_and_transitivity(lexicon):
    (dort,) = (each for each in lexicon["dort"] if each.upos == "VERB")
    assert (dort.person, dort.number, dort.mood, dort.intransitive) == (
        "3",
        "s",
        "indicative",
        True,
    )
    assert not any(each.intransitive for each in lexicon["lavons"])


def test_frequency_tells_homographs_apart(lexicon):
    frequency = {each.upos: each.frequency for each in lexicon["table"]}
    assert frequency["NOUN"] > 100 * frequency["VERB"]
    assert all(each.frequency > 1000 for each in lexicon["le"])


@pytest.mark.parametrize("form", ["contredisez", "redites", "déplaît", "achète", "rappelle"])
def test_derived_verbs_follow_the_right_paradigm(lexicon, form):
    assert any(each.mood == "indicative" for each in lexicon[form])


def test_every_reading_uses_the_shared_inventories(lexicon):
    used = {(each.upos, each.category) for found in lexicon.values() for each in found}
    assert {upos for upos, _ in used} <= set(UPOS)
    assert {category for _, category in used} <= set(CATEGORIES)


@pytest.mark.parametrize(
    ("table", "row", "cause"),
    [
        ("closed/pronouns.tsv", "iel\tpronom\tpersonal\t_\ts\t3", "unknown category 'pronom'"),
        ("closed/pronouns.tsv", "iel\tpronoun\tpersonal\tn\ts\t3", "unknown gender 'n'"),
        ("open/verbs.tsv", "bloguer\tfinir\ttransitive", "bloguer does not end like finir"),
        ("open/verbs.tsv", "bloguer\tparler\ttransitive", "unknown paradigm 'parler'"),
    ],
)
def test_a_bad_row_is_named(tmp_path, monkeypatch, table, row, cause):
    shutil.copytree(tables.LEXICON / "fr/words", tmp_path / "fr/words")
    (tmp_path / "fr/words" / table).write_text(f"# comment\n{row}\n", encoding="utf-8")
    monkeypatch.setattr(tables, "LEXICON", tmp_path)
    with pytest.raises(GrammarError) as raised:
        closed_readings() if table.startswith("closed") else list(open_classes.verbs({}))
    assert f"{table}:2" in str(raised.value)
    assert cause in str(raised.value)
