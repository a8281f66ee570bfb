"""troncon beside its peers, on one core in one run: `python tests/bench/speed.py DATA`.

docs/figures.md gives the method. A peer that is not installed is reported and left out.
"""

import argparse
import os
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import corpus

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
TRONCON = shlex.quote(shutil.which("troncon") or "troncon")
PYTHON = shlex.quote(sys.executable)
PAIR = Path("/usr/share/apertium/apertium-fr-es")
APERTIUM = (
    f"apertium-destxt | lt-proc {PAIR}/fr-es.automorf.bin | apertium-tagger -g {PAIR}/fr-es.prob"
)
MEGABYTE = 10**6
RATIOS = [
    ("annotate", "Apertium"),
    ("wc -w", "annotate"),
    ("annotate, two jobs", "annotate"),
    ("annotate", "split"),
    ("phonemize", "espeak-ng"),
    ("phonemize en", "espeak-ng en"),
    ("Python tokens", "espeak-ng"),
    ("Python strings", "espeak-ng"),
]


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def run(command: str, text: Path, cores: int = 1, keep: bool = False) -> Run:
    """The wall time and peak memory of a shell command that reads `text`."""
    allowed = sorted(os.sched_getaffinity(0))[-cores:]
    with text.open("rb") as stream, tempfile.NamedTemporaryFile("r") as memory:
        started = time.perf_counter()
        done = subprocess.run(
            ["time", "-f", "%M", "-o", memory.name, "sh", "-c", command],
            stdin=stream,
            stdout=subprocess.PIPE if keep else subprocess.DEVNULL,
            preexec_fn=lambda: os.sched_setaffinity(0, allowed),
            env={**os.environ, "LC_ALL": "C.UTF-8", "OMP_NUM_THREADS": "1"},
            check=True,
            text=True,
        )
        return Run(time.perf_counter() - started, int(memory.read()) / 1024, done.stdout)


class Task(NamedTuple):
    command: str
    text: str
    cores: int = 1


def tasks() -> dict[str, Task]:
    peer = f"{PYTHON} {HERE}/peers.py"
    found = {
        "annotate": Task(f"{TRONCON} annotate", "fr"),
        "annotate, two jobs": Task(f"{TRONCON} annotate --jobs 2", "fr", cores=2),
        "annotate, news": Task(f"{TRONCON} annotate", "news"),
        "phonemize": Task(f"{TRONCON} phonemize", "fr"),
        "split": Task(f"{TRONCON} split", "fr"),
        "Python tokens": Task(f"{peer} python tokens", "fr"),
        "Python strings": Task(f"{peer} python strings", "fr"),
        "phonemize en": Task(f"{TRONCON} phonemize --grammar en", "en"),
        "wc -w": Task("wc -w", "fr"),
        "espeak-ng": Task(f"{peer} espeak fr", "fr sample"),
        "espeak-ng en": Task(f"{peer} espeak en-us", "en sample"),
    }
    return found | ({"Apertium": Task(APERTIUM, "fr sample")} if PAIR.is_dir() else {})


def write_texts(data: Path, folder: Path) -> dict[str, Path]:
    texts = {"fr": corpus.french(data), "en": corpus.english(data), "news": corpus.news(data)}
    texts |= {f"{name} sample": corpus.sample(texts[name], MEGABYTE) for name in ("fr", "en")}
    texts["lines"] = "\n".join(corpus.twenty_words(texts["fr"][: 5 * MEGABYTE]))
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    return {name: folder / name for name in texts}


def compare(texts: dict[str, Path], rounds: int) -> None:
    """Each round runs every task, so that a slow spell of the machine touches both sides."""
    words = {name: int(run("wc -w", path, keep=True).output) for name, path in texts.items()}
    speeds: dict[str, list[float]] = {label: [] for label in tasks()}
    memory = {}
    for _ in range(rounds):
        for label, (command, text, cores) in tasks().items():
            times_itself = "peers.py" in command
            found = run(command, texts[text], cores, keep=times_itself)
            speeds[label].append(
                words[text] / (float(found.output) if times_itself else found.seconds)
            )
            memory[label] = found.megabytes
    print(*(f"{name}: {words[name]:,} words" for name in ("fr", "en", "news")), sep=", ")
    for label, each in speeds.items():
        print(f"{label:20}{statistics.median(each):12,.0f} words/s{memory[label]:6.0f} MB")
    for ours, theirs in RATIOS:
        ratios = [
            f"{a / b:.2f}" for a, b in zip(speeds[ours], speeds.get(theirs, []), strict=False)
        ]
        print(f"{ours} / {theirs}: {', '.join(ratios) or 'not installed'}")


def latency(lines: Path) -> None:
    library = ROOT / "out" / "bench"
    quiet = {"check": True, "stdout": subprocess.DEVNULL}
    subprocess.run(["cmake", "-S", HERE, "-B", library], **quiet)
    subprocess.run(["cmake", "--build", library, "-j2"], **quiet)
    print(run(f"{library}/latency {ROOT}/out/fr.far", lines, keep=True).output, end="")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder of corpora")
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    if not shutil.which("time"):
        parser.error("GNU time is needed to measure memory: apt-get install time")
    with tempfile.TemporaryDirectory() as folder:
        try:
            texts = write_texts(arguments.data, Path(folder))
        except OSError as error:
            parser.error(f"{error.filename}: {error.strerror}: set DATA (see docs/training.md)")
        compare(texts, arguments.rounds)
        latency(texts["lines"])


if __name__ == "__main__":
    main()
