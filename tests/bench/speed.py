"""troncon beside its peers, on one core in one run: `python tests/bench/speed.py DATA`.

docs/figures.md gives the method. A peer that is not installed is reported and left out.
"""

import argparse
import os
import shlex
import shutil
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
ROUNDS = 3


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


def words_in(text: Path) -> int:
    return int(run("wc -w", text, keep=True).output)


def head(text: str, size: int, path: Path) -> Path:
    path.write_text(text[:size].rpartition(" ")[0] + "\n", encoding="utf-8")
    return path


def compare(name: str, text: str, folder: Path, spacy: str | None) -> Path:
    """Print one table of speeds and ratios, and return the long text."""
    long = folder / f"{name}.txt"
    corpus.write_lengthened(text, 100 * MEGABYTE, long)
    sample = head(text, MEGABYTE, folder / "sample.txt")
    short = head(text, MEGABYTE // 10, folder / "short.txt")
    shortest = head(text, MEGABYTE // 25, folder / "shortest.txt")
    whole = head(text, len(text), folder / "whole.txt")
    peer = f"{HERE}/peers.py"
    commands = {
        "annotate": (f"{TRONCON} annotate", long),
        "annotate, the text once": (f"{TRONCON} annotate", whole),
        "annotate fr-limsi": (f"{TRONCON} annotate --grammar fr-limsi", long),
        "annotate jsonl": (f"{TRONCON} annotate --format jsonl", long),
        "phonemize": (f"{TRONCON} phonemize", long),
        "annotate pynini": (f"{TRONCON} annotate --engine pynini", shortest),
        "wc -w": ("wc -w", long),
        "espeak-ng": (f"{PYTHON} {peer} espeak", sample),
    }
    if PAIR.is_dir():
        commands["Apertium"] = (APERTIUM, sample)
    if spacy:
        commands["spaCy"] = (f"{shlex.quote(spacy)} {peer} spacy", short)

    # Rounds interleave the commands, so that a slow spell of the machine touches them all.
    runs: dict[str, list[Run]] = {label: [] for label in commands}
    for _ in range(ROUNDS):
        for label, (command, path) in commands.items():
            times_itself = peer in command
            found = run(command, path, keep=times_itself)
            runs[label].append(
                found._replace(seconds=float(found.output)) if times_itself else found
            )
    speeds = {label: words_in(commands[label][1]) / min(runs[label]).seconds for label in runs}
    print(f"\n{name}")
    for label, speed in speeds.items():
        print(f"  {label:26}{speed:12,.0f} words/s{min(runs[label]).megabytes:6.0f} MB")
    for ours, theirs in [
        ("annotate", "Apertium"),
        ("annotate fr-limsi", "Apertium"),
        ("annotate", "spaCy"),
        ("annotate", "annotate pynini"),
        ("wc -w", "annotate"),
        ("phonemize", "espeak-ng"),
    ]:
        ratio = f"{speeds[ours] / speeds[theirs]:.1f}" if theirs in speeds else "not installed"
        print(f"  {ours} / {theirs}: {ratio}")
    return long


def best(command: str, text: Path, cores: int = 1) -> Run:
    return min(run(command, text, cores) for _ in range(ROUNDS))


def scaling(long: Path, folder: Path) -> None:
    rounds = [
        [run(f"{TRONCON} annotate -j {jobs}", long, jobs) for jobs in (1, 2)] for _ in range(ROUNDS)
    ]
    one, two = map(min, zip(*rounds, strict=True))
    print(f"\ntwo jobs / one job: {one.seconds / two.seconds:.2f}, in {two.megabytes:.0f} MB")
    tenfold = f"cat {' '.join([shlex.quote(str(long))] * 10)} | {TRONCON} annotate"
    peak = run(tenfold, long).megabytes
    print(f"peak memory: {one.megabytes:.0f} MB on 100 MB, {peak:.0f} MB on 1 GB")
    sentence = head("Le train part à midi. ", 100, folder / "sentence.txt")
    print(f"a one-sentence call: {best(f'{TRONCON} annotate', sentence).seconds:.3f} s")


def english(data: Path, folder: Path) -> None:
    speeds = []
    for grammar, text in (("en", corpus.english(data)), ("fr", corpus.news(data))):
        corpus.write_lengthened(text, 30 * MEGABYTE, path := folder / "text.txt")
        speeds.append(
            words_in(path) / best(f"{TRONCON} annotate --grammar {grammar}", path).seconds
        )
    print(f"en / fr, on treebank text: {speeds[0] / speeds[1]:.2f}")


def latency(data: Path, folder: Path) -> None:
    library = ROOT / "out" / "bench"
    quiet = {"check": True, "stdout": subprocess.DEVNULL}
    subprocess.run(["cmake", "-S", HERE, "-B", library], **quiet)
    subprocess.run(["cmake", "--build", library, "-j2"], **quiet)
    (path := folder / "lines.txt").write_text(
        "\n".join(corpus.twenty_words(data)), encoding="utf-8"
    )
    print(run(f"{library}/latency {ROOT}/out/fr.far", path, keep=True).output, end="")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA", help="holds text/ and treebanks/")
    parser.add_argument("--spacy", metavar="PYTHON", help="a Python that has fr_core_news_md")
    arguments = parser.parse_args()
    if not (arguments.data / "text" / "fr-novels.txt").is_file():
        parser.error(f"{arguments.data} has no text/fr-novels.txt: set DATA (see docs/training.md)")
    if not shutil.which("time"):
        parser.error("GNU time is needed to measure memory: apt-get install time")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        compare("news", corpus.news(arguments.data), folder, arguments.spacy)
        long = compare("novels", corpus.novels(arguments.data), folder, arguments.spacy)
        scaling(long, folder)
        english(arguments.data, folder)
        latency(arguments.data, folder)


if __name__ == "__main__":
    main()
