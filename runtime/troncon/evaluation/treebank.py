"""Reads the written words of a CoNLL-U file, with their place in the sentence's text."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from troncon.errors import Error
from troncon.formats.text import ONE_LINE

COLUMNS = 10
UPOS = (
    *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM"),
    *("PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"),
)
_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_TEXT = re.compile(r"#\s*text\s*=\s*(.*)")
_VERB_FORM = re.compile(r"(?:^|\|)VerbForm=(\w+)")


class Word(NamedTuple):
    """A contraction such as `du` is one word, with the tags of its first part."""

    start: int
    end: int
    upos: str
    verb_form: str | None


class Reference(NamedTuple):
    text: str
    words: list[Word]


@dataclass
class _Written:
    form: str
    space_after: bool
    upos: str = ""
    verb_form: str | None = None


def read_treebank(name: str, fragments: Iterable[str]) -> Iterator[Reference]:
    text = ""
    written: list[_Written] = []
    covered = number = 0
    for number, line in enumerate(_lines(fragments), 1):
        if not line.strip():
            if written:
                yield _sentence(text, written, f"{name}:{number - 1}")
            text, written, covered = "", [], 0
        elif line.startswith("#"):
            text = found[1] if (found := _TEXT.fullmatch(line)) else text
        else:
            covered = _add_row(line, written, covered, f"{name}:{number}")
    if written:
        yield _sentence(text, written, f"{name}:{number}")


def _add_row(line: str, written: list[_Written], covered: int, place: str) -> int:
    """Returns the last word number that the written words now cover."""
    cells = line.split("\t")
    if len(cells) != COLUMNS:
        raise Error(f"{place}: CoNLL-U has {COLUMNS} tab-separated columns, not {len(cells)}")
    identifier, form, _, upos, _, features, *_, misc = cells
    found = _ID.fullmatch(identifier)
    if not found or not int(found[3] or found[1]):
        raise Error(f"{place}: {identifier[:20]!r} is not a word number")
    first, link, last = found.groups()
    if link == ".":  # an empty node, which the text does not show
        return covered
    if not form.strip():
        raise Error(f"{place}: the word has no form")
    if link or int(first) > covered or not written:
        written.append(_Written(form, "SpaceAfter=No" not in misc))
    elif int(first) == 1 and written[-1].upos:
        raise Error(f"{place}: a blank line must come before a new sentence")
    if not link and upos not in UPOS:
        raise Error(f"{place}: {upos[:20]!r} is not a Universal Dependencies tag")
    if not link and not written[-1].upos:
        verb_form = _VERB_FORM.search(features)
        written[-1].upos, written[-1].verb_form = upos, verb_form[1] if verb_form else None
    return max(covered, int(last or first))


def _sentence(text: str, written: list[_Written], place: str) -> Reference:
    """The text is rebuilt from the words where its comment is missing or does not hold them."""
    for word in written:
        if not word.upos:
            raise Error(f"{place}: the contraction {word.form!r} has no parts")
    rebuilt = "".join(word.form + " " * word.space_after for word in written)
    words = _located(text, written)
    if len(words) < len(written):
        text, words = rebuilt, _located(rebuilt, written)
    return Reference(text.translate(ONE_LINE), words)


def _located(text: str, written: list[_Written]) -> list[Word]:
    words: list[Word] = []
    for word in written:
        start = text.find(word.form, words[-1].end if words else 0)
        if start < 0:
            break
        words.append(Word(start, start + len(word.form), word.upos, word.verb_form))
    return words


def _lines(fragments: Iterable[str]) -> Iterator[str]:
    pending = ""
    for fragment in fragments:
        # A final carriage return waits, since its line feed may be in the next fragment.
        *lines, pending = re.split(r"\r\n|\n|\r(?!\Z)", pending + fragment)
        yield from lines
    yield pending.removesuffix("\r")
