import json
import os
import sys
import threading
import wave
import zipfile

import numpy as np
import pytest
import soundfile

from support.command_line import run_here, start
from troncon.voices import Voice
from troncon.voices.models.piper import Piper

TEXT = "le chat dort, et le chien boit. il pleut."


@pytest.fixture
def flags(piper, far):
    return ["--voice", piper, "--far", far, "--grammar", "small", "--threads", 1]


@pytest.fixture
def speak(flags, capfd, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: run_here(capfd, "speak", *flags, *arguments)


@pytest.fixture
def book(tmp_path):
    """A cover with no text, and three chapters."""
    pages = ["", *(f"<h1>{name}</h1><p>{TEXT}</p>" for name in ("un", "deux/2", "trois"))]
    items = "".join(
        f'<item id="p{n}" href="p{n}.xhtml" media-type="application/xhtml+xml"/>' for n in range(4)
    )
    spine = "".join(f'<itemref idref="p{n}"/>' for n in range(4))
    with zipfile.ZipFile(tmp_path / "book.epub", "w") as epub:
        epub.writestr("mimetype", "application/epub+zip")
        epub.writestr(
            "META-INF/container.xml",
            '<container><rootfiles><rootfile full-path="a.opf"/></rootfiles></container>',
        )
        package = f"<package><manifest>{items}</manifest><spine>{spine}</spine></package>"
        epub.writestr("a.opf", package)
        for n, page in enumerate(pages):
            epub.writestr(f"p{n}.xhtml", f"<html><body>{page}</body></html>")
    return tmp_path / "book.epub"


@pytest.mark.parametrize("kind", ["wav", "flac", "ogg", "mp3"])
def test_each_format_holds_the_same_speech(speak, piper, annotator, kind):
    done = speak(TEXT, "-o", f"a.{kind}")
    assert done == (0, "", "troncon: voice fr_FR-tiny-low, licence: not stated beside the model\n")
    samples, rate = soundfile.read(f"a.{kind}")
    speech = Voice(piper, annotator).speak(TEXT)
    assert (soundfile.info(f"a.{kind}").format, rate) == (kind.upper(), speech.sample_rate)
    assert np.corrcoef(samples, speech.samples)[0, 1] > 0.99
    speech.save(f"b.{kind}")
    assert soundfile.info(f"b.{kind}").frames == len(samples)


@pytest.mark.parametrize("kind", ["wav", "flac", "ogg", "mp3"])
def test_no_text_is_still_a_file_and_a_full_disk_is_an_error(speak, kind):
    assert not speak("", "-o", f"a.{kind}").status
    assert soundfile.info(f"a.{kind}").duration < 0.2
    done = speak("oui", "--format", kind, "-o", "/dev/full")
    assert (done.status, "no space left" in done.messages) == (1, True)


def test_timings_lead_back_to_each_file(speak, tmp_path):
    (tmp_path / "a.html").write_text("<p>le ch<b>at</b> dort.</p>")
    (tmp_path / "b.txt").write_text(TEXT)
    assert not speak("--file=a.html", "--file=b.txt", "-o", "a.wav", "--timings", "a.jsonl").status
    words = list(map(json.loads, (tmp_path / "a.jsonl").read_text().splitlines()))
    for word in words:
        assert (tmp_path / word["file"]).read_text()[word["start"] : word["end"]] == word["text"]
    assert (len(words), words[1]["plain"]) == (12, "chat")
    assert sorted(words, key=lambda word: word["start_ms"]) == words
    with wave.open("a.wav") as audio:
        assert 0 < audio.getnframes() / 16 - words[-1]["end_ms"] < 1000


def test_subtitles_are_short_and_keep_the_text_as_text(speak, tmp_path):
    text = "« un <i> & --> deux », " + "chat " * 12 + "et " + "rat " * 12 + "!"
    for kind in ("srt", "vtt"):
        assert not speak(text, "--input-format=text", "-o", "a.wav", f"--timings=a.{kind}").status
    cues = [cue.split("\n") for cue in (tmp_path / "a.srt").read_text().split("\n\n")[:-1]]
    assert [cue[0] for cue in cues] == ["1", "2", "3"]
    assert [cue[-1][-2:] for cue in cues] == ["»,", "at", "\xa0!"]
    assert max(map(len, cues)) == 4  # two lines of text
    shown = " ".join(line for cue in cues for line in cue[2:])
    assert "<i>" not in shown
    assert shown.replace("\u2060", "").split() == text.split()
    vtt = (tmp_path / "a.vtt").read_text()
    assert vtt.startswith("WEBVTT\n\n00:00:00.")
    assert "un &lt;i&gt; &amp; --&gt; deux" in vtt


def test_audio_is_out_while_the_pipe_is_still_open(flags):
    with start("speak", *flags) as process:
        process.stdin.write(b"le chat dort. le chien ")
        process.stdin.flush()
        (deadline := threading.Timer(60, process.kill)).start()
        early = process.stdout.read(20_000)
        deadline.cancel()
        process.stdin.close()
        assert early.startswith(b"RIFF")
        assert len(process.stdout.read()) > 20_000
    assert process.returncode == 0


def test_a_book_gives_a_file_per_chapter_and_resumes(speak, book, tmp_path, monkeypatch):
    said, synthesize = [], Piper.synthesize

    def stops_once(model, symbols, rate):
        said.append(symbols)
        if len(said) == 5:
            raise KeyboardInterrupt
        return synthesize(model, symbols, rate)

    def chapters(*more):
        status = speak("--file", book, "--out-dir", "out", "--timings", ".srt", *more).status
        return status, sorted(set(os.listdir("out")) - {".troncon-ledger"})

    monkeypatch.setattr(Piper, "synthesize", stops_once)
    assert chapters() == (130, ["02-p1.srt", "02-p1.wav"])
    (tmp_path / "out/.left-by-a-kill.troncon-part").touch()
    status, names = chapters()
    assert (status, names[1::2]) == (0, ["02-p1.wav", "03-p2.wav", "04-p3.wav"])
    assert (len(said), said.count("un.")) == (11, 1)
    assert (tmp_path / "out/04-p3.srt").read_text().startswith("1\n00:00:00,")
    assert (chapters(), len(said)) == ((0, names), 11)
    assert (chapters("--rate", 2), len(said)) == ((0, names), 20)


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["oui", "--pitch", 200], 2, "--pitch does not go with --voice"),
        (["oui", "--rate", 9], 2, "--rate must be from"),
        (["oui", "--timings", "a.txt"], 2, "ends in .jsonl, .srt or .vtt"),
        (["oui", "--out-dir", "out"], 2, "an input given with --file"),
        (["--file=a.srt", "--out-dir", "out", "--timings", "a.srt"], 2, "give --timings .srt"),
        (["--file=a.srt", "-o", "a.wav", "--timings", "a.srt"], 1, "refusing to overwrite"),
        (["oui", "-o", "a.m4b"], 1, "cannot write m4b: use wav, flac, ogg, mp3"),
        (["--file=none.txt", "-o", "a.wav"], 1, "none.txt"),
    ],
)
def test_a_bad_request_is_explained_and_writes_nothing(speak, tmp_path, arguments, status, message):
    (tmp_path / "a.srt").write_text("")
    done = speak(*arguments)
    assert (done.status, message in done.messages) == (status, True), done.messages
    assert os.listdir() == ["a.srt"]


def test_timings_need_a_voice(capfd):
    assert "--timings needs --voice" in run_here(capfd, "speak", "a", "--timings=a.srt").messages


def test_a_missing_extra_gives_the_install_command(speak, monkeypatch):
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    for name in [name for name in sys.modules if name.startswith("troncon.voices")]:
        monkeypatch.delitem(sys.modules, name)
    assert "needs onnxruntime: pip install 'troncon[voices]'" in speak("a", "-o", "a.wav").messages
