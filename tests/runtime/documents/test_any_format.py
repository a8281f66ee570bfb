"""What holds for every format, and wherever text goes in."""

import gzip
import json
import random
import select
from pathlib import Path

import pytest

import troncon
from support import dressing
from support.books import epub
from support.command_line import start
from troncon.documents import transcribing
from troncon.formats.jsonl import record_of

SAMPLES = {
    "markdown": ("a.md", "# Été\n\nLes **amis**\narrivent.\n"),
    "html": ("a.html", "<!DOCTYPE html>\n<h1>Été</h1>\n<p>Les <b>amis</b>\narrivent.\n"),
    "ssml": ("a.ssml", "<speak>\n<s>Été</s>\nLes <w>amis</w>\narrivent.</speak>\n"),
    "srt": ("a.srt", "1\n00:00:01,000 --> 00:00:02,000\nÉté\n- Les <i>amis</i>\narrivent.\n"),
    "vtt": ("a.vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\nÉté\n<v A>Les <i>amis</i>\narrivent.\n"),
}
PLAIN = "Été\n\nLes amis arrivent.\n"
SAVED = [
    lambda text: text.encode("utf-8-sig"),
    lambda text: text.replace("\n", "\r\n").encode(),
    lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    lambda text: gzip.compress(text.encode("utf-16")),
]
TEXT_FORMATS = [each for each in dressing.FORMATS if each not in ("text", "epub")]


@pytest.mark.parametrize("format", dressing.FORMATS)
def test_dressed_words_keep_their_phones_and_their_places(french, paragraphs, format):
    total = dressing.Agreement()
    for seed in range(8):
        dressed = dressing.dress(paragraphs, format, random.Random(seed))
        total += dressing.compare(french, paragraphs, dressed, format)
    assert total.same_phones >= 0.995 * total.words > 4000
    assert total.misplaced == 0


@pytest.mark.parametrize("format", TEXT_FORMATS)
def test_fragments_change_nothing(french, paragraphs, format):
    chance = random.Random(0)
    source = dressing.dress(paragraphs, format, chance).document
    splitter = troncon.Splitter(french, 80, input_format=format)
    pieces, sentences = list(splitter.split(source)), french.annotate(source, input_format=format)
    assert "".join(pieces).split() == " ".join(s.plain or s.text for s in sentences).split()
    for size in (1, 7, 100):
        fragments = [source[at : at + size] for at in range(0, len(source), size)]
        assert [p for each in fragments for p in splitter.feed(each)] + splitter.finish() == pieces
        assert french.annotate(fragments, input_format=format) == sentences


@pytest.mark.parametrize("format", [*TEXT_FORMATS, "epub"])
def test_the_command_gives_what_python_gives(french, paragraphs, command, monkeypatch, format):
    dressed = dressing.dress(paragraphs, format, random.Random(1))
    sentences = french.phonemize(dressed.document, input_format=format)
    monkeypatch.setattr(transcribing, "_SLICE", 50)
    arguments = ["a", "--input-format", format]
    output = command(
        "phonemize", *arguments, "--format=jsonl", files={"a": dressed.document}
    ).output
    assert list(map(json.loads, output.splitlines())) == list(map(record_of, sentences))
    assert command("phonemize", *arguments).output.splitlines() == list(map(str, sentences))
    for piece in map(
        json.loads, command("split", *arguments, "--format=jsonl").output.splitlines()
    ):
        assert dressed.sources[piece.get("part")][piece["start"] : piece["end"]] == piece["text"]


@pytest.mark.parametrize("format", SAMPLES)
def test_every_saved_form_gives_the_same(command, format):
    name, text = SAMPLES[format]
    clean = command("phonemize", name, "--format", "jsonl", files={name: text})
    assert json.loads(clean.output.splitlines()[1])["plain"] == "Les amis arrivent."
    for save in SAVED:
        for other in [f"{name.upper()}.gz"] + ["nameless"] * (format != "markdown"):
            assert command("phonemize", other, "--format=jsonl", files={other: save(text)}) == clean


