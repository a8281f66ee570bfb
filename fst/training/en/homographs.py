"""Learns the weights of English homographs from the Wikipedia Homograph Data."""

import re
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from fst.en.phones.homographs import model
from fst.en.phones.homographs.forms import homographs
from fst.en.phones.sounds import MAIN, phone_of, phone_rows, stress_of
from fst.en.tags.layer import dictionary, tagging
from fst.en.tokens.layer import tokens
from fst.training.crf import Example, Settings, Trainer
from fst.training.features import observe, read_fields
from fst.training.weights import write_weights

CREDIT = (
    "Source: the Wikipedia Homograph Data (Gorman, Mazovetskiy and Nikolaev, 2018), labelled by\n"
    "Google's annotators. Apache-2.0."
)
LAYERS = [tokens, dictionary, tagging]
MARK = re.compile(r"([^\W\d]+)\{([^|}]*)[^}]*\}")
HELD_OUT_EVERY = 10
RECURRENT = 2  # A neighbour seen less often has no weight of its own.
SETTINGS = Settings(epochs=20, l2=0.3, margin=1, dropout=0.15, smallest=10)


class Occurrence(NamedTuple):
    text: str
    end: int
    form: str
    reading: str
    is_held_out: bool


def occurrences(data: Path) -> Iterator[Occurrence]:
    """One line in ten is held out, by a hash of the line."""
    for line in (data / "homographs/en-wikipedia.txt").read_text("utf-8").splitlines():
        is_held_out = zlib.crc32(line.encode()) % HELD_OUT_EVERY == 0
        text = MARK.sub(r"\1", line)
        for mark in MARK.finditer(line):
            form, end = mark[1].lower(), len(MARK.sub(r"\1", line[: mark.end()]))
            if form in homographs():
                yield Occurrence(text, end, form, _nearest_reading(form, mark[2]), is_held_out)


def _nearest_reading(form: str, ipa: str) -> str:
    """The table's reading that is most like the one in the data, which has other conventions."""
    moved = re.sub("ˈ([^aeiouæɑɔəɚɛɪʊʌ]*)", r"\1ˈˈˈ", ipa.replace("ʤ", "dʒ").replace("ʧ", "tʃ"))
    wanted, sounds = re.sub("[ˌː]", "", moved), homographs()[form].sounds
    return max(sounds, key=lambda name: SequenceMatcher(None, wanted, _ipa(sounds[name])).ratio())


def _ipa(sounds: Sequence[str]) -> str:
    """The main stress is tripled, since it outweighs the quality of a vowel."""

    def symbol(sound: str) -> str:
        row = phone_rows()[phone_of(sound)]
        return ("ˈˈˈ" if stress_of(sound) == MAIN else "") + row["ipa"].replace("ɝ", "ɚ")

    return "".join("ə" if sound[:3] in ("AH0", "IH0") else symbol(sound) for sound in sounds)


def trainer_of(found: Sequence[Occurrence]) -> Trainer:
    texts = [each.text for each in found]
    counts: Counter[str] = Counter()
    places = []
    for each, (spans, columns) in zip(found, read_fields([tokens], ["key"], texts), strict=True):
        places.append(place := sum(end < each.end for _, end in spans))
        near = (place + offset for offset in model.WORD_OFFSETS)
        counts.update(columns["key"][at] for at in near if 0 <= at < len(spans))
    neighbours = [word for word, count in sorted(counts.items()) if count >= RECURRENT]
    neighbours = [word for word in neighbours if word not in ("_", "#") and word.isprintable()]
    described, observed = observe(
        LAYERS, lambda fields: model.homograph_model(fields, neighbours), texts
    )
    # The factors have no memory, so the homograph's own labels are all that it needs.
    examples = [
        Example(
            {name: column[place : place + 1] for name, column in columns.items()},
            [[model.label_of(each.form, each.reading)]],
        )
        for each, place, (_, columns) in zip(found, places, observed, strict=True)
    ]
    return Trainer(described, examples)


def train(data: Path, hold_out: bool) -> None:
    found = [each for each in occurrences(data) if not (hold_out and each.is_held_out)]
    used = "A tenth is held out." if hold_out else "All lines used."
    header = f"The costs of an English homograph's readings.\n{CREDIT} {used}"
    write_weights(model.WEIGHTS, trainer_of(found).fit(SETTINGS), header)
