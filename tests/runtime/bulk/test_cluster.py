"""A real scheduler and worker processes, on the loopback address and with no dashboard."""

import json
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import pytest

from fst.compiler.archive import write_archive
from fst.grammar import Grammar
from support.books import epub
from support.command_line import start
from support.small_grammar import layer
from troncon.bulk import scheduler

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def wait_until(condition):
    for _ in range(1200):
        if result := condition():
            return result
        time.sleep(0.1)
    raise TimeoutError


class Cluster:
    def __init__(self, folder):
        self.folder = folder
        self.processes = []
        contact = folder / "scheduler.json"
        self.launch("dask_scheduler", "--port", "0", "--scheduler-file", contact)
        wait_until(lambda: contact.exists() and contact.read_text().rstrip().endswith("}"))
        self.address = json.loads(contact.read_text())["address"]

    def launch(self, program, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.{program}", *arguments, *LOOPBACK]
        with open(self.folder / f"{len(self.processes)}.log", "w") as log:
            self.processes.append(subprocess.Popen(command, stderr=log, cwd=self.folder))

    def add_worker(self):
        log = self.folder / f"{len(self.processes)}.log"
        options = ["--no-nanny", "--nthreads", "1", "--local-directory", self.folder]
        self.launch("dask_worker", self.address, *options)
        wait_until(lambda: "Registered to" in log.read_text())
        return self.processes[-1]

    def close(self):
        for process in self.processes:
            process.kill()
            process.wait()


@pytest.fixture(scope="module")
def dask(tmp_path_factory):
    with closing(Cluster(tmp_path_factory.mktemp("dask"))) as running:
        running.add_worker()
        yield running


def corpus():
    os.mkdir("in")
    for number in range(12):
        Path(f"in/{number:02}.txt").write_text(f"Le n{number} dort. La fin.\n" * 50)


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).glob("[!.]*")}


def reader_of(pipe, processes):
    """The process that has this named pipe open."""
    for process in processes:
        for link in Path(f"/proc/{process.pid}/fd").glob("*"):
            if os.path.realpath(link) == os.path.realpath(pipe):
                return process
    return None


def test_workers_read_documents(small_annotate, dask):
    os.mkdir("in")
    Path("in/a.md").write_text("# La *une*")
    Path("in/b.epub").write_bytes(epub({"a.html": "<p>La <b>fin</b>"}))
    result = small_annotate("in", "--scheduler", dask.address)
    assert result[:2] == (0, "(La une)SN #FT\n(La fin)SN #FT\n")


def test_a_worker_killed_midway_changes_nothing(small_annotate, small, dask):
    corpus()
    small_annotate("in", "--out-dir", "local")
    dask.add_worker()
    inputs = sorted(Path("in").iterdir())
    os.rename(inputs[5], "held")
    os.mkfifo(inputs[5])  # holds one worker in the middle of a task
    with start("annotate", *small, *inputs, "--out-dir", "out", "--scheduler", dask.address) as run:
        with open(inputs[5], "wb", buffering=0) as pipe:
            pipe.write(b"La moiti\xc3\xa9.\n\n")
            victim = wait_until(lambda: reader_of(inputs[5], dask.processes[1:]))
            os.replace("held", inputs[5])
            victim.kill()
            victim.wait()
        messages = run.communicate()[1]
        assert run.returncode == 0, messages
    assert contents("out") == contents("local")
    assert sorted(os.listdir("out")) == sorted(os.listdir("local"))


IMPATIENT = """
import sys
from troncon.bulk import scheduler
from troncon.cli import main
scheduler._WORKER_SECONDS, scheduler._ANSWER_SECONDS, scheduler._POLL_SECONDS = 2, 5, 0.5
sys.exit(main(sys.argv[1:]))
"""


@pytest.mark.parametrize(
    ("victim", "blow", "cause"),
    [
        (1, signal.SIGKILL, "the scheduler has had no worker for 2 s"),
        (0, signal.SIGKILL, "the scheduler closed the connection"),
        (0, signal.SIGSTOP, "the scheduler has not answered for 5 s"),
    ],
)
def test_a_lost_cluster_is_one_line_and_the_run_resumes(
    small_annotate, small, dask, tmp_path_factory, victim, blow, cause
):
    corpus()
    small_annotate("in", "--out-dir", "local")
    inputs = sorted(Path("in").iterdir())
    os.rename(inputs[5], "held")
    os.mkfifo(inputs[5])  # holds the worker in the middle of a task
    with closing(Cluster(tmp_path_factory.mktemp("doomed"))) as doomed:
        doomed.add_worker()
        flags = [*small, *inputs, "--out-dir", "out", "--scheduler", doomed.address]
        command = [sys.executable, "-c", IMPATIENT, "annotate", *flags]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as run:
            try:
                with open(inputs[5], "wb", buffering=0):
                    doomed.processes[victim].send_signal(blow)
                    messages = run.communicate(timeout=60)[1]
                    doomed.close()
            finally:
                run.kill()
    assert (run.returncode, messages.count("\n")) == (1, 1), messages
    assert messages.startswith(f"troncon: {doomed.address}: {cause}")
    os.replace("held", inputs[5])
    done = len(contents("out"))
    status, _, messages = small_annotate(*inputs, "--out-dir", "out", "--scheduler", dask.address)
    assert (status, f"{done} of 12 outputs already complete" in messages) == (0, True)
    assert contents("out") == contents("local")
    assert sorted(os.listdir("out")) == sorted(os.listdir("local"))


@pytest.mark.parametrize("on_error", ["stop", "skip"])
def test_one_stream_equals_the_local_run(small_annotate, dask, on_error):
    corpus()
    Path("in/03.txt").write_bytes(b"%PDF-1.7")
    arguments = ["in", "--format", "conllu", "--on-error", on_error]
    local = small_annotate(*arguments)
    status, output, messages = small_annotate(*arguments, "--scheduler", dask.address)
    assert (status, output, messages.replace(f"{os.getcwd()}/", "")) == local
    assert os.listdir() == ["in"]


def test_a_worker_with_another_archive_is_refused(small_annotate, dask):
    corpus()
    # The same path is another file for each process, as it may be on each machine.
    ours, theirs = Path("/proc/self/cwd/same.far"), dask.folder / "same.far"
    write_archive(Path("same.far"), [Grammar("small", [layer]).compile()])
    write_archive(theirs, [Grammar(name, [layer]).compile() for name in ("small", "other")])
    status, _, messages = small_annotate(
        "in", "--far", ours, "--out-dir", "out", "--scheduler", dask.address
    )
    assert (status, contents("out")) == (1, {})
    assert messages.startswith("troncon: worker tcp://127.0.0.1:")
    assert "but the job was started with troncon" in messages


def test_no_scheduler_is_one_line(small_annotate, monkeypatch):
    corpus()
    monkeypatch.setattr(scheduler, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unheard.getsockname()[1]}"
        status, _, messages = small_annotate("in", "--scheduler", address)
    assert (status, messages.count("\n")) == (1, 1)
    assert f"{address}: no Dask scheduler answers" in messages


def test_a_missing_extra_gives_the_install_command(small_annotate, monkeypatch):
    corpus()
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, _, messages = small_annotate("in", "--scheduler", "unused")
    assert (status, "pip install 'troncon[cluster]'" in messages) == (1, True)
