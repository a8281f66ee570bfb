import re
import subprocess
from xml.etree import ElementTree

import numpy as np
import parselmouth
import pytest

import troncon
from support.said import speaker, utterance
from troncon.prosody import Planner
from troncon.prosody.output import encode

FORMATS = ("ssml", "ssml-lean")


def ssml(text, grammar, name="ssml", **settings):
    return Planner(troncon.Annotator(grammar), **settings).render(text, name).decode()


def heard(document):
    command = ["espeak-ng", "-m", "-q", "--ipa"]
    phones = subprocess.run(command, input=document, capture_output=True, check=True, text=True)
    return re.sub(r"[ˈˌ\s-]", "", phones.stdout)


@pytest.mark.parametrize("name", FORMATS)
def test_espeak_says_no_full_stop_in_english(name):
    phones = heard(ssml('It rained. She came 2nd. He said "no". We left (late).', "en", name))
    assert "sɛkənd" in phones
    assert not re.search("d(ɑː|ɒ)t", phones)


def test_espeak_reads_an_alias_with_an_apostrophe(tmp_path):
    (table := tmp_path / "words.tsv").write_text("form\tspoken\nAJD\taujourd'hui\n")
    document = Planner(troncon.Annotator("fr", lexicon=table)).render("Dès AJD.", "ssml").decode()
    assert heard(document).endswith("oʒuʁdyi")


def test_pitch_and_range_reach_every_english_word(tmp_path):
    def semitones(**settings):
        document = ssml("Well, no, never mind.", "en", **settings)
        command = ["espeak-ng", "-m", "-w", tmp_path / "a.wav"]
        subprocess.run(command, input=document, check=True, text=True)
        hertz = parselmouth.Sound(str(tmp_path / "a.wav")).to_pitch().selected_array["frequency"]
        return np.percentile(12 * np.log2(hertz[hertz > 0]), [15, 50, 85])

    usual, higher, flat = semitones(), semitones(pitch=180), semitones(range=0)
    assert higher[1] > usual[1] + 2
    assert np.ptp(flat) < 0.7 * np.ptp(usual)


def test_no_tag_is_too_long_for_espeak():
    said = utterance(".ma.la.z‿* #fm " * 40 + ".ma* .", "a " * 41 + ".")
    documents = b"".join(encode("ssml", [said], speaker())).decode(), ssml("97" * 200, "fr")
    for document in documents:
        assert 200 < max(map(len, re.findall("<[^>]*>", document))) < 500


def test_lean_ssml_has_only_readings_and_the_breaks_that_no_mark_shows():
    said = utterance(".lə .ʃa* #FI .dɔʁ* .", "Le chat dort .")
    document = b"".join(encode("ssml-lean", [said], speaker())).decode()
    assert '<s>Le chat<break strength="weak"/> dort .</s>' in document
    root = ElementTree.fromstring(ssml("Ils président 2 réunions, hélas.", "fr", "ssml-lean"))
    assert {each.tag.partition("}")[2] for each in root.iter()} == {"speak", "s", "sub", "phoneme"}


@pytest.mark.parametrize("name", FORMATS)
def test_a_named_voice_holds_the_whole_text(name):
    root = ElementTree.fromstring(ssml("Oui. Non.", "fr", name, ssml_voice='A&"B', rate=1.2))
    (voice,) = root
    assert (root.get("version"), voice.get("name")) == ("1.0", 'A&"B')
    assert voice[0].get("rate") == "1.20"
    assert len(voice.findall(".//{*}s")) == 2
