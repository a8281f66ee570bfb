import pytest

from fst.compiler.archive import write_archive
from fst.fr.tokens.layer import tokens
from fst.fr.words.locutions import locutions, read_locutions
from fst.grammar import Grammar
from fst.tables import read_table
from troncon.engines import open_engine
from troncon.engines.streams import analyses


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    path = tmp_path_factory.mktemp("locutions") / "locutions.far"
    write_archive(path, [Grammar("locutions", [tokens, locutions]).compile()])
    return open_engine("locutions", path)


def found_in(engine, text):
    """Each locution as it is written, with its kind."""
    (sentence,) = analyses(engine, text + "\n", ["locution", "locution_part"], lines=True)
    found = []
    for (start, end), place, part in zip(sentence.spans, *sentence.columns, strict=True):
        if place == "first":
            first = start
        elif place == "last":
            found.append((text[first:end], part.removeprefix("last-")))
    return found


def test_every_entry_is_found_whole(engine):
    rows = read_table("fr/words/locutions.tsv", ["phrase", "kind"])
    entries = [(row["phrase"], row["kind"]) for row in rows]
    assert len(entries) >= 500
    assert [entry for entry in entries if found_in(engine, entry[0]) != [entry]] == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Il reste parce qu’il neige.", ["parce qu’"]),
        ("EN TOUT CAS, il viendra.", ["EN TOUT CAS"]),
        ("Nous marchons jusqu'aux remparts à cause du bruit.", ["jusqu'aux", "à cause du"]),
        ("Il a compris en un clin d'oeil.", ["en un clin d'oeil"]),
        ("Au fur et à mesure que le jour baisse, il lit.", ["Au fur et à mesure que"]),
        ("Elle part tout de suite à cause de lui.", ["tout de suite", "à cause de"]),
        ("A cause du vent, elle a peine à marcher.", ["A cause du"]),
        ("A priori, oui.", ["A priori"]),
        ("Il manque de temps en hiver.", []),
        ("Elle en fait trop, je vois bien que tu le penses.", []),
        ("Il a parlé de temps, en temps de paix.", []),
    ],
)
def test_locutions_in_context(engine, text, expected):
    assert [phrase for phrase, _ in found_in(engine, text)] == expected


def test_last_words_elide_and_contract():
    phrases = read_locutions()
    assert phrases["lors", "des"] == phrases["quant", "aux"] == "preposition"
    assert phrases["même", "s'"] == "conjunction"
