"""What a format costs in phones and in time: `python -m tests.bench.documents DATA`.

docs/figures.md gives the method.
"""

import argparse
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import troncon

sys.path.insert(0, str(Path(__file__).parent.parent))  # for `support`, as the tests name it

from support import dressing

BOOK_WORDS = 200_000
SAMPLE_PARAGRAPHS, BATCH = 1_000, 10
ROUNDS = 3


def paragraphs_of(data: Path) -> list[str]:
    text = (data / "text" / "fr-novels.txt").read_text(encoding="utf-8")
    return [line.strip() for line in text.splitlines() if line.strip()]


def report_agreement(paragraphs: list[str], seed: int) -> None:
    annotator, chance = troncon.Annotator("fr"), random.Random(seed)
    starts = chance.sample(range(0, len(paragraphs), BATCH), SAMPLE_PARAGRAPHS // BATCH)
    for format in dressing.FORMATS:
        read = as_text = dressing.Agreement()
        for start in starts:
            batch = paragraphs[start : start + BATCH]
            dressed = dressing.dress(batch, format, chance)
            read += dressing.compare(annotator, batch, dressed, format)
            source = "".join(dressed.sources.values())
            if format == "text":  # with its broken words left broken
                source = source.replace("-\n", "- ").replace("\xad\n", "\xad ")
            as_text += dressing.compare(
                annotator, batch, dressing.Dressed(source, {None: source}), "text"
            )
        print(
            f"{format:9} {read.words} words, {read.same_phones / read.words:.2%} keep their phones"
            f" ({max(0, as_text.same_phones) / read.words:.1%} as text), {read.misplaced} misplaced"
        )


def cost(path: Path, format: str) -> tuple[float, float]:
    """The least processor time of a whole command, and its peak memory in MB."""
    command = [sys.executable, "-m", "troncon", "phonemize", "--format", format, path]
    runs = []
    for _ in range(ROUNDS):
        timed = subprocess.run(
            ["time", "-f", "%U %S %M", *command],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            check=True,
        )
        user, system, memory = map(float, timed.stderr.split()[-3:])
        runs.append((user + system, memory / 1024))
    return min(runs)


def report_speed(paragraphs: list[str], folder: Path) -> None:
    book, words = [], 0
    while words < BOOK_WORDS:
        book.append(paragraphs[len(book) % len(paragraphs)])
        words += len(book[-1].split())
    text, short, long = (folder / name for name in ("book.txt", "book.epub", "ten.epub"))
    text.write_text("\n\n".join(book), encoding="utf-8")
    short.write_bytes(dressing.dress(book, "epub", random.Random(0)).document)
    long.write_bytes(dressing.dress(book * 10, "epub", random.Random(0)).document)
    for format in ("text", "jsonl"):
        (plain, _), (once, memory) = cost(text, format), cost(short, format)
        print(
            f"{format:5} plain {plain:.2f} s, EPUB {once:.2f} s"
            f" ({once / plain:.1f} times), {memory:.0f} MB"
        )
        if format == "text":
            ten, memory = cost(long, format)
            print(f"      ten times the book {ten:.2f} s ({ten / once:.1f} times), {memory:.0f} MB")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--only", choices=("phones", "speed"))
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    novels = paragraphs_of(arguments.data)
    if arguments.only != "speed":
        report_agreement(novels, arguments.seed)
    if arguments.only != "phones":
        with tempfile.TemporaryDirectory() as scratch:
            report_speed(novels, Path(scratch))
