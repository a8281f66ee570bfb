"""Decides, from transcribed talks, the least formal style that makes each kind of liaison."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from fst.fields import LIAISON_STYLES
from fst.fr.phones.edges import VOWEL
from fst.fr.phones.joints import LIAISONS
from fst.fr.phones.liaison_sites import OBLIGATORY, USUAL
from fst.fr.phones.sandhi import liaison_at
from fst.tiers import NULL
from troncon.engines import Engine
from troncon.engines.streams import analyses

CASUAL, STANDARD, FORMAL = LIAISON_STYLES
MARK = re.compile(r"\{(\w?)\}")
SPONTANEOUS_WEIGHT = 0.1  # Spontaneous speech only settles what the planned talks leave open.
NORM_WEIGHT = 1.5  # In tokens: how far a rare kind of site follows the usual advice.


class Site(NamedTuple):
    kind: str  # NULL where no style can link.
    possible: str  # The consonant that a liaison would add.
    said: str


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


def style_of(
    kind: str, planned: Counter[tuple[str, bool]], spontaneous: Counter[tuple[str, bool]]
) -> str:
    if kind in OBLIGATORY:
        return CASUAL
    norm = NORM_WEIGHT if kind in USUAL else -NORM_WEIGHT
    in_planned, in_spontaneous = (
        counts[kind, True] - counts[kind, False] for counts in (planned, spontaneous)
    )
    if in_planned + SPONTANEOUS_WEIGHT * in_spontaneous + norm <= 0:
        return FORMAL
    return CASUAL if in_spontaneous > 0 else STANDARD
