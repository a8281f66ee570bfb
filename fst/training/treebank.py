"""Read a CoNLL-U treebank as raw text with a label on each written word."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from fst.errors import GrammarError

CONLLU_COLUMNS = 10
# What precedes the first letter of a word: the hyphens of an inverted pronoun, an apostrophe.
_LEADING_MARKS = re.compile(r"-t-|\W*(?=\w)|")


@dataclass(frozen=True)
class Word:
    """A written word. A contraction has the labels of its first part."""

    form: str
    start: int
    upos: str
    features: Mapping[str, str]
    lemma: str
    relation: str

    @property
    def anchor(self) -> int:
        """The offset that decides which token stands for this word."""
        marks = _LEADING_MARKS.match(self.form)
        return self.start + (marks.end() if marks else 0)


@dataclass(frozen=True)
class Sentence:
    text: str
    words: Sequence[Word]

    def words_of(self, spans: Sequence[tuple[int, int]]) -> list[Word | None]:
        """For each token's span, the first word anchored in it, if any."""
        anchored = {word.anchor: word for word in self.words}
        return [
            next((anchored[offset] for offset in range(start, end) if offset in anchored), None)
            for start, end in spans
        ]


def read_treebank(path: Path) -> list[Sentence]:
    """The sentences whose words can all be found, in order, in their `# text` line."""
    sentences = []
    for text, rows in _blocks(path):
        words = _locate(text, rows)
        if words:
            sentences.append(Sentence(text, words))
    return sentences


def _blocks(path: Path) -> Iterator[tuple[str, list[list[str]]]]:
    text = ""
    rows: list[list[str]] = []
    for number, line in enumerate([*path.read_text(encoding="utf-8").split("\n"), ""], 1):
        if not line.strip():
            yield text, rows
            text, rows = "", []
        elif line.startswith("# text = "):
            text = line.removeprefix("# text = ")
        elif re.match(r"\d+(-\d+)?\t", line):
            rows.append(line.split("\t"))
            if len(rows[-1]) != CONLLU_COLUMNS:
                raise GrammarError(f"expected {CONLLU_COLUMNS} columns", f"{path}:{number}")


def _locate(text: str, rows: list[list[str]]) -> list[Word]:
    words, cursor, covered = [], 0, 0
    for index, row in enumerate(rows):
        first, _, last = row[0].partition("-")
        if not last and int(first) <= covered:
            continue
        covered = int(last or first)
        start = text.find(row[1], cursor)
        if start < 0:
            return []
        cursor = start + len(row[1])
        _, _, lemma, upos, _, features, _, relation, *_ = rows[index + bool(last)]
        pairs = (feature.partition("=") for feature in features.split("|") if feature != "_")
        named = {name: value for name, _, value in pairs}
        words.append(Word(row[1], start, upos, named, lemma, relation))
    return words
