import gzip
import os
import resource
from pathlib import Path

import conllu
import pytest

from support.command_line import start
from troncon.bulk import progress


def corpus(**files):
    for name, content in files.items():
        path = Path("in", name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)


def outputs():
    files = (path for path in Path("out").rglob("*") if path.is_file())
    return {
        str(path.relative_to("out")): path.read_bytes()
        for path in files
        if path.name != ".troncon-ledger"
    }


def stamps():
    return {name: Path("out", name).stat().st_ino for name in outputs()}


@pytest.mark.parametrize("format", ["text", "conllu"])
def test_any_number_of_jobs_gives_the_same_bytes(small_annotate, format):
    corpus(**{f"{number:02}": f"Le n{number} dort" for number in range(20)})
    corpus(**{"10": "".join(f"Le {'n' * 90}{number} dort.\n" for number in range(25_000))})
    alone = small_annotate("in", "--format", format)
    assert alone.output.index("n9") < alone.output.index("n24999") < alone.output.rindex("n11")
    assert small_annotate("in", "--format", format, "--jobs", 2) == alone
    assert small_annotate("in", "--format", format, "--jobs", 5) == alone


@pytest.mark.parametrize("options", [[], ["--lines"]], ids=["text", "lines"])
def test_jobs_that_share_a_file_count_offsets_from_its_start(small_annotate, options):
    corpus(a="".join(f"Lé {'n' * 90}{n} dort.\n" + "\n" * (n % 900 == 0) for n in range(8000)))
    arguments = ["in", "--format", "jsonl", *options]
    assert small_annotate(*arguments, "--jobs", 3) == small_annotate(*arguments)


def test_sentence_ids_run_on_across_files(small_annotate):
    corpus(a="Un. # sent_id = 7.", b="Trois")
    sentences = conllu.parse(small_annotate("in", "--format", "conllu").output)
    assert [each.metadata["sent_id"] for each in sentences] == ["1", "2", "3"]
    assert sentences[1].metadata["text"] == "# sent_id = 7."


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_bad_file_stops_the_run_or_is_skipped(small_annotate, jobs):
    corpus(a="La une", b=b"%PDF-1.7", c="La fin")
    message = "troncon: in/b: this is a PDF document, not plain text: convert it with pdftotext"
    assert small_annotate("in", "--jobs", jobs) == (1, "(La une)SN #FT\n", f"{message}\n")
    skipping = ["in", "--jobs", jobs, "--on-error", "skip"]
    both = "(La une)SN #FT\n(La fin)SN #FT\n"
    assert small_annotate(*skipping) == (0, both, f"{message}; file skipped\n")
    assert small_annotate(*skipping, "--out-dir", "out").status == 0
    assert sorted(outputs()) == ["a.txt", "c.txt"]


def test_the_output_folder_mirrors_the_inputs(small_annotate):
    corpus(**{"x/a.txt": "La une", "y/a.txt.gz": gzip.compress(b"La fin"), "y/b.md": ""})
    assert small_annotate("in/x/a.txt", "in/y", "--out-dir", "out") == (0, "", "")
    found = outputs()
    assert gzip.decompress(found.pop("y/a.txt.gz")) == b"(La fin)SN #FT\n"
    assert found == {"x/a.txt": b"(La une)SN #FT\n", "y/b.md.txt": b""}


def test_outputs_may_not_collide_or_replace_inputs(small_annotate):
    corpus(**{"a": "Un", "a.txt": "Deux"})
    assert "output of both in/a and in/a.txt" in small_annotate("in", "--out-dir", "out").messages
    assert "refusing to overwrite" in small_annotate("in/a.txt", "--out-dir", "in").messages


def test_a_rerun_does_only_what_is_missing_or_changed(small_annotate):
    corpus(a="La une", b="La deux", c="La trois")
    small_annotate("in", "--out-dir", "out")
    kept = stamps()["a.txt"]
    corpus(b="La seconde")
    os.unlink("out/c.txt")
    result = small_annotate("in", "--out-dir", "out", "--jobs", 2)
    assert result == (0, "", "troncon: out: 1 of 3 outputs already complete\n")
    assert stamps()["a.txt"] == kept
    assert outputs()["b.txt"] == b"(La seconde)SN #FT\n"
    assert outputs()["c.txt"] == b"(La trois)SN #FT\n"


def test_other_settings_redo_every_output_even_after_a_stop(small_annotate):
    corpus(a="La une", b="La deux\nLa fin")
    small_annotate("in", "--out-dir", "out")
    corpus(a=b"%PDF-1.7")
    assert small_annotate("in", "--out-dir", "out", "--lines").status == 1
    corpus(a="La une")
    assert small_annotate("in", "--out-dir", "out", "--lines") == (0, "", "")
    assert outputs()["b.txt"] == b"(La deux)SN #FT\n(La fin)SN #FT\n"


def test_a_killed_run_resumes(small_annotate, small):
    corpus(a="La une", c="La fin")
    os.mkfifo("in/b")  # holds the run in the middle of its second file
    arguments = ["in/a", "in/b", "in/c", "--out-dir", "out"]
    with start("annotate", *small, *arguments) as process, open("in/b", "w"):
        process.kill()
    left = stamps()
    assert [name for name in left if not name.startswith(".")] == ["a.txt"]
    assert len(left) == 2
    os.unlink("in/b")
    corpus(b="La deux")
    assert small_annotate(*arguments).status == 0
    assert stamps()["a.txt"] == left["a.txt"]
    assert sorted(outputs()) == ["a.txt", "b.txt", "c.txt"]


def test_a_disk_that_fills_leaves_only_whole_outputs(small_annotate, small):
    def limit_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))

    corpus(a="La une", b="La suite. " * 10_000)
    process = start("annotate", *small, "in", "--out-dir", "out", preexec_fn=limit_files)
    assert process.communicate()[1] == b"troncon: out/b.txt: cannot write: file too large\n"
    assert (process.returncode, list(outputs())) == (1, ["a.txt"])


@pytest.mark.parametrize("terminal", [True, False])
def test_long_work_shows_a_bar_on_a_terminal_only(small_annotate, monkeypatch, terminal):
    monkeypatch.setattr(progress, "_DELAY", 0)
    monkeypatch.setattr(os, "isatty", lambda descriptor: terminal)
    corpus(a="La une", b="La fin")
    assert ("100%" in small_annotate("in", "-o", "all").messages) == terminal
