"""Read the syllables of Rhapsodie (SUD release) with their prominence, duration and pitch."""

import math
import re
import statistics
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from fst.training.fr.rhapsodie import annotated_sentences, ends_package, silence_ms, talk_files
from fst.training.treebank import Sentence
from troncon.evaluation.treebank import attributes

HELD_OUT_EVERY = 3
PROMINENT = ("Weak", "Strong")
# A syllable this far from its speaker's median is taken for an octave error of the pitch tracker.
PLAUSIBLE_SEMITONES = 11.0


@dataclass(frozen=True)
class Measured:
    """One spoken syllable. The fields from `punctuation` on describe the end of its word."""

    phones: tuple[str, ...]  # in Rhapsodie's SAMPA
    start_ms: int
    ms: int
    onset_ms: int  # from the syllable's start to its word's, as in `l'ami`; else 0
    semitones: float | None  # mean pitch, from the speaker's median
    word: tuple[int, int]  # the span in the text of the word that holds the vowel
    initial: bool
    final: bool
    prominent: bool | None  # None inside a word, where the corpus has no label
    fluent: bool  # neither a hesitation nor overlapped
    punctuation: str
    ends_package: bool
    pause_ms: int


@dataclass(frozen=True)
class Recorded:
    """One sentence of one speaker."""

    text: str
    speaker: str
    syllables: tuple[Measured, ...]


def talks(data: Path) -> tuple[list[Path], list[Path]]:
    """The talks under `data`/rhapsodie: those for estimates, then those held out."""
    paths = talk_files(data)
    held_out = paths[HELD_OUT_EVERY - 1 :: HELD_OUT_EVERY]
    return [path for path in paths if path not in held_out], held_out


def is_public(talk: Path) -> bool:
    """Whether a talk is of the 2000 series (broadcasts, speeches), the nearest to read text."""
    return re.search(r"[DM]2\d{3}", talk.stem) is not None


def read_talk(talk: Path) -> list[Recorded]:
    sentences = [
        Recorded(each.text, f"{talk.stem}/{each.comments['speaker']}", tuple(_syllables(each)))
        for each in annotated_sentences(talk)
    ]
    return _centre_pitch([sentence for sentence in sentences if sentence.syllables])


def _centre_pitch(sentences: list[Recorded]) -> list[Recorded]:
    heard: dict[str, list[float]] = defaultdict(list)
    for sentence in sentences:
        heard[sentence.speaker] += [s.semitones for s in sentence.syllables if s.semitones]
    medians = {speaker: statistics.median(found) for speaker, found in heard.items() if found}

    def centred(syllable: Measured, speaker: str) -> Measured:
        if syllable.semitones is None:
            return syllable
        height = syllable.semitones - medians[speaker]
        return replace(syllable, semitones=height if abs(height) < PLAUSIBLE_SEMITONES else None)

    return [
        replace(sentence, syllables=tuple(centred(s, sentence.speaker) for s in sentence.syllables))
        for sentence in sentences
    ]


def _syllables(sentence: Sentence) -> Iterator[Measured]:
    """Syllables are empty nodes. One that two words share has both as heads."""
    words = {int(word.id): word for word in sentence.words}
    rows = defaultdict(list)
    for row in sentence.empty_nodes:
        if {"SylForm", "Duration"} <= (measures := attributes(row.misc)).keys():
            heads = [int(head) for head in row.head.split("|") if head.isdigit()]
            rows[heads[-1]].append(measures)
    for number, syllables in rows.items():
        word, following = words[number], words.get(number + 1)
        marks = attributes(word.misc)
        punctuation = following.form if following and following.upos == "PUNCT" else ""
        for index, syllable in enumerate(syllables):
            initial, final = index == 0, index == len(syllables) - 1
            label = marks.get("ProminenceFinal" if final else "ProminenceInitial")
            hertz = float(syllable.get("MeanF0", 0))
            yield Measured(
                phones=tuple(re.findall(".~?", syllable["SylForm"])),
                start_ms=int(syllable["AlignBegin"]),
                ms=int(float(syllable["Duration"])),
                onset_ms=max(0, int(marks["AlignBegin"]) - int(syllable["AlignBegin"])),
                semitones=12 * math.log2(hertz) if hertz > 0 else None,
                word=(word.start, word.end),
                initial=initial,
                final=final,
                prominent=label in PROMINENT if label and (initial or final) else None,
                fluent=not {"Hesitation", "Overlap", "Truncated"} & marks.keys(),
                punctuation=punctuation if final else "",
                ends_package=final and ends_package(marks),
                pause_ms=round(silence_ms(marks) or 0) if final else 0,
            )
