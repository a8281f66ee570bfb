"""What was done after each word, by the speakers of Rhapsodie and by the reader of SIWIS."""

import re
from dataclasses import dataclass, replace
from enum import IntEnum
from pathlib import Path

from fst.training.fr.rhapsodie import annotated_sentences, ends_package, silence_ms, talk_files
from fst.training.treebank import Word
from troncon.evaluation.treebank import attributes
from troncon.files.reading import read_text

# Speeches, lectures, chronicles and prepared interviews: the nearest to read prose.
PLANNED_TALKS = ("D1001", "D2002", "D2006", "D2009", "D2011", "M2002", "M2004", "M2005")

READER = ""  # In place of a talk's name. Her habits are the ones that are shipped.
READ_SENTENCES = "breaks/fr-read.txt"
SILENCE = " ‖"
# White space between two words, with any punctuation around it.
GAP = re.compile(r"(?<=\w)[^\w]* [^\w]*(?=\w)")

SHORTEST_PAUSE_MS = 200
FILLED_PAUSES = frozenset({"euh", "mh", "hum"})


class Mark(IntEnum):
    """What follows a word."""

    NOTHING = 0
    BOUNDARY = 1  # the end of an intonation package
    PAUSE = 2  # a silence


@dataclass(frozen=True)
class _Said:
    """A word or a punctuation mark of the transcript."""

    form: str
    space_after: bool
    mark: Mark | None  # None for punctuation, and where a hesitation hides the phrasing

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


def read_siwis(data: Path) -> list[Utterance]:
    """One sentence a line, with `‖` at each silence. No weaker boundary is marked."""
    utterances = []
    for line in filter(str.strip, "".join(read_text(str(data / READ_SENTENCES))).splitlines()):
        text = line.replace(SILENCE, "")
        marks = {
            gap.start(): Mark.PAUSE if SILENCE in marked[0] else Mark.NOTHING
            for gap, marked in zip(GAP.finditer(text), GAP.finditer(line), strict=True)
        }
        utterances.append(Utterance(READER, text, marks, fluent=True))
    return utterances


def read_rhapsodie(data: Path) -> list[Utterance]:
    return [
        _utterance(path.stem.removeprefix("Rhap_"), list(map(_said, sentence.words)))
        for path in talk_files(data)
        for sentence in annotated_sentences(path)
    ]


def _said(word: Word) -> _Said:
    marks = attributes(word.misc)
    silence = silence_ms(marks)
    mark = Mark.BOUNDARY if ends_package(marks) else Mark.NOTHING
    if silence is None or silence >= SHORTEST_PAUSE_MS:
        mark = Mark.PAUSE
    return _Said(word.form, "SpaceAfter" not in marks, None if word.upos == "PUNCT" else mark)


def _without_hesitations(words: list[_Said]) -> list[_Said]:
    """Drops each hesitation with the commas around it, which a writer would not have put."""
    kept: list[_Said] = []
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


def _utterance(talk: str, words: list[_Said]) -> Utterance:
    kept = _without_hesitations(words)
    text, marks = "", {}
    for word in kept:
        text += word.form
        if word.mark is not None:
            marks[len(text)] = word.mark
        text += " " * word.space_after
    return Utterance(talk, text.rstrip(), marks, fluent=len(kept) == len(words))
