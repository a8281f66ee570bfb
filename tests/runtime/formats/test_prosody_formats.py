import json
import re
import subprocess
import sys
import wave
from difflib import SequenceMatcher
from functools import cache
from xml.etree import ElementTree

import parselmouth
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from parselmouth.praat import call

import troncon
from support.said import speaker, utterance
from troncon.formats.printable import xml_characters
from troncon.prosody import Planner
from troncon.prosody.contour import HIGHEST_HZ, LOWEST_HZ
from troncon.prosody.output import encode

MBROLA_FRENCH = "i e E a O o u y 2 9 @ e~ a~ o~ 9~ j w H p t k b d g f s S v z Z l R m n N _"
SSML = "{http://www.w3.org/2001/10/synthesis}"
WORDS = "les amis de l' eau est dit-il c'est qui couvent 1984 3,5 % € SNCF pff M. www.a.fr ]]> ;;"
PIECES = [*WORDS.split(), *',.?!;()«»—"<>&$\n\x00\x0b\ufffe']
TEXTS = st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=12).map(" ".join)
MODELS = st.sampled_from([("limsi", "grammar"), ("fipsvox", "fipsvox"), ("limsi", "fipsvox")])


@cache
def planner(melody="limsi", phrasing="grammar", grammar="fr", **controls):
    return Planner(troncon.Annotator(grammar), melody=melody, phrasing=phrasing, **controls)


def pho_lines(data):
    """The phone lines, checked against the syntax in MBROLA's README."""
    lines = []
    for line in data.decode().splitlines():
        assert not re.match(r";\s*;", line)
        if not line.startswith(";"):
            symbol, ms, *numbers = line.split(" ")
            targets = list(zip(map(int, numbers[::2]), map(float, numbers[1::2]), strict=True))
            assert symbol in MBROLA_FRENCH.split()
            assert int(ms) > 0
            assert all(0 <= at <= 100 and LOWEST_HZ <= hz <= HIGHEST_HZ for at, hz in targets)
            lines.append((symbol, int(ms), targets))
    return lines


def read_grid(data, folder):
    """Each tier's labels, as Praat itself reads them."""
    (folder / "a.TextGrid").write_bytes(data)
    grid = parselmouth.read(str(folder / "a.TextGrid"))
    tiers = {}
    for tier in range(1, call(grid, "Get number of tiers") + 1):
        places = range(1, call(grid, "Get number of intervals", tier) + 1)
        labels = [call(grid, "Get label of interval", tier, place) for place in places]
        tiers[call(grid, "Get tier name", tier)] = [label for label in labels if label]
    return tiers, grid.xmax


@settings(max_examples=80)
@given(TEXTS, MODELS)
@example("", ("limsi", "grammar"))
def test_any_text_gives_valid_files(tmp_path_factory, text, model):
    plan = list(planner(*model).plan(text))

    def written(name):
        return b"".join(encode(name, plan, planner(*model)._speaker))

    total = sum(each.ms for each in plan)
    assert sum(ms for _, ms, _ in pho_lines(written("pho"))[1:]) == total
    said = "".join(ElementTree.fromstring(written("ssml")).itertext())
    tokens = "".join(token.text for each in plan for token in each.sentence.tokens)
    assert "".join(said.split()) == "".join(xml_characters(tokens).split())
    tiers, seconds = read_grid(written("textgrid"), tmp_path_factory.getbasetemp())
    assert len(tiers["syllable"]) == sum(len(each.syllables) for each in plan)
    assert seconds == pytest.approx(total / 1000, abs=0.011)
    assert len([json.loads(line) for line in written("jsonl").splitlines()]) == len(plan)


def test_pho_writes_the_palatal_nasal_as_two_phones_that_keep_its_length_and_pitch():
    said = utterance(".ɲɔl* .viɲ* .", "gnôle vigne .")
    lines = pho_lines(b"".join(encode("pho", [said], speaker())))
    assert [symbol for symbol, _, _ in lines] == ["_", "n", "j", "O", "l", "v", "i", "n", "j", "_"]
    first, last = said.syllables[0].phones[0], said.syllables[1].phones[-1]
    assert lines[1][1] + lines[2][1] == first.ms
    assert (lines[1][2], lines[8][2]) == (list(first.f0), list(last.f0))


def test_pho_never_doubles_a_glide():
    said = utterance(".ɡa.ɲjɔ̃* .vwaj.jɔ̃* .", "gagnions voyions .")
    lines = pho_lines(b"".join(encode("pho", [said], speaker())))
    assert " ".join(symbol for symbol, _, _ in lines) == "_ g a n j o~ v w a j o~ _"
    assert sum(ms for _, ms, _ in lines[1:]) == said.ms


def test_jsonl_adds_syllables_to_the_record_of_phonemize():
    record = json.loads(planner().render("Les avions décollent.", "jsonl"))
    assert record["tokens"][0]["liaison"] == "z"
    syllables = [(each["ipa"], each["token"]) for each in record["syllables"]]
    assert syllables[:3] == [("le", 0), ("za", 1), ("vjɔ̃", 1)]
    last = record["syllables"][-1]
    assert (last["accent"], last["pause_ms"]) == ("AF", 500)
    assert [phone["ipa"] for phone in last["phones"]] == ["k", "ɔ", "l"]


