"""Reads CoNLL-U as text, with each written word's place and labels. Training uses it too."""

import itertools
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from troncon.errors import Error
from troncon.formats.text import ONE_LINE

UPOS = (
    *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM"),
    *("PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"),
)
_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
# What precedes the first letter of a word: the hyphens of an inverted pronoun, an apostrophe.
_LEADING_MARKS = re.compile(r"-t-|\W*(?=\w)|")


class Row(NamedTuple):
    id: str
    form: str
    lemma: str
    upos: str
    xpos: str
    features: str
    head: str
    relation: str
    dependencies: str
    misc: str


@dataclass(frozen=True)
class Word:
    """A contraction such as `du` is one word, with the labels of its first part."""

    form: str
    start: int
    upos: str
    features: Mapping[str, str]
    lemma: str
    relation: str
    id: str = ""
    misc: str = ""

    @property
    def end(self) -> int:
        return self.start + len(self.form)

    @property
    def anchor(self) -> int:
        """The offset that decides which token stands for this word."""
        marks = _LEADING_MARKS.match(self.form)
        return self.start + (marks.end() if marks else 0)


@dataclass(frozen=True)
class Sentence:
    text: str
    words: Sequence[Word]
    comments: Mapping[str, str] = field(default_factory=dict)
    empty_nodes: Sequence[Row] = ()  # which the text does not show

    def words_of(self, spans: Sequence[tuple[int, int]]) -> list[Word | None]:
        """For each token's span, the first word anchored in it, if any."""
        anchored = {word.anchor: word for word in self.words}
        return [
            next((anchored[offset] for offset in range(start, end) if offset in anchored), None)
            for start, end in spans
        ]


def attributes(cell: str) -> dict[str, str]:
    """The `Name=Value` pairs of a FEATS or MISC cell."""
    return dict(item.split("=", 1) for item in cell.split("|") if "=" in item)


def read_treebank(name: str, fragments: Iterable[str]) -> Iterator[Sentence]:
    numbered = enumerate(_lines(fragments), 1)
    for filled, block in itertools.groupby(numbered, key=lambda line: bool(line[1].strip())):
        if filled and (sentence := _sentence(name, block)).words:
            yield sentence


def _sentence(name: str, block: Iterable[tuple[int, str]]) -> Sentence:
    """The text is rebuilt from the words where its comment is missing or does not hold them."""
    comments, empty_nodes, covered = {}, [], 0
    written: list[list[Row]] = []  # A contraction's row, then those of its parts.
    for number, line in block:
        place = f"{name}:{number}"
        if line.startswith("#"):
            key, _, value = line[1:].partition("=")
            comments[key.strip()] = value.strip()
            continue
        row, first, last = _row(line, place)
        if "." in row.id:
            empty_nodes.append(row)
            continue
        if "-" in row.id or first > covered:
            written.append([])
        elif first == 1 and written[-1][-1].id.isdigit():
            raise Error(f"{place}: a blank line must come before a new sentence")
        written[-1].append(row)
        covered = max(covered, last)
    for rows in written:
        if not rows[-1].id.isdigit():
            raise Error(f"{place}: the contraction {rows[0].form!r} has no parts")
    text = comments.get("text", "")
    words = _located(text, written)
    if len(words) < len(written):
        text = "".join(row.form + " " * ("SpaceAfter=No" not in row.misc) for row, *_ in written)
        words = _located(text, written)
    return Sentence(text.translate(ONE_LINE), words, comments, empty_nodes)


def _row(line: str, place: str) -> tuple[Row, int, int]:
    """A row, and the first and last word numbers that it covers."""
    cells, columns = line.split("\t"), len(Row._fields)
    if len(cells) != columns:
        raise Error(f"{place}: CoNLL-U has {columns} tab-separated columns, not {len(cells)}")
    row = Row(*cells)
    found = _ID.fullmatch(row.id)
    if not found or not int(found[3] or found[1]):
        raise Error(f"{place}: {row.id[:20]!r} is not a word number")
    first, link, last = found.groups()
    if link != "." and not row.form.strip():
        raise Error(f"{place}: the word has no form")
    if not link and row.upos not in UPOS:
        raise Error(f"{place}: {row.upos[:20]!r} is not a Universal Dependencies tag")
    return row, int(first), int(last or first)


def _located(text: str, written: list[list[Row]]) -> list[Word]:
    words: list[Word] = []
    for row, *parts in written:
        start = text.find(row.form, words[-1].end if words else 0)
        if start < 0:
            break
        head = row if row.id.isdigit() else parts[0]
        labels = head.upos, attributes(head.features), head.lemma, head.relation
        words.append(Word(row.form, start, *labels, head.id, row.misc))
    return words


def _lines(fragments: Iterable[str]) -> Iterator[str]:
    pending = ""
    for fragment in fragments:
        # A final carriage return waits, since its line feed may be in the next fragment.
        *lines, pending = re.split(r"\r\n|\n|\r(?!\Z)", pending + fragment)
        yield from lines
    yield pending.removesuffix("\r")
