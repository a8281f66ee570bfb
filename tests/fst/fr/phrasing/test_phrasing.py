import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fst.compiler.archive import write_archive
from fst.fr.phrasing.layer import phrasing
from fst.fr.phrasing.sites import BOUNDARIES_OF_SITE
from fst.fr.tags.layer import tagging
from fst.fr.tokens.layer import tokens
from fst.fr.words.locutions import locutions
from fst.grammar import Grammar
from troncon.engines import open_engine
from troncon.engines.streams import analyses


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    path = tmp_path_factory.mktemp("phrasing") / "phrasing.far"
    write_archive(path, [Grammar("fr", [tokens, locutions, tagging, phrasing]).compile()])
    return open_engine("fr", path)


def columns(engine, text, *names):
    (sentence,) = analyses(engine, text + "\n", names, lines=True)
    return sentence.spans, *sentence.columns


def boundary_at_mark(engine, marked):
    """The boundary of the token that ends at `^`."""
    spans, boundaries = columns(engine, marked.replace("^", ""), "boundary")
    return boundaries[[end for _, end in spans].index(marked.index("^"))]


@pytest.mark.parametrize(
    ("word", "count"),
    [
        *[("eau", 1), ("le", 1), ("les", 1), ("que", 1), ("tables", 1), ("qu'", 0)],
        *[("musique", 2), ("année", 2), ("réel", 2), ("naïf", 2), ("oiseaux", 2), ("déjà", 2)],
        *[("liberté", 3), ("SNCF", 3), ("2024", 6), ("anticonstitutionnellement", 6), ("…", 0)],
    ],
)
def test_syllables_from_spelling(engine, word, count):
    assert columns(engine, word, "phrasing.syllables")[1][0] == str(count)


@pytest.mark.parametrize(
    "marked",
    [
        "Elle nous rend visite de temps^ en temps.",
        "Nous avons vu un grand^ éléphant.",
        "Elle relit les^ anciennes lettres.",
        "Est-ce^ que la boulangerie ferme tard ?",
        "La réunion aura lieu mardi^ 12 octobre.",
        "Il ne comprend^ rien au solfège.",
        "Elle attend vingt^ et un invités.",
        "Le château a deux^ cent une fenêtres.",
        # Short chunks merge.
        "Il a repeint son vélo^ bleu.",
    ],
)
def test_no_boundary(engine, marked):
    assert boundary_at_mark(engine, marked) is None


@pytest.mark.parametrize(
    "text", ["Le garçon prend son goûter.", "Ma voisine vend des radis.", "Un marin boit du café."]
)
def test_a_verb_of_one_syllable_joins_its_subject_or_its_object(engine, text):
    _, after_subject, after_verb, *_ = columns(engine, text, "boundary")[1]
    assert [after_subject, after_verb] in (["fm", None], [None, "fm"])


@pytest.mark.parametrize(
    "marked",
    [
        "La femme qui travaille avec vous^ habite à Nantes.",
        "Les lettres que tu écris^ arrivent tard.",
        "Le toit de la grange^ fuit.",
        "Il range ses affaires^ parce qu'il déménage.",
    ],
)
def test_boundary(engine, marked):
    assert boundary_at_mark(engine, marked) in ("fm", "FI")


@pytest.mark.parametrize(
    ("marked", "boundary"),
    [
        ("Les habitants des villages de la haute vallée^ refusent la construction du pont.", "FI"),
        ("Elle a retrouvé les photographies de son enfance^ et les a rangées au grenier.", "FI"),
        ("Il emporte une tente,^ un réchaud et des cartes.", "FI"),
        ("Quand la nuit tombe,^ les hiboux chassent.", "FM"),
        ("Le musée,^ paraît-il, ferme demain.", "fm"),
        ("Le musée, paraît-il,^ ferme demain.", "FM"),
        ("Merci,^ madame.", "fm"),
        ("Le musée ferme demain.^", "FT"),
    ],
)
def test_strength(engine, marked, boundary):
    assert boundary_at_mark(engine, marked) == boundary


def test_a_short_sentence_has_no_pause(engine):
    assert "FI" not in columns(engine, "Mon voisin lave sa voiture.", "boundary")[1]


def test_a_long_stretch_is_broken_into_breaths(engine):
    text = "Il marche" + " dans la campagne avec son compagnon" * 12
    _, boundaries, counts = columns(engine, text, "boundary", "phrasing.syllables")
    pairs = zip(boundaries, counts, strict=True)
    spoken = "".join("s" * int(count) + " " * (boundary == "FI") for boundary, count in pairs)
    assert all(5 <= len(breath) <= 24 for breath in spoken.split())


WORDS = re.findall(r"\S+", "le vieux port qui dort de et en tout cas , . « » ( ) vous aime très 12")


@settings(max_examples=60)
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=14))
def test_any_text_is_phrased_within_the_rules(engine, words):
    _, boundaries, sites, places = columns(
        engine, " ".join(words), "boundary", "phrasing.site", "locution"
    )
    assert boundaries[-1] == "FT"
    for boundary, site, place in zip(boundaries, sites, places, strict=True):
        assert (boundary or "_") in BOUNDARIES_OF_SITE[site]
        assert boundary is None or place not in ("first", "inside")
