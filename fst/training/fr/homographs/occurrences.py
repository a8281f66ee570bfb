"""Homographs in sentences, each with its right reading: mined ones, and the project's examples."""

import gzip
import re
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from fst.fr.phones.homographs.forms import homographs
from fst.tables import read_table

CORPORA = {"books": "text/fr-books.txt.gz", "debates": "text/fr-debates.txt.gz"}
MINED = "fr/phones/homographs/mined.tsv"
EXAMPLES = "fr/phones/homographs/examples.tsv"
READINGS = ("word", "other")
ONE_HELD_OUT = 3

Corpora = dict[str, list[str]]


class Occurrence(NamedTuple):
    text: str
    start: int
    form: str
    is_other: bool

    def token(self, spans: Sequence[tuple[int, int]]) -> int | None:
        """Which token it is, unless it is part of a longer one."""
        span = (self.start, self.start + len(self.form))
        return spans.index(span) if span in spans else None


def is_held_out(line: str) -> bool:
    """No training ever sees these lines."""
    return zlib.crc32(line.encode()) % ONE_HELD_OUT == 0


def read_corpora(data: Path) -> Corpora:
    """A sentence a line."""
    return {
        name: gzip.decompress((data / path).read_bytes()).decode().split("\n")
        for name, path in CORPORA.items()
    }


def mined(corpora: Corpora, *, held_out: bool) -> Iterator[Occurrence]:
    for row in read_table(MINED, ["form", "reading", "corpus", "places"]):
        form, lines = row.one_of("form", homographs()), corpora[row.one_of("corpus", corpora)]
        for place in row["places"].split():
            number, start = map(int, place.split(":"))
            line = lines[number - 1] if number <= len(lines) else ""
            if not line[start:].lower().startswith(form):
                raise row.error(f"{CORPORA[row['corpus']]} has no {form!r} at {place}")
            if is_held_out(line) == held_out:
                is_other = row.one_of("reading", READINGS) == "other"
                yield Occurrence(line.rstrip(), start, form, is_other)


def examples() -> Iterator[Occurrence]:
    for row in read_table(EXAMPLES, ["reading", "sentence"]):
        found = re.fullmatch(r"([^<>]*)<(\w+)>([^<>]*)", row["sentence"])
        if not found or found[2].lower() not in homographs():
            raise row.error("the sentence must mark one <homograph>")
        is_other = row.one_of("reading", READINGS) == "other"
        yield Occurrence("".join(found.groups()), len(found[1]), found[2].lower(), is_other)
