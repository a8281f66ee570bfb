import pytest

import troncon
from fst.en.tags.tags import treebank_tag
from fst.en.words import lexicon
from fst.en.words.inflection import regular_forms
from fst.errors import GrammarError
from fst.training.en.corpora import reading_of, treebank
from fst.word_sets import set_of_words
from support.english import columns_of, value_of


@pytest.mark.parametrize("case", [str, str.upper])
@pytest.mark.parametrize(
    ("text", "word", "upos"),
    [
        ("We record every call.", "record", "VERB"),
        ("The record was broken.", "record", "NOUN"),
        ("They object to the plan.", "object", "VERB"),
        ("The town's mayor resigned.", "'s", "PART"),
        ("It's raining again.", "'s", "AUX"),
        ("They were flurbing the engine.", "flurbing", "VERB"),
        ("She smiled glorpishly.", "glorpishly", "ADV"),
    ],
)
def test_context_and_suffix_decide_in_any_case(case, text, word, upos):
    assert value_of(case(text), case(word), "upos") == upos


def test_candidates_and_their_source():
    columns = columns_of("glorpish barges", "candidates", "source")
    assert columns["source"] == ["suffix guesser", "dictionary"]
    assert {"NOUN.plural", "VERB.s"} <= set(columns["candidates"][1].split("|"))


def test_a_users_tag_is_obeyed():
    engine = troncon.engines.open_engine("en", overrides=[("user_tag", "table", "INTJ")])
    assert engine.columns("the table", [(0, 3), (4, 9)], ["upos"]) == [["DET", "INTJ"]]


@pytest.mark.parametrize(
    ("lemma", "forms"),
    [
        ("carry", "carries carried carrying"),
        ("bake", "bakes baked baking"),
        ("agree", "agrees agreed agreeing"),
        ("wash", "washes washed washing"),
    ],
)
def test_regular_verbs(lemma, forms):
    assert regular_forms(lemma, "verb") == forms.split()


def test_every_form_of_a_verb_has_its_complement_class():
    classes = lexicon.complement_classes()
    assert {classes[form] for form in ("think", "thinks", "thought", "thinking")} == {"bare"}
    assert (classes["wondered"], classes["gave"]) == ("clause", "two-objects")


def test_a_word_in_two_classes_is_refused_with_its_line(tmp_path, monkeypatch):
    (tmp_path / "en").mkdir()
    (tmp_path / "en/twice.tsv").write_text("bare\tthink\nclause\task think\n")
    monkeypatch.setattr("fst.compiler.tables.LEXICON", tmp_path)
    with pytest.raises(GrammarError, match=r"twice.tsv:2.*think is already listed as bare"):
        set_of_words("en/twice.tsv", lexicon.COMPLEMENTS)


def test_the_treebank_is_read_with_clitics_as_words(tmp_path):
    rows = [
        "1-2\tIt's\t_\t_\t_\t_\t_\t_\t_\t_",
        "1\tIt\tit\tPRON\t_\t_\t3\tnsubj\t_\t_",
        "2\t's\tbe\tAUX\t_\tMood=Ind|VerbForm=Fin\t3\taux\t_\t_",
        "3\tgone\tgo\tVERB\t_\tTense=Past|VerbForm=Part\t0\troot\t_\t_",
    ]
    (tmp_path / "treebanks").mkdir()
    (tmp_path / "treebanks/en_ewt-ud-dev.conllu").write_text(
        "\n".join(["# text = It's gone", *rows])
    )
    (sentence,) = treebank(tmp_path, "dev")
    tags = [treebank_tag(w.upos, w.features, w.lemma, w.relation) for w in sentence.words]
    assert tags == ["PRON", "AUX.finite", "VERB.participle"]


def test_pause_marks_become_offsets():
    reading = reading_of("Well, ‖ we tried ‖ again.")
    assert (reading.text, reading.pauses) == ("Well, we tried again.", {5, 14})
