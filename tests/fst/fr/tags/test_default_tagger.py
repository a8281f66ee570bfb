"""The default tagger on sentences that it was not trained on."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fst.ambiguity import readings
from fst.fields import UPOS
from fst.fr.tags.tags import parse_tag
from fst.training.fr.tags.corpora import read_examples
from troncon.engines import open_engine
from troncon.engines.streams import analyses

MARK = re.compile(r"<([^<>/]+)/([^<>]+)>")

SENTENCES = [
    # Nouns and verbs that are spelled alike
    "Le facteur <livre/VERB> un <livre/NOUN> à la <ferme/NOUN>.",
    "La <garde/NOUN> nationale <garde/VERB> le pont.",
    "Le comité <les/PRON> <signale/VERB> au préfet.",
    "Les oies du <couvent/NOUN> <couvent/VERB> leurs œufs.",
    "Nous <éditions/VERB> des <éditions/NOUN> de luxe.",
    "Tu <as/VERB> un <as/NOUN> dans la manche.",
    "Le mur <est/AUX> tourné vers l'<est/NOUN>.",
    # Auxiliaries and partitives
    "Elle <a/AUX> sans doute oublié qu'elle <a/VERB> un frère.",
    "Il <fait/AUX> repeindre ce qu'il <fait/VERB>.",
    "Nous achetons <des/DET> pommes <des/ADP> vergers voisins.",
    "<Tous/ADJ> les convives sont <tous/PRON> assis.",
    # Fiction
    "— <Ferme/VERB> les yeux, <murmura/VERB> la nourrice.",
    "Le comte ne parut <point/ADV> au souper.",
    "<A/ADP> midi, la diligence <partit/VERB>.",
    # Title Case and headlines
    "Le Gouvernement <Annonce/VERB> Une Nouvelle <Réforme/NOUN> Des Retraites",
    "Comment <Choisir/VERB> un Bon <Matelas/NOUN> pour Paul",
    "<Hausse/NOUN> du prix des carburants",
    # Unknown words, names and careless spelling
    "Les <zorbules/NOUN> <flumaient/VERB> <gravotement/ADV>.",
    "Elle a <skrabouillé/VERB> sa <plortification/NOUN>.",
    "Madame <Boulanger/PROPN> connaît le <boulanger/NOUN>.",
    "Il doit <etre/AUX> <deja/ADV> loin.",
]


@pytest.fixture(scope="module")
def engine():
    return open_engine("fr")


def column(engine, text, name):
    (found,) = analyses(engine, text, [name], lines=True)
    return dict(zip(found.spans, found.columns[0], strict=True))


@pytest.mark.parametrize("marked", SENTENCES)
def test_marked_words_get_their_tags(engine, marked):
    text = MARK.sub(r"\1", marked)
    assert text not in {sentence.text for sentence in read_examples().sentences}
    tags = column(engine, text, "upos")
    for mark in MARK.finditer(marked):
        start = len(MARK.sub(r"\1", marked[: mark.start()]))
        assert (mark[1], tags[start, start + len(mark[1])]) == (mark[1], mark[2])


@pytest.mark.parametrize(
    ("text", "field", "expected"),
    [
        ("les vieilles portes grincent", "tag", "DET.p ADJ.fp NOUN.fp VERB.fin.3p"),
        ("les vieilles portes grincent", "number", "p p p p"),
        ("la vieille porte grince", "gender", "f f f _"),
        ("il fait rire", "category", "subject-pronoun verb infinitive"),
        ("dis-le-lui", "category", "verb object-pronoun object-pronoun"),
        ('un " mot "', "category", "determiner opening-quote noun closing-quote"),
        ('fin"', "category", "noun closing-quote"),
        ('l\'"eau"', "category", "determiner opening-quote noun closing-quote"),
        ("le 12 gravotement", "source", "dictionary shape suffix -ement"),
    ],
)
def test_fields(engine, text, field, expected):
    assert " ".join(value or "_" for value in column(engine, text, field).values()) == expected


@pytest.mark.parametrize("upos", UPOS)
def test_a_users_tag_is_obeyed_against_every_constraint(upos):
    engine = open_engine("fr", overrides=[("user_tag", word, upos) for word in ("garde", "la")])
    for text in ("je la garde", "cette garde", "la garde-t-il", "de la garde"):
        for (start, end), found in column(engine, text, "upos").items():
            assert found == upos or text[start:end] not in ("garde", "la")


WORDS = "je ne le la les de en nous cette à garde est -t-il Paul suivant laquelle zorbe 3 , que"


@settings(max_examples=150)
@given(st.lists(st.sampled_from(WORDS.split()), min_size=1, max_size=8))
def test_any_sequence_gets_tags_from_its_candidates(engine, words):
    text = " ".join(words).replace(" -", "-")
    (found,) = analyses(engine, text, ["candidates", "tag"], lines=True)
    for candidates, tag in zip(*found.columns, strict=True):
        assert tag in {parse_tag(label).inflected for label in readings(candidates)}


def test_every_training_example_labels_whole_tokens_with_a_candidate(engine):
    for sentence in read_examples().sentences:
        candidates = column(engine, sentence.text, "candidates")
        words = sentence.words_of(list(candidates))
        assert list(filter(None, words)) == sentence.words, sentence.text
        for word, labels in zip(words, candidates.values(), strict=True):
            assert not word or word.upos in {parse_tag(each).upos for each in readings(labels)}, (
                word
            )
