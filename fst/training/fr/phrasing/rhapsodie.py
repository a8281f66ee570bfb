"""Reads what the speakers of SUD French Rhapsodie did after each word."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from pathlib import Path

# Speeches, lectures, chronicles and prepared interviews: the nearest to read prose.
PLANNED_TALKS = ("D1001", "D2002", "D2006", "D2009", "D2011", "M2002", "M2004", "M2005")

SHORTEST_PAUSE_SECONDS = 0.2
UNMEASURED = "#"  # a silence of unknown length
FILLED_PAUSES = frozenset({"euh", "mh", "hum"})


class Mark(IntEnum):
    """What follows a word."""

    NOTHING = 0
    BOUNDARY = 1  # the end of an intonation package
    PAUSE = 2  # a silence


@dataclass(frozen=True)
class Word:
    """A word or a punctuation mark of the transcript."""

    form: str
    space_after: bool
    mark: Mark | None  # None for punctuation, and where a hesitation hides the phrasing
    is_punctuation: bool

    @property
    def is_hesitation(self) -> bool:
        """Whether this is a filled pause, a word cut short or one that nobody could make out."""
        return self.form in FILLED_PAUSES or self.form.endswith("~") or "XXX" in self.form


@dataclass(frozen=True)
class Utterance:
    """A sentence without its hesitations."""

    talk: str
    text: str
    marks: dict[int, Mark]  # by the offset at which a word ends
    fluent: bool  # whether the speaker said it just so


def read_rhapsodie(folder: Path) -> list[Utterance]:
    """Every utterance that has a prosodic annotation, in the `Rhap_*.conllu` of a folder."""
    paths = sorted(folder.glob("Rhap_*.conllu"))
    if not paths:
        raise FileNotFoundError(f"{folder}: no Rhap_*.conllu file")
    return [
        _utterance(path.stem.removeprefix("Rhap_"), list(_words(block)))
        for path in paths
        for block in path.read_text(encoding="utf-8").split("\n\n")
        if "# prosodic_annotation = yes" in block
    ]


def _words(block: str) -> Iterator[Word]:
    for line in block.splitlines():
        columns = line.split("\t")
        if not columns[0].isdigit():  # a comment or a syllable
            continue
        misc = dict(item.split("=", 1) for item in columns[9].split("|") if "=" in item)
        is_punctuation = columns[3] == "PUNCT"
        mark = None if is_punctuation else _mark(misc)
        yield Word(columns[1], misc.get("SpaceAfter") != "No", mark, is_punctuation)


def _mark(misc: dict[str, str]) -> Mark:
    silence = misc.get("NextBreakLength", "0")
    if silence == UNMEASURED or float(silence) >= SHORTEST_PAUSE_SECONDS:
        return Mark.PAUSE
    return Mark.BOUNDARY if misc.get("Package") in ("Last", "Unique") else Mark.NOTHING


def _without_hesitations(words: list[Word]) -> list[Word]:
    """Drops each hesitation with the commas around it, which a writer would not have put."""
    kept: list[Word] = []
    hesitating = False
    for word in words:
        if word.is_hesitation:
            while kept and kept[-1].form == ",":
                kept.pop()
            if kept:
                kept[-1] = replace(kept[-1], mark=None, space_after=kept[-1].form[-1] != "'")
            hesitating = True
        elif not (hesitating and word.form == ","):
            kept.append(word)
            hesitating = False
    return kept


def _utterance(talk: str, words: list[Word]) -> Utterance:
    kept = _without_hesitations(words)
    text, marks = "", {}
    for word in kept:
        text += word.form
        if word.mark is not None:
            marks[len(text)] = word.mark
        text += " " * word.space_after
    return Utterance(talk, text.rstrip(), marks, fluent=len(kept) == len(words))
