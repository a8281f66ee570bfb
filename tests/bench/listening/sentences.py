"""Draws the benchmark's sentences from real text, by a fixed seed."""

import random
import re
from itertools import islice, zip_longest
from pathlib import Path

SEED = 1
SET_SIZE = 100
CHARACTERS = range(20, 51)  # short sentences, since synthesis takes about as long as the speech
FEWEST_WORDS = 4
# Of every four hard sentences.
HARD_KINDS = ("figure", "abbreviation", "figure", "homograph")
SOURCES = {
    "fr": ["treebanks/fr_gsd-*", "treebanks/fr_sequoia-*", "text/fr-novels.txt"],
    "en": ["treebanks/en_ewt-*", "breaks/en-read.txt", "homographs/en-wikipedia.txt"],
}
FRENCH_HOMOGRAPHS = re.compile(
    r"\b(?:fils|os|plus|tous|sens|vis|bus|as|lis|fier|couvent|président|résident|content|parent|"
    r"excellent|violent|négligent|convient|portions|reporter|supporter|l['’]est)\b"
)
ABBREVIATION = re.compile(
    r"\b(?:[A-Z]{2,5}s?|Mmes?|Mlles?|Mgr|Mrs?|Ms|Dr|St|Jr|Inc|etc|vs|km|kg|mg|ml)\b|\b[A-Z]\. "
)
WELL_FORMED = re.compile(r"[A-ZÀÉ][\w ,;:'’%$€£°/().-]*[.!?]")
READING = re.compile(r"(\w+)\{[^}]*\}")


def sentences_in(path: Path) -> list[str]:
    text = path.read_text("utf-8")
    if path.suffix == ".conllu":
        return re.findall(r"^# text = (.*)$", text, re.MULTILINE)
    text = READING.sub(r"\1", text).replace(" ‖", "")
    return re.split(r"\n|(?<=[a-zé]{4}[.!?]) (?=[A-ZÉÀ])", text)


def is_usable(sentence: str) -> bool:
    return (
        len(sentence) in CHARACTERS
        and len(re.findall(r"\w+", sentence)) >= FEWEST_WORDS
        and len(sentence.split()) >= FEWEST_WORDS
        and WELL_FORMED.fullmatch(sentence) is not None
        and sum(map(str.islower, sentence)) > sum(map(str.isupper, sentence))
    )


def kind_of(sentence: str, homographs: re.Pattern[str]) -> str:
    if re.search(r"\d", sentence):
        return "figure"
    if ABBREVIATION.search(sentence):
        return "abbreviation"
    return "homograph" if homographs.search(sentence.lower()) else "ordinary"


def draw(data: Path, language: str) -> dict[str, list[str]]:
    """The ordinary and the hard set. Each kind takes from the sources in turn."""
    homographs = FRENCH_HOMOGRAPHS
    if language == "en":
        marked = READING.findall((data / "homographs/en-wikipedia.txt").read_text("utf-8"))
        homographs = re.compile(rf"\b(?:{'|'.join(sorted(set(map(str.lower, marked))))})\b")
    pools = []
    for pattern in SOURCES[language]:
        found = {each for path in data.glob(pattern) for each in sentences_in(path)}
        pools.append(sorted(filter(is_usable, found)))
        random.Random(SEED).shuffle(pools[-1])

    def in_turn(kind: str):
        own = [[each for each in pool if kind_of(each, homographs) == kind] for pool in pools]
        if language == "en" and kind == "homograph":
            own.pop()  # the grammar's homographs are learned from that source
        return (each for row in zip_longest(*own) for each in row if each)

    queues = {kind: in_turn(kind) for kind in HARD_KINDS}
    return {
        "ordinary": list(islice(in_turn("ordinary"), SET_SIZE)),
        "hard": [next(queues[HARD_KINDS[n % len(HARD_KINDS)]]) for n in range(SET_SIZE)],
    }
