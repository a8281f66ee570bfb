"""Reads the English training data, and says which part is held out."""

import re
import tempfile
from dataclasses import dataclass
from pathlib import Path

from fst.training.treebank import Sentence, read_treebank

PAUSES = "breaks/en-read.txt"
PAUSE_MARK = " ‖"
HELD_OUT_SHARE = 5  # The last fifth of the lines, as one block.
# The line that makes one written word of two, where the second starts with an apostrophe.
_HOST_AND_CLITIC = re.compile(
    r"^\d+-\d+\t[^\t]+['’](s|d|m|ll|re|ve)?\t.*\n", re.MULTILINE | re.IGNORECASE
)


@dataclass(frozen=True)
class Recording:
    """A line of text, and the offsets at which its reader paused."""

    text: str
    pauses: frozenset[int]


def treebank(data: Path, part: str) -> list[Sentence]:
    """The `train` or `dev` part of the English Web Treebank, with `'s` and the like as words."""
    text = (data / f"treebanks/en_ewt-ud-{part}.conllu").read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / f"en_ewt-ud-{part}.conllu"
        path.write_text(_HOST_AND_CLITIC.sub("", text), encoding="utf-8")
        return read_treebank(path)


def pause_lines(data: Path) -> tuple[list[str], list[str]]:
    """The marked lines of read speech: those to train on, and those held out."""
    lines = [
        line for line in (data / PAUSES).read_text(encoding="utf-8").split("\n") if line.strip()
    ]
    cut = len(lines) - len(lines) // HELD_OUT_SHARE
    return lines[:cut], lines[cut:]


def reading_of(line: str) -> Recording:
    *stretches, last = line.split(PAUSE_MARK)
    text, pauses = "", set()
    for stretch in stretches:
        text += stretch
        pauses.add(len(text))
    return Recording(text + last, frozenset(pauses))
