import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import troncon
from fst.fr.chunks.sequences import NOMINAL, TRANSJUNCTIVE, VERBAL
from fst.fr.words import categories
from support.limsi_archive import limsi_far
from troncon.engines import open_engine
from troncon.engines.streams import analyses


@pytest.fixture(scope="module")
def far(tmp_path_factory):
    return limsi_far(tmp_path_factory.getbasetemp())


@pytest.fixture(scope="module")
def engine(far):
    return open_engine("fr-limsi", far)


@pytest.fixture(scope="module")
def annotator(far):
    return troncon.Annotator("fr-limsi", far=far)


def column(engine, text, name):
    (sentence,) = analyses(engine, text + "\n", [name], lines=True)
    return sentence.columns[0]


def cuts(annotator, text):
    (sentence,) = annotator.annotate(text, lines=True)
    return " ".join(t.text + (f" #{t.boundary}" if t.boundary else "") for t in sentence.tokens)


@pytest.mark.parametrize(
    ("text", "upos"),
    [
        ("pour la garde", "ADP DET NOUN"),  # heuristic 1 comes before the look-ahead
        ("Paul la garde", "PROPN PRON VERB"),
        ("La garde-t-il", "PRON VERB PRON"),
        ("il en reste", "PRON PRON VERB"),  # this `en` is no preposition for heuristic 1
        ("il leur reste", "PRON PRON VERB"),
        ("s'il se tait", "SCONJ PRON PRON VERB"),
        ("LE JARDIN A ÉTÉ VENDU", "DET NOUN AUX AUX VERB"),
        ("elle quitte la SNCF", "PRON VERB DET PROPN"),
        ("elle entre", "PRON VERB"),
        ("ce fut ce jour", "PRON AUX DET NOUN"),
        ("le pas du cheval", "DET NOUN ADP NOUN"),
    ],
)
def test_tags(engine, text, upos):
    assert column(engine, text, "upos") == upos.split()


def test_each_word_says_where_its_candidates_came_from(engine):
    found = column(engine, "une flumph zorbique dort 12", "source")
    assert found == ["dictionary", "default", "suffix -ique", "dictionary", "shape"]


def test_a_users_tag_is_obeyed_and_seen_by_the_neighbours(far):
    engine = open_engine("fr-limsi", far, overrides=[("user_tag", "flumph", "VERB")])
    assert column(engine, "Paul le flumph", "upos") == ["PROPN", "PRON", "VERB"]


def test_text_format(annotator):
    (sentence,) = annotator.annotate("Souvent, elle nous écrit une très longue lettre.")
    assert str(sentence) == (
        "(Souvent,)ST #FM (elle nous écrit)SV #fm (une très longue lettre)SN . #FT"
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("il pleut", "il pleut #FT"),
        # The start of the sentence is part of a chunk's type.
        ("Un vieux chat dort", "Un vieux chat #FI dort #FT"),
        ("voici un vieux chat qui dort", "voici #fm un vieux chat #fm qui dort #FT"),
        ("À Lyon il pleut", "À Lyon #fm il pleut #FT"),
        # The whole type must match, and not only its end.
        ("il part et à Lyon il dort", "il part #fm et à Lyon #fm il dort #FT"),
        ("il va à « Lyon » en train", "il va #fm à « Lyon » #FI en train #FT"),
        ("il crie « stop ! » et dort", "il crie #fm « stop ! » #FM et dort #FT"),
        ("il dit : « Viens. »", "il dit : #FM « Viens . » #FT"),
        ("le chat (gris), dort", "le chat ( #FM gris ) , #FM dort #FT"),
        ('il dit "merci" et dort', 'il dit #fm " merci " #fm et dort #FT'),
        ("— Viens. Elle part", "— Viens . #FT Elle part #FT"),
        ("il vit près de Lyon", "il vit #fm près de Lyon #FT"),
    ],
)
def test_boundaries(annotator, text, expected):
    assert cuts(annotator, text) == expected


def test_the_baseline_cuts_after_every_content_word(far):
    baseline = troncon.Annotator("fr-function-words", far=far)
    assert cuts(baseline, "le vieux Paul Durand, dit-il en riant") == (
        "le vieux #fm Paul #fm Durand , #FM dit -il #fm en riant #FT"
    )


def table_1(classes):
    """The paper's propagation, written as a loop."""
    allowed = {"T": TRANSJUNCTIVE, "N": NOMINAL, "V": VERBAL}
    current = None
    for category, following in itertools.pairwise([*classes, None]):
        if category in ("adverb", "negation") and following == "adjective":
            current = "N"
        elif category not in allowed.get(current, ()):
            current = next(kind for kind in allowed if category in allowed[kind])
        yield current


WORD_CLASSES = [each for each in categories.CATEGORIES if each not in categories.PUNCTUATION]


@settings(max_examples=100)
@given(st.lists(st.sampled_from(WORD_CLASSES), min_size=1, max_size=12))
def test_sequences_and_minor_boundaries_follow_table_1(engine, classes):
    spans = [(2 * index, 2 * index + 1) for index in range(len(classes))]
    sequences, boundaries = engine.columns(
        "w " * len(classes), spans, ["sequence", "boundary"], {"category": classes}
    )
    assert sequences == list(table_1(classes))
    ends = [this not in ("T", then) for this, then in itertools.pairwise(sequences)]
    assert [boundary in ("fm", "FI") for boundary in boundaries[:-1]] == ends
    assert boundaries[-1] == "FT"


@settings(max_examples=100)
@given(st.lists(st.sampled_from("«»(),:—!"), min_size=1, max_size=5))
def test_marks_between_two_words_make_a_pause_unless_all_are_quotes(engine, marks):
    *between, last = column(engine, f"chat {' '.join(marks)} chien", "boundary")
    pauses = [boundary for boundary in between if boundary in ("FM", "FT")]
    assert bool(pauses) == bool(set(marks) - set("«»"))
    assert last == "FT"