def test_every_saved_form_of_a_chapter_gives_the_same(french):
    page = SAMPLES["html"][1]
    books = [epub({"a.html": content}) for content in (page, *(save(page) for save in SAVED[:3]))]
    first, *others = (french.phonemize(book, input_format="epub") for book in books)
    assert len(first) == 2
    assert others == [first] * 3


@pytest.mark.parametrize(
    "arguments",
    [
        ["annotate"],
        ["annotate", "--format=conllu"],
        ["split"],
        ["prosody", "--format=pho"],
        ["explain", "--file"],
    ],
)
def test_other_outputs_show_the_plain_form(command, arguments):
    plain = command(*arguments, "a.txt", files={"a.txt": PLAIN})
    assert plain.status == 0
    for name, text in SAMPLES.values():
        result = command(*arguments, name, files={name: text})
        assert result.output.split() == plain.output.split()


def test_prosody_leads_back_to_the_source(command):
    name, text = SAMPLES["html"]
    output = command("prosody", name, files={name: text}).output
    record = json.loads(output.splitlines()[1])
    assert (record["text"], record["plain"]) == ("Les <b>amis</b>\narrivent.", "Les amis arrivent.")
    assert command("prosody", name, "--jobs", "2").output == output


def test_text_is_read_as_it_is_when_asked_for_or_by_line(command):
    files = {"a.html": "<b>Oui</b>\n"}
    for flags in (["--input-format", "text"], ["--lines"]):
        assert command("split", "a.html", *flags, files=files).output == "<b>Oui</b>\n"


def test_with_lines_each_line_is_a_document(command):
    lines = ["# Un *mot*. Oui", "", "```", "<p>a<p>b"]
    files = {"a": "\n".join(lines)}
    result = command(
        "annotate", "a", "--lines", "--input-format=markdown", "--format=jsonl", files=files
    )
    records = list(map(json.loads, result.output.splitlines()))
    assert [record["text"] for record in records] == lines
    assert [record.get("plain") for record in records] == ["Un mot. Oui", None, "", "a b"]


def test_a_field_holds_a_document(command):
    texts = ["<speak>Les <sub alias='amis'>a</sub></speak>", "<speak>", "<b>Oui</b>"]
    files = {"a.jsonl": "".join(json.dumps({"t": text}) + "\n" for text in texts)}
    flags = ["--field=t", "--input-format=auto", "--on-error=skip"]
    _, output, messages = command("split", "a.jsonl", *flags, files=files)
    assert [json.loads(line)["pieces"] for line in output.splitlines()] == ["Les amis", texts[2]]
    assert messages.startswith('troncon: a.jsonl: line 2: in field "t": line 1: malformed SSML')


def test_a_folder_may_mix_formats(command):
    files = {f"in/{name}": text for name, text in SAMPLES.values()}
    files["in/a.epub"] = epub({"a.html": SAMPLES["html"][1]})
    assert command("split", "in", "--out-dir", "out", "--jobs", "2", files=files).status == 0
    assert [path.read_text() for path in Path("out").glob("a.*.txt")] == [
        PLAIN.replace("\n\n", "\n")
    ] * 6


@pytest.mark.parametrize(
    ("flags", "opening"), [([], "<html>\n<p>Oui</p>\n"), (["--input-format=markdown"], "*Oui*\n\n")]
)
def test_a_pipe_is_answered_before_it_ends(flags, opening):
    with start("phonemize", *flags) as process:
        process.stdin.write(opening.encode())
        process.stdin.flush()
        assert select.select([process.stdout], [], [], 60)[0]
        assert process.stdout.readline().decode() == "wi ‖\n"


@pytest.mark.parametrize(
    ("head", "converter"), [(b"%PDF-1.7\n", "pdftotext"), (b"PK\x03\x04 word/a.xml", "pandoc")]
)
def test_a_refused_file_names_a_converter(command, head, converter):
    status, _, messages = command("annotate", "a", files={"a": head})
    assert status == 1
    assert f"convert it with {converter}" in messages


def test_python_refuses_what_it_cannot_read(french):
    with pytest.raises(troncon.Error, match="input_format is 'pdf'"):
        french.annotate("a", input_format="pdf")
    with pytest.raises(troncon.Error, match="give its bytes"):
        french.annotate("book.epub", input_format="epub")