def test_ssml_marks_sentences_breaks_readings_and_homographs():
    text = "Ils président 2 réunions, puis partent. Tom & <Léa> aussi."
    root = ElementTree.fromstring(planner(rate=2.0).render(text, "ssml"))
    assert root.get("version") == "1.1"
    assert root.find(f"{SSML}prosody").get("rate") == "200%"
    assert len(list(root.iter(f"{SSML}s"))) == 2
    assert ("2", "deux") in [(sub.text, sub.get("alias")) for sub in root.iter(f"{SSML}sub")]
    phonemes = {each.text: each.get("ph") for each in root.iter(f"{SSML}phoneme")}
    assert phonemes["président"] == "pʁezid"
    assert "250ms" in [each.get("time") for each in root.iter(f"{SSML}break")]
    assert "Tom & <Léa>" in "".join(root.itertext())


def test_ssml_leaves_no_silent_unit_for_the_engine_to_say_again():
    root = ElementTree.fromstring(planner().render("Il paie 12,50 € (environ).", "ssml"))
    assert [sub.text for sub in root.iter(f"{SSML}sub")] == ["12,50 €"]
    assert "".join(list(root.iter(f"{SSML}prosody"))[-1].itertext()) == "(environ)."


def test_espeak_reads_the_ssml(tmp_path):
    def espeak(text, *flags, **controls):
        document = planner(**controls).render(text, "ssml")
        command = ["espeak-ng", "-v", "fr", "-m", *flags]
        return subprocess.run(command, input=document, capture_output=True, check=True).stdout

    def seconds(**controls):
        espeak("Le car part, enfin.", "-w", str(tmp_path / "a.wav"), **controls)
        with wave.open(str(tmp_path / "a.wav")) as audio:
            return audio.getnframes() / audio.getframerate()

    heard = re.sub(r"[ˈˌ\s-]", "", espeak("Louis XIV dort.", "-q", "--ipa").decode())
    assert heard == "lwikatɔʁzdɔʁ"
    assert seconds(rate=0.5) > 1.5 * seconds()


def test_espeak_says_every_word_of_the_ssml_in_order():
    text = "Les poules couvent (dit-on) sous 3 arbres, et l'eau monte."
    heard = []
    for document, flags in ((planner().render(text, "ssml"), ["-m"]), (text.encode(), [])):
        command = ["espeak-ng", "-v", "fr", "-q", "--ipa", *flags]
        done = subprocess.run(command, input=document, capture_output=True, check=True)
        heard.append(re.sub(r"[ˈˌ\s-]", "", done.stdout.decode()))
    assert SequenceMatcher(None, *heard).ratio() > 0.9, heard


def test_textgrid_has_the_five_tiers(tmp_path):
    said = utterance(".le.z‿ u.ti* #fm .paʁt* .", 'Les "outils" partent .')
    tiers, _ = read_grid(b"".join(encode("textgrid", [said], speaker())), tmp_path)
    assert tiers == {
        "phone": list("lezutipaʁt"),
        "syllable": ["le", "zu", "ti", "paʁt"],
        "word": ["Les", '"outils"', "partent"],
        "chunk": ['Les "outils" #fm', "partent . #FT"],
        "movement": ["D", "R2", "F-"],
    }


def labels(picture):
    return [each.text for each in ElementTree.fromstring(picture).findall(".//{*}text")]


def test_svg_names_movements_syllables_chunks_and_boundaries():
    said = utterance(".lə .ba.to* #fm .sə .lɛv* .", "$le$ <b>\x01 se lève .")
    found = labels(b"".join(encode("svg", [said], speaker())))
    assert {"R5", "R4", "F-", "ba", "AI", "$le$ <b>", "#fm", "#FT"} <= set(found)


def test_png_of_no_text_is_still_a_picture():
    assert planner().render("", "png").startswith(b"\x89PNG")


def test_a_plot_refuses_a_text_that_it_cannot_hold():
    with pytest.raises(troncon.InputError, match="full at sentence 41"):
        planner().render("Il pleut. " * 50, "svg")


@pytest.mark.parametrize(
    ("name", "module", "library", "extra"),
    [
        ("svg", "plot", "matplotlib", "plot"),
        ("textgrid", "textgrid", "praatio.textgrid", "praat"),
        ("wav", "wav", "espeakng_loader", "speak"),
    ],
)
def test_a_missing_extra_gives_the_install_command(monkeypatch, name, module, library, extra):
    monkeypatch.setitem(sys.modules, library, None)
    for loaded in (f"troncon.formats.{module}", "troncon.prosody.speech.espeak"):
        monkeypatch.delitem(sys.modules, loaded, raising=False)
    with pytest.raises(troncon.Error, match=rf"pip install 'troncon\[{extra}\]'"):
        planner().render("Oui.", name)
