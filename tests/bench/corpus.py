"""Makes long benchmark texts that a cache of words cannot flatter."""

import random
import re
from collections import Counter
from pathlib import Path

WORD = re.compile(r"([^\W\d_]{4,})")
CONSONANTS = "bcdfglmnprstv"


def news(data: Path) -> str:
    return _treebank_text(data, "fr_gsd", "fr_sequoia")


def english(data: Path) -> str:
    return _treebank_text(data, "en_ewt")


def _treebank_text(data: Path, *names: str) -> str:
    """The raw sentences, five to a paragraph."""
    files = [path for name in names for path in sorted(data.glob(f"treebanks/{name}*.conllu"))]
    text = "".join(path.read_text(encoding="utf-8") for path in files)
    sentences = re.findall(r"^# text = (.*)$", text, re.M)
    return "".join(" ".join(sentences[at : at + 5]) + "\n\n" for at in range(0, len(sentences), 5))


def novels(data: Path) -> str:
    return (data / "text" / "fr-novels.txt").read_text(encoding="utf-8")


def twenty_words(data: Path) -> list[str]:
    """The novels, twenty words at a time."""
    words = novels(data).split()
    return [" ".join(words[at : at + 20]) for at in range(0, len(words), 20)]


def write_lengthened(text: str, size: int, path: Path) -> None:
    """Repeat a text up to `size` bytes, with new words in each copy.

    The words that a text has once estimate how often more text of its kind brings a new word
    (Good-Turing). So each later copy respells those, and keeps their endings.
    """
    parts = WORD.split(text)
    counts = Counter(parts[1::2])
    rare = {at: parts[at] for at in range(1, len(parts), 2) if counts[parts[at]] == 1}
    choose = random.Random(0).choices
    with path.open("wb") as stream:
        while stream.tell() < size:
            stream.write("".join(parts).encode())
            for at, word in rare.items():
                first, second, third = choose(CONSONANTS, k=3)
                vowel, other = choose("aeiou", k=2)
                parts[at] = word[0] + vowel + first + other + second + third + word[4:][-4:]
