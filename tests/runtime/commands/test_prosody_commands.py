import json
import pickle
import wave
from xml.etree import ElementTree

import pytest

import troncon
from troncon.cli import main
from troncon.prosody import Planner

FRENCH = "Le facteur apporte un colis. Viendras-tu demain ?\n"
ENGLISH = "The old keeper of the lighthouse climbed the stairs, and lit the lamp.\n"
BACHENKO = ("--grammar", "en", "--phrasing", "bachenko")


@pytest.fixture
def prosody(tmp_path):
    def run(text, *flags, name="out"):
        (tmp_path / "in.txt").write_text(text, encoding="utf-8")
        status = main(["prosody", str(tmp_path / "in.txt"), "-o", str(tmp_path / name), *flags])
        return (tmp_path / name).read_text(encoding="utf-8") if status == 0 else status

    return run


def seconds(path):
    with wave.open(str(path)) as audio:
        return audio.getnframes() / audio.getframerate()


def test_the_format_follows_the_name_of_the_output(prosody):
    assert prosody(FRENCH, name="a.TextGrid").startswith('File type = "ooTextFile"')
    assert prosody(FRENCH, "--format", "pho", name="a.ssml").startswith("_ 50\n; Le facteur")
    assert json.loads(prosody(FRENCH).splitlines()[1])["syllables"][-1]["movements"] == ["R1"]


def test_lines_gives_a_record_for_each_line_even_an_empty_one(prosody):
    records = map(json.loads, prosody("Oui. Non.\n\n…\n", "--lines").splitlines())
    assert [len(record["syllables"]) for record in records] == [2, 0, 0]


def test_jobs_change_nothing(prosody):
    text = "".join(f"Il reste {count} places. " for count in range(450))
    assert prosody(text, "--format", "ssml", "--jobs", "2") == prosody(text, "--format", "ssml")


@pytest.mark.parametrize("flags", [("--rate", "0"), ("--pitch", "1.2"), ("--range", "nan")])
def test_a_control_out_of_bounds_is_bad_usage(prosody, capsys, flags):
    with pytest.raises(SystemExit, match="2"):
        prosody(FRENCH, *flags)
    assert f"{flags[0]} must be from" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (("--grammar", "en", "--melody", "fipsvox"), "the grammar en has word stress"),
        (("--phrasing", "bachenko"), "bachenko does not work with the grammar fr"),
    ],
)
def test_what_a_grammar_cannot_do_is_refused_with_no_output(
    prosody, capsys, tmp_path, flags, message
):
    assert prosody(ENGLISH, *flags) == 1
    assert message in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_english_gives_word_level_prosody(prosody):
    record = json.loads(prosody(ENGLISH, *BACHENKO))
    indices = {token["boundary_index"] for token in record["tokens"]}
    assert record["syllables"][-1]["tone"] == "L-L%"
    assert record["tokens"][1]["ipa"] == "ˈoʊld"
    assert record["tree"]["index"] in indices - {None}
    assert f"Φ-{record['tree']['index']}" in prosody(ENGLISH, *BACHENKO, "--format", "svg")
    for flags in (BACHENKO, BACHENKO[:2]):
        root = ElementTree.fromstring(prosody(ENGLISH, *flags, "--format", "ssml"))
        assert "".join(root.itertext()).split() == ENGLISH.split()
        assert len(root.findall(".//{*}break")) >= 2


def test_only_a_yes_no_question_rises_in_english(prosody):
    records = prosody("Did it rain? When did it rain?", "--grammar", "en").splitlines()
    assert [json.loads(line)["phrases"][-1]["accent"] for line in records] == ["H-", "L-"]


def test_speak_says_its_argument_or_a_file_for_as_long_as_planned(tmp_path):
    (tmp_path / "in.txt").write_text(FRENCH, encoding="utf-8")
    planned = sum(each.ms for each in Planner(troncon.Annotator(), rate=1.5).plan(FRENCH))
    for source in ([FRENCH], ["--file", str(tmp_path / "in.txt")]):
        assert main(["speak", *source, "--rate", "1.5", "-o", str(tmp_path / "a.wav")]) == 0
        assert seconds(tmp_path / "a.wav") == pytest.approx(planned / 1000, abs=0.001)


def test_speak_voices_the_ssml_of_english(tmp_path):
    for rate in ("1", "0.6"):
        assert main(["speak", ENGLISH, *BACHENKO, "--rate", rate, "-o", str(tmp_path / rate)]) == 0
    assert 2.5 < seconds(tmp_path / "1") < seconds(tmp_path / "0.6") / 1.3


def test_a_planner_pickles_and_takes_fragments():
    planner = Planner(troncon.Annotator(), melody="fipsvox", pitch=200)
    copy = pickle.loads(pickle.dumps(planner))
    assert list(copy.plan(iter(FRENCH))) == list(planner.plan(FRENCH))
