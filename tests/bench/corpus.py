"""The benchmark's texts. All are real, and none is repeated."""

import gzip
import re
from pathlib import Path

FRENCH_FILES = ("fr-novels.txt", "fr-books.txt.gz", "fr-debates.txt.gz")


def french(data: Path) -> str:
    paths = [data / "text" / name for name in FRENCH_FILES]
    files = (
        gzip.decompress(p.read_bytes()) if p.suffix == ".gz" else p.read_bytes() for p in paths
    )
    return "\n\n".join(each.decode() for each in files)


def news(data: Path) -> str:
    return _paragraphs(_treebank_sentences(data, "fr_gsd", "fr_sequoia"))


def english(data: Path) -> str:
    """Audiobooks, Wikipedia and the web, without their labels."""
    paths = data / "breaks/en-read.txt", data / "homographs/en-wikipedia.txt"
    labelled = "".join(path.read_text("utf-8") for path in paths)
    lines = re.sub(r" ‖|\{[^}]*\}", "", labelled).splitlines()
    return _paragraphs(lines + _treebank_sentences(data, "en_ewt"))


def _treebank_sentences(data: Path, *names: str) -> list[str]:
    files = [path for name in names for path in sorted(data.glob(f"treebanks/{name}*.conllu"))]
    return re.findall(r"^# text = (.*)$", "".join(path.read_text("utf-8") for path in files), re.M)


def _paragraphs(sentences: list[str]) -> str:
    return "".join(" ".join(sentences[at : at + 5]) + "\n\n" for at in range(0, len(sentences), 5))


def sample(text: str, size: int) -> str:
    """Lines from all through a text, for a slow peer."""
    lines = text.splitlines()
    return "".join(f"{line}\n\n" for line in lines[:: max(1, len(text) // size) | 1] if line)


def twenty_words(text: str) -> list[str]:
    words = text.split()
    return [" ".join(words[at : at + 20]) for at in range(0, len(words), 20)]
