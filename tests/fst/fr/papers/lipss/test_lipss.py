import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fst.compiler.archive import write_archive
from fst.fr.papers.lipss.tagging import tagging
from fst.fr.tokens.layer import tokens
from fst.fr.words.conjugation import conjugations
from fst.fr.words.locutions import locutions
from fst.grammar import Grammar
from fst.training.fr.lipss_report import WORKED_EXAMPLE, analyses_left, main
from troncon.engines import open_engine
from troncon.engines.streams import analyses


@pytest.fixture(scope="module")
def grammar():
    return Grammar("fr-lipss", [tokens, locutions, tagging]).compile()


@pytest.fixture(scope="module")
def far(grammar, tmp_path_factory):
    path = tmp_path_factory.mktemp("lipss") / "lipss.far"
    write_archive(path, [grammar])
    return path


@pytest.fixture(scope="module")
def engine(far):
    return open_engine("fr-lipss", far)


def column(engine, text, name):
    (sentence,) = analyses(engine, text + "\n", [name], lines=True)
    return sentence.columns[0]


def candidates(engine, word):
    return set(column(engine, word, "candidates")[0].split("|"))


@pytest.mark.parametrize(
    ("word", "verb_readings"),
    [
        ("chantera", {"third"}),
        ("chantes", {"personal", "imperative"}),
        ("grandissant", {"present-participle"}),
        ("lançons", {"personal", "imperative"}),
        ("nageait", {"third"}),
        ("rejettent", {"third"}),
        ("cèdent", {"third"}),
        ("nettoient", {"third"}),
        ("reçoivent", {"third"}),
        ("obtenir", {"infinitive"}),
        ("résolues", {"past-participle"}),
        # Prefixes make verbs that no dictionary has.
        ("surdanser", {"infinitive"}),
        ("entrebuvaient", {"third"}),
        # Misspellings
        ("jètent", {"third"}),
        ("lancait", {"third"}),
        ("mangait", {"third"}),
        # These only look like verbs.
        ("lavabo", set()),
        ("éloquent", set()),
        ("nations", set()),
    ],
)
def test_content_words_are_nouns_adjectives_and_perhaps_verbs(engine, word, verb_readings):
    assert candidates(engine, word) == {"noun", "adjective"} | verb_readings


def test_any_word_in_ment_may_be_an_adverb(engine):
    assert candidates(engine, "flouvement") == {"adverb", "noun", "adjective"}


@pytest.mark.parametrize(
    ("verb", "paradigm"),
    [("devenir", "tenir"), ("comprendre", "prendre"), ("plaindre", "craindre"), ("céder", "céder")],
)
def test_every_form_of_a_verb_is_recognised(engine, verb, paradigm):
    forms = " ".join(form for form, _ in conjugations()[paradigm].forms(verb))
    sources = column(engine, forms, "source")
    assert len(sources) > 45
    assert set(sources) <= {"regular-verb", "irregular-verb"}


def test_sources(engine):
    assert column(engine, "Le facteur connaît Anne, 12 chantent", "source") == [
        *("function-word", "open-lexicon", "irregular-verb", "capital"),
        *("shape", "shape", "regular-verb"),
    ]


def test_all_33_rules_are_there(grammar):
    passes = [tier for tier in grammar.tiers if tier.name.startswith("lipss.pass1")]
    numbers = {example.rule.split("-")[0] for tier in passes for example in tier.examples}
    plain = set(map(str, range(1, 35))) - {"8", "9", "13", "17", "31"}
    assert numbers == plain | {"3bis", "4bis", "13a", "13b"}
    assert len(numbers) == 33


def test_the_chapters_count_of_analyses(engine):
    before, after = analyses_left(engine, WORKED_EXAMPLE)
    assert before == 13_824
    assert after <= 24


@pytest.mark.parametrize(
    "tagged",
    [
        "La/DET cuisinière/NOUN coupe/VERB la/DET tarte/NOUN",
        "Nous/PRON ne/ADV les/PRON avions/AUX pas/ADV vus/VERB",
        "Il/PRON boit/VERB du/ADP thé/NOUN pour/ADP en/PRON guérir/VERB",
        "Un/DET grand/ADJ bâtiment/NOUN gris/ADJ se/PRON dresse/VERB",
    ],
)
def test_tags(engine, tagged):
    assert column(engine, re.sub(r"/\S+", "", tagged), "upos") == re.findall(r"/(\S+)", tagged)


def test_a_users_tag_is_obeyed(far):
    engine = open_engine("fr-lipss", far, overrides=[("user_tag", "coupe", "NOUN")])
    assert column(engine, "il coupe", "upos") == ["PRON", "NOUN"]
    assert column(engine, "il coupe", "category") == ["subject-pronoun", "noun"]


WORDS = [
    "il",
    "ne",
    "le",
    "les",
    "en",
    "de",
    "qui",
    "très",
    "car",
    "est",
    "porte",
    "sommes",
    "pour",
    "nous",
    "a",
    "été",
    ",",
    "devant",
    "un",
    "pas",
]


@settings(max_examples=30)
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=8))
def test_rules_only_remove_readings_and_never_the_last(engine, words):
    names = ["candidates", "remaining", "tag"]
    (sentence,) = analyses(engine, " ".join(words) + "\n", names, lines=True)
    for before, after, tag in zip(*sentence.columns, strict=True):
        assert tag in after.split("|")
        assert set(after.split("|")) <= set(before.split("|"))


def test_report(far, tmp_path, capsys):
    treebank = tmp_path / "one.conllu"
    rows = [("il", "PRON"), ("lit", "VERB"), ("Zola", "PROPN"), ("tranquille", "ADJ")]
    lines = [f"{n}\t{form}\t_\t{upos}" + "\t_" * 6 for n, (form, upos) in enumerate(rows, 1)]
    treebank.write_text("\n".join(["# text = il lit Zola tranquille", *lines, "", ""]))
    assert main([str(treebank), "--far", str(far)]) == 0
    report = capsys.readouterr().out
    assert "before the rules: 50.0 %" in report
    assert "after the rules: 75.0 %" in report
    assert main([str(tmp_path / "missing.conllu"), "--far", str(far)]) == 1


@pytest.mark.parametrize(
    ("data", "cause"), [(b"# text = \xe9t\xe9", "UTF-8"), (b"", "no sentence")]
)
def test_report_names_a_bad_treebank(far, tmp_path, capsys, data, cause):
    treebank = tmp_path / "bad.conllu"
    treebank.write_bytes(data)
    assert main([str(treebank), "--far", str(far)]) == 1
    message = capsys.readouterr().err
    assert "bad.conllu" in message
    assert cause in message
