import gzip
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from support.command_line import run_here, start

TEXT = "Le thé fume, et la théière tinte.\n\nLa fin.\n"
ANNOTATED = "(Le thé)SN (fume)SV , #FM et (la théière)SN (tinte)SV . #FT\n(La fin)SN . #FT\n"


@pytest.mark.parametrize("engine", ["native", "pynini"])
def test_a_file_is_annotated(small_annotate, engine):
    Path("in").write_text(TEXT)
    assert small_annotate("in", "--engine", engine) == (0, ANNOTATED, "")


def test_offsets_are_the_same_for_every_saved_form(small_annotate):
    Path("clean").write_text(TEXT)
    Path("saved").write_bytes(TEXT.replace("\n", "\r\n").encode("utf-16"))
    clean = small_annotate("clean", "--format", "jsonl")
    assert json.loads(clean.output.splitlines()[1])["start"] == TEXT.index("La fin")
    assert small_annotate("saved", "--format", "jsonl") == clean


def test_a_guess_takes_one_line_of_standard_error(small):
    output, messages = start("annotate", *small).communicate(TEXT.encode("latin-1"))
    assert output.decode() == ANNOTATED
    assert messages.decode().splitlines() == [
        "troncon: standard input: line 1: not UTF-8, read as Windows-1252 (see --encoding)"
    ]


def test_gzip_goes_in_and_out(small_annotate):
    Path("in.gz").write_bytes(gzip.compress(TEXT.encode()))
    assert small_annotate("in.gz", "-o", "out.gz") == (0, "", "")
    assert gzip.decompress(Path("out.gz").read_bytes()).decode() == ANNOTATED


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize(
    ("options", "sent"), [([], b"La fin.\n\n"), (["--lines"], b"La fin.\r")], ids=["text", "lines"]
)
def test_a_pipe_is_answered_while_it_is_open(small, options, sent, jobs):
    with start("annotate", *small, *options, "--jobs", jobs, bufsize=0) as process:
        for _ in range(2):
            process.stdin.write(sent)
            assert process.stdout.readline() == b"(La fin)SN . #FT\n"


@pytest.mark.parametrize("jobs", [1, 2])
def test_an_overlong_line_is_refused_before_it_ends(small, jobs):
    with start("annotate", *small, "--lines", "--jobs", jobs) as process:
        process.stdin.write(b"La fin\n" + b"a" * ((1 << 20) + 1))
        process.stdin.flush()
        assert process.wait(60) == 1
        assert process.stdout.read() == b"(La fin)SN #FT\n"
        assert process.stderr.read() == b"troncon: standard input: line 2 is longer than 1 MiB\n"


def test_a_skipped_overlong_line_still_gives_its_record(small_annotate):
    Path("in").write_text(f"La fin\n{'a' * (3 << 20)}\nLa suite")
    status, output, messages = small_annotate("in", "--lines", "--on-error", "skip")
    assert (status, output) == (0, "(La fin)SN #FT\n\n(La suite)SN #FT\n")
    assert "in: line 2 is longer than 1 MiB" in messages


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_closed_pipe_ends_quietly(small, tmp_path, jobs):
    (tmp_path / "in").write_text(TEXT * 100_000)
    with start("annotate", *small, tmp_path / "in", "--jobs", jobs) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_run_leaves_no_file(small, tmp_path, number, jobs):
    def default_signals():
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # a background shell job ignores it

    arguments = ["annotate", *small, "-o", tmp_path / "out", "--jobs", jobs]
    with start(*arguments, bufsize=0, preexec_fn=default_signals) as process:
        process.stdin.write(b"\xe9t\xe9\n")
        process.stderr.readline()  # the guess shows that the work has begun
        process.send_signal(number)
        assert (process.stderr.read(), process.wait()) == (b"", 128 + number)
    assert os.listdir(tmp_path) == []


def test_a_bad_byte_leaves_no_output_file(small_annotate):
    Path("in").write_bytes(TEXT.encode() + b"\xff")
    status, _, messages = small_annotate("in", "-o", "out")
    assert status == 1
    assert messages.startswith("troncon: in: line 4: cannot decode 0xFF as UTF-8")
    assert os.listdir() == ["in"]


def test_no_input_is_overwritten(small_annotate, small):
    Path("in").write_text(TEXT)
    for target in ("./in", small[1]):
        status, _, messages = small_annotate("in", "-o", target)
        assert status == 1
        assert "refusing to overwrite an input" in messages
    with open("in") as reading, open("in", "a") as appending:
        assert start("annotate", *small, "-o", "in", stdin=reading).wait() == 1
        assert start("annotate", *small, "in", stdout=appending).wait() == 1
    assert Path("in").read_text() == TEXT


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_full_disk_is_a_clear_error_even_when_skipping(small_annotate, jobs):
    Path("in").write_text(TEXT)
    result = small_annotate("in", "-o", "/dev/full", "--on-error", "skip", "--jobs", jobs)
    assert result == (1, "", "troncon: /dev/full: cannot write: no space left on device\n")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["in", "absent"], "absent: no such file"),
        (["in", "--far", "absent.far"], "absent.far: No such file"),
        (["in", "--far", "in"], "in: not an OpenFst archive"),
        (["in", "--lexicon", "absent.tsv"], "absent.tsv: no such file"),
    ],
)
def test_bad_input_gives_one_line_and_status_1(small_annotate, arguments, message):
    Path("in").write_text(TEXT)
    status, output, messages = small_annotate(*arguments)
    assert (status, output, messages.count("\n")) == (1, "", 1)
    assert message in messages


@pytest.mark.parametrize(
    "words",
    [
        "",
        "chant",
        "annotate --jobs 0",
        "annotate --encoding base64",
        "annotate --format pho",
        "annotate --out-dir out",
        "annotate . --out-dir .",
        "annotate in --out-dir out -o file",
        "annotate in --gzip",
        "annotate --scheduler unused",
        "annotate --field annotation",
        "phonemize --liaison posh",
        "split --max-chars 0",
        "split --max-chars 5 --min-chars 6",
    ],
)
def test_bad_usage_gives_status_2(capfd, words):
    status, output, messages = run_here(capfd, *words.split())
    assert (status, output) == (2, "")
    assert "error:" in messages


def test_phonemize_writes_phones(small, capfd, tmp_path):
    (tmp_path / "in").write_text("Le bus et le car.")
    assert run_here(capfd, "phonemize", *small, tmp_path / "in").output == "lə bus | e lə car ‖\n"


def test_the_plain_path_imports_nothing_heavy(small):
    script = (
        "import sys; from troncon.cli import main; main(sys.argv[1:]);"
        "heavy = {'tqdm', 'distributed', 'json', 'dataclasses', 'pynini', 'queue', 'hashlib'};"
        "print(*heavy & set(sys.modules), end='')"
    )
    command = [sys.executable, "-c", script, "annotate", *small]
    done = subprocess.run(command, input=TEXT.encode(), capture_output=True, check=True)
    assert done.stdout.decode() == ANNOTATED
