import json
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import troncon
from support.command_line import run_here
from troncon.engines.interface import PieceLimits
from troncon.engines.reference.cutter import ReferenceCutter

WORDS = "Le|train|part|et|il|siffle|parce que|de|M.|etc.|12 000|3,5|l’été|Oui|e\u0301|👩\u200d🔬"
MARKS = '..,;?…«»()—"\xa0\n\r\t\ud800'
PARTS = [*WORDS.split("|"), *MARKS, "\n\n", "\r\n\r\n", "a" * 90, " " * 90, *[" "] * 20]
TEXTS = st.lists(st.sampled_from(PARTS), min_size=10, max_size=120).map("".join)


def pieces(annotator, text, *limits, **options):
    return list(troncon.Splitter(annotator, *limits, **options).split(text))


@given(TEXTS, st.integers(1, 80), st.integers(1, 30), st.integers(1, 12))
def test_pieces_fit_join_back_and_ignore_fragments(french, text, most, least, step):
    splitter = troncon.Splitter(french, most, min_chars=min(least, most))
    whole = list(splitter.split(text))
    assert "".join(whole) == text
    assert all(0 < len(piece) <= most for piece in whole)
    assert list(splitter.split(text[at : at + step] for at in range(0, len(text), step))) == whole


def assert_the_cutters_agree(engine, text, limits):
    """Both ask the native engine, since test_runtimes_agree.py holds the analyses equal."""
    names, data = ["boundary", "upos", "locution"], text.encode(errors="surrogatepass")
    expected = ReferenceCutter(engine, limits, names).cut(data, True)
    assert engine.piece_stream(limits, names).cut(data, True) == expected


@given(TEXTS, st.integers(1, 80), st.integers(1, 30), st.booleans(), st.integers(0, 2))
def test_the_engine_cuts_as_the_reference_does(french, text, most, least, lines, ahead):
    limits = PieceLimits(most, min(least, most), lines, ahead)
    assert_the_cutters_agree(french._engine, text, limits)


@pytest.mark.parametrize("parts", [PARTS, [f"{word} " for word in ("le", "chat", "dort", "été")]])
@pytest.mark.parametrize("limits", [(200, 1, False), (50, 40, False), (120, 1, True)])
def test_lanes_through_a_long_text_change_no_cut(french, parts, limits):
    """The second text has no sentence end, at which lanes would meet."""
    text = "".join(random.Random(0).choices(parts, k=8000))
    assert_the_cutters_agree(french._engine, text, PieceLimits(*limits, 0))


def test_the_pynini_runtime_cuts_too():
    reference = troncon.Annotator("fr", engine="pynini")
    expected = ["Oui. ", "Quand il sonne, ", "elle sort."]
    assert pieces(reference, "".join(expected), 18) == expected


def test_a_phrase_of_the_lexicon_is_cut_only_if_it_is_too_long(tmp_path):
    (tmp_path / "words").write_text("Yahoo! Japan Holding Corp;PROPN\n")
    annotator = troncon.Annotator(lexicon=tmp_path / "words")
    text = "Voici Yahoo! Japan Holding Corp. Elle grandit vite."
    assert pieces(annotator, text) == ["Voici Yahoo! Japan Holding Corp. ", "Elle grandit vite."]
    assert pieces(annotator, text, 16)[:3] == ["Voici ", "Yahoo! Japan ", "Holding Corp. "]


@pytest.mark.parametrize(
    ("most", "marked"),
    [
        (200, "M. Roy arrive. |« Entrez ! » dit-elle. |Il entre."),
        (200, "Un titre\n\n|1. Pesez la farine.\n|2. Ajoutez le sel."),
        (45, "Quand la cloche de midi sonne, |les ouvriers de la scierie sortent."),
        (40, "Il pleut depuis hier ; |et, sous le pont, la rivière monte."),
        (30, "Le vieux phare |(celui de la pointe nord) |ne brille plus."),
        (36, "Elle a répondu sans détour : |« Je reste ici ce soir. »"),
        (40, "Les enfants du village voisin |jouent dans la cour du moulin."),
        (14, "Il reste |12 000 euros."),
        (3, "ab|e\u0301c"),
    ],
)
def test_cuts_fall_at_the_strongest_boundaries(french, most, marked):
    assert pieces(french, marked.replace("|", ""), most) == marked.split("|")


def test_short_sentences_are_joined_within_a_paragraph(french):
    text = "Oui. Non. Nous verrons cela demain. Bien.\n\nFin."
    expected = ["Oui. Non. Nous verrons cela demain. ", "Bien.\n\n", "Fin."]
    assert pieces(french, text, min_chars=12) == expected


def test_a_piece_comes_one_word_after_its_sentence(french):
    splitter = troncon.Splitter(french)
    fragments = ["Il vaut 3", ".", "5 euros", ". ", "Prenez", " le", " train.", "\n\n", "Merci"]
    assert list(map(splitter.feed, fragments)) == [
        *[[]] * 5,
        ["Il vaut 3.5 euros. "],
        [],
        ["Prenez le train.\n\n"],
        [],
    ]
    assert splitter.finish() == ["Merci"]
    assert splitter.feed("Encore") + splitter.finish() == ["Encore"]


def test_an_endless_sentence_is_cut_as_it_comes(french):
    splitter = troncon.Splitter(french, 50)
    given_out = sum(len(piece) for _ in range(500) for piece in splitter.feed("le chat dort "))
    assert 500 * 13 - given_out < 50 + 60


def test_bad_arguments_are_refused(french):
    with pytest.raises(troncon.Error, match="min_chars"):
        troncon.Splitter(french, 0)
    with pytest.raises(TypeError, match="max_chars must be an int"):
        troncon.Splitter(french, 2.5)
    with pytest.raises(TypeError, match="must be a str, not bytes"):
        pieces(french, b"Oui")


def test_the_command_writes_a_piece_a_line(capfd, tmp_path):
    text = "Le train\npart. Il siffle.\n\n\n"
    (tmp_path / "in").write_text(text)
    assert run_here(capfd, "split", tmp_path / "in").output == "Le train part.\nIl siffle.\n"
    by_line = run_here(capfd, "split", tmp_path / "in", "--lines").output
    assert by_line == "Le train\npart. Il siffle.\n"
    output = run_here(capfd, "split", tmp_path / "in", "--format", "jsonl").output
    records = list(map(json.loads, output.splitlines()))
    assert records[0] == {"text": "Le train\npart. ", "start": 0, "end": 15, "boundary": "FT"}
    assert "".join(text[each["start"] : each["end"]] for each in records) == text
