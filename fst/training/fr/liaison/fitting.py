"""Decides, from transcribed talks, which optional liaisons the style `casual` makes."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from fst.fields import LIAISON_STYLES
from fst.fr.phones.edges import VOWEL
from fst.fr.phones.joints import LIAISONS
from fst.fr.phones.liaison_sites import least_styles, liaison_at
from fst.tiers import NULL
from troncon.engines import Engine
from troncon.engines.streams import analyses

CASUAL = LIAISON_STYLES[0]
TALKS = ("fr-planned.txt", "fr-spontaneous.txt")
MARK = re.compile(r"\{(\w?)\}")
SPONTANEOUS_WEIGHT = 0.5  # Against 1 for a token of a planned talk.
LEAST_LEAD = 1.5  # In tokens: with less evidence than this, an optional liaison is not made.


class Site(NamedTuple):
    kind: str  # NULL where no style can link.
    possible: str  # The consonant that a liaison would add.
    said: str


def read_talks(engine: Engine, data: Path) -> list[list[list[Site]]]:
    """The sites of each line, in the planned talks and in the spontaneous ones."""
    texts = ((data / "liaison" / name).read_text(encoding="utf-8-sig") for name in TALKS)
    return [sites_of(engine, text.splitlines()) for text in texts]


def sites_of(engine: Engine, lines: Sequence[str]) -> list[list[Site]]:
    """The marked sites of each line, as in `les{z} amis et{} eux`."""
    text = "".join(MARK.sub("", line) + "\n" for line in lines)
    names = ["liaison.site", "liaison.latent", "liaison.following"]
    found = []
    for line, analysis in zip(lines, analyses(engine, text, names, lines=True), strict=True):
        tokens = {
            end: [label or NULL for label in labels]
            for (_, end), *labels in zip(analysis.spans, *analysis.columns, strict=True)
        }
        sites = []
        for mark in MARK.finditer(line):
            end = len(MARK.sub("", line[: mark.start()]))
            kind, latent, following = tokens.get(end, [NULL] * 3)
            joint = liaison_at(kind, latent) if following == VOWEL else NULL
            linked = joint != NULL
            sites.append(
                Site(kind, LIAISONS[joint].added, mark[1]) if linked else Site(NULL, "", mark[1])
            )
        found.append(sites)
    return found


def tally(sites: Iterable[Site]) -> Counter[tuple[str, bool]]:
    return Counter((site.kind, bool(site.said)) for site in sites)


def is_casual(kind: str, *talks: Counter[tuple[str, bool]]) -> bool:
    """Whether a liaison is obligatory, or clearly more often made than not."""
    planned, spontaneous = (counts[kind, True] - counts[kind, False] for counts in talks)
    heard = planned + SPONTANEOUS_WEIGHT * spontaneous >= LEAST_LEAD
    return heard or least_styles()[kind] == CASUAL
