"""Labels, entries, and the examples that training makes of its corpora."""

import pytest

from fst.errors import GrammarError
from fst.fr.tags.entries import merged, parse_entry, rarities
from fst.fr.tags.tags import Tag, parse_tag
from fst.training.features import Observation
from fst.training.fr.tags import corpora
from fst.training.fr.tags.disguises import MADE_UP_PREFIX, disguised_sentences
from fst.training.treebank import Word


def tags(labels):
    return list(map(parse_tag, labels.split()))


@pytest.mark.parametrize(
    ("label", "tag"),
    [
        ("NOUN.fs", Tag("NOUN", gender="f", number="s")),
        ("VERB.pp.mp:faire", Tag("VERB", "pp", "", "m", "p", "faire")),
        ("PRON.subj.1p", Tag("PRON", "subj", "1", "", "p")),
        ("ADP:à", Tag("ADP", word="à")),
    ],
)
def test_labels_spell_tags(label, tag):
    assert (parse_tag(label), str(tag)) == (tag, label)


@pytest.mark.parametrize("label", ["noun", "NOUN.fin", "VERB", "NOUN.sf"])
def test_other_labels_are_refused(label):
    with pytest.raises(ValueError, match="is not a tag"):
        parse_tag(label)


def test_an_entry_keeps_its_spelling():
    label = "dictionary NOUN.fs VERB.fin.3s/2 +de =rêve"
    assert str(parse_entry(label)) == label
    assert parse_entry(label).likely == tags("NOUN.fs")


def test_rarity_grows_with_the_logarithm_and_is_capped():
    noun, adjective, verb = tags("NOUN ADJ VERB.inf")
    assert rarities({noun: 90, adjective: 10, verb: 1e-6}) == {noun: 0, adjective: 2, verb: 5}


def test_merging_leaves_open_what_differs():
    assert str(merged(tags("NOUN.ms NOUN.mp"))) == "NOUN.m"
    assert str(merged(tags("VERB.fin.s VERB.fin.3s"))) == "VERB.fin.3s"


@pytest.mark.parametrize(
    ("upos", "features", "relation", "expected"),
    [
        ("VERB", {"VerbForm": "Part"}, "acl", "VERB.pp.ms"),
        ("VERB", {}, "root", "VERB.fin.3s VERB.pp.ms"),
        ("PRON", {}, "nsubj:pass", "PRON.subj"),
        ("PRON", {}, "expl:subj", "PRON.subj"),
        ("PRON", {}, "obl:arg", "PRON.stress"),
        ("ADV", {}, "advmod", ""),
    ],
)
def test_the_reference_admits_candidates(upos, features, relation, expected):
    candidates = tags("NOUN.ms VERB.fin.3s VERB.pp.ms PRON.subj PRON.stress")
    word = Word("dit", 0, upos, features, "", relation)
    assert corpora.admitted(word, candidates) == tags(expected)


def test_holding_out_leaves_the_scored_sentences_unseen(tmp_path):
    for pattern in corpora.TREEBANKS:
        path = tmp_path / pattern.replace("*", "all")
        path.parent.mkdir(exist_ok=True)
        words = [f"{path.stem}{number}" for number in range(5)]
        blocks = [f"# text = {word}\n1\t{word}\t_\tX" + "\t_" * 6 for word in words]
        path.write_text("\n\n".join(blocks))

    def texts(hold_out):
        read = corpora.read_treebanks(tmp_path, hold_out)
        return {sentence.text for corpus in read for sentence in corpus.sentences}

    held = {"fr_gsd-ud-dev4", *(f"fr_sequoia-ud-dev{number}" for number in range(5))}
    assert texts(False) - texts(True) == held


def test_a_missing_corpus_is_named(tmp_path):
    with pytest.raises(GrammarError, match="fr_gsd-ud-dev"):
        corpora.read_treebanks(tmp_path, hold_out=False)


def test_sure_words_are_disguised_as_words_that_can_have_their_tag():
    entries = ["DET.fs:le PRON.obj:le", "NOUN.fs", "VERB.fin.3s", "NOUN.fs VERB.fin.3s"]
    columns = {"entry": [f"dictionary {each}" for each in entries], "sentence": ["_"] * 4}
    seen = Observation([(0, 2), (3, 9), (10, 17), (18, 23)], columns)
    sentences = list(disguised_sentences(["la maison tombera ferme"] * 200, [seen] * 200, 0))
    words = [(sentence, word) for sentence in sentences for word in sentence.words]
    assert {(word.form, word.upos) for _, word in words} == {
        ("ferme", "NOUN"),
        ("ferme", "VERB"),
        (f"{MADE_UP_PREFIX}maison", "NOUN"),
        (f"{MADE_UP_PREFIX}tombera", "VERB"),
    }
    for sentence, word in words:
        assert sentence.text.split()[1 if word.upos == "NOUN" else 2] == word.form
        assert sentence.text[word.start :].startswith(word.form)
