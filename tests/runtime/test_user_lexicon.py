import pickle

import pytest

import troncon
from support.command_line import run_here
from troncon.engines import open_engine
from troncon.user_lexicon import read_overrides

TABLE = "Ploërmel\tPROPN\t\tploɛʁmɛl\nRdV\tnoun\trendez-vous\nzorbe\tVERB\n"


@pytest.fixture(scope="module")
def engine():
    return open_engine("fr")


@pytest.fixture
def read(engine, tmp_path):
    def read(table, encoding="utf-8"):
        (tmp_path / "words").write_bytes(table.encode(encoding))
        return read_overrides(tmp_path / "words", engine, notify=[].append)

    return read


@pytest.mark.parametrize("kind", ["native", "pynini"])
def test_tags_spoken_forms_and_phones_are_obeyed(tmp_path, kind):
    (tmp_path / "words").write_text(TABLE)
    annotator = troncon.Annotator(lexicon=tmp_path / "words", engine=kind)
    (tmp_path / "words").unlink()
    if kind == "native":
        annotator = pickle.loads(pickle.dumps(annotator))
    _, meeting, verb, _, town = annotator.phonemize("Le rdv zorbe à PLOËRMEL")[0].tokens
    assert (meeting.upos, meeting.spoken, meeting.ipa) == ("NOUN", "rendez-vous", "ʁɑ̃devu")
    assert verb.upos == "VERB"
    assert (town.upos, town.ipa) == ("PROPN", "ploɛʁmɛl")


def test_the_command_takes_a_lexicon_and_liaison_still_applies(capfd, tmp_path):
    (tmp_path / "words").write_text("word,ipa\nemails,/i.ˈmɛːl/\n")
    (tmp_path / "in").write_text("Les emails")
    result = run_here(capfd, "phonemize", tmp_path / "in", "--lexicon", tmp_path / "words")
    assert result == (0, "lez imɛl ‖\n", "")


@pytest.mark.parametrize(
    ("table", "encoding"),
    [
        ("Gouët\t\tgoué\n", "utf-8"),
        ('# A "note\n\nGouët\t_\tgoué\t_\n', "utf-8"),
        ("\ufeffword;tag;spoken;ipa\r\n;;;\r\nGouët;;goué;\r\n;;;\r\n", "utf-8"),
        ("Gouët;;goué\r\n", "cp1252"),
        ("Mot\tForme parlée\r\n Gouët\xa0\tgoué\r\n", "utf-16"),
        ('sep=,\n"Spoken","Note","Word"\n"goué","un fleuve,\nen Bretagne","Gouët"\n', "utf-8"),
        ("Noms de lieux;;\n;;\n;word;spoken\n;Gouët;goué\n;word;spoken\n;Gouët;goué", "utf-8"),
        ("Goue\u0308t, , goue\u0301\r", "utf-8"),
    ],
)
def test_a_table_may_be_saved_in_any_way(read, table, encoding):
    expected = [("spoken", "Gouët", "goué"), ("pronounceable", "Gouët", "goué")]
    assert read(table, encoding) == expected


def test_a_word_that_is_also_a_heading_is_a_row(read):
    assert ("spoken", "mot", "note") in read("mot\t\tnote\n")
    assert ("spoken", "texte", "lecture") in read("word;spoken\ntexte;lecture\n")


def test_the_grammar_reads_spoken_forms_and_typed_phones(read):
    assert ("pronounceable", "RN7", "nationale sept") in read("RN7;;Nationale 7\n")
    assert read("gare;;;[gar]\n") == [("phones", "gare", "ɡaʁ")]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("chat;NOM", "'NOM' is not a tag: the tags are ADJ ADP"),
        ("chat;;;ʃaθ", "'θ' in 'ʃaθ' is not an IPA phone of fr"),
        ("chat;;;?a", "save the table as UTF-8"),
        ("chat;;;//", "has no phone"),
        ("chat;;…", "has nothing to pronounce"),
        (";NOUN", "the word is missing"),
        ("chat", "'chat' has no tag, spoken form or ipa"),
        ("chat;NOUN;;;x", "cell 5, 'x', is in no column"),
        (f"{'chat ' * 300}noir;NOUN", "the word is longer than 1024 bytes"),
        ("Zorbe;NOUN", "'Zorbe' contradicts 'zorbe' on line 2"),
        ('"chat;NOUN\nchien;NOUN', "badly quoted cell"),
    ],
)
def test_a_bad_row_is_named_by_line(read, row, message):
    with pytest.raises(troncon.InputError, match=f"words: line 4: .*{message}"):
        read(f"word;tag;spoken;ipa\nzorbe;VERB\n\n{row}\n")


def test_a_header_without_the_word_is_refused(read):
    with pytest.raises(troncon.InputError, match="line 1: no column gives the word"):
        read("tag;spoken\nNOUN;minou\n")


def test_an_unknown_column_is_left_out_with_a_warning(engine, tmp_path):
    (tmp_path / "words").write_text("word;tag;sampa\nchat;NOUN;Sa\n")
    with pytest.warns(UserWarning, match="line 1: column 'sampa' is not read"):
        assert read_overrides(tmp_path / "words", engine) == [("user_tag", "chat", "NOUN")]
