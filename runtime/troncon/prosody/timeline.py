"""An utterance as tiers of labelled intervals, for the formats that show it against time."""

import unicodedata
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from troncon.prosody.plan import Utterance
from troncon.prosody.skeleton import STRENGTHS

OPENING = ("Ps", "Pi")  # Unicode's classes of opening brackets and quotes


class Interval(NamedTuple):
    start_ms: float
    end_ms: float
    label: str


class Chunk(NamedTuple):
    """The tokens between two boundaries, with the punctuation on either side."""

    start_ms: float
    end_ms: float
    label: str
    boundary: str
    tokens: range


def phones(utterance: Utterance) -> list[Interval]:
    found = []
    for syllable in utterance.syllables:
        start = syllable.start_ms
        for phone in syllable.phones:
            found.append(Interval(start, start + phone.ms, phone.ipa))
            start += phone.ms
    return found


def syllables(utterance: Utterance) -> list[Interval]:
    return [Interval(each.start_ms, each.end_ms, each.ipa) for each in utterance.syllables]


def words(utterance: Utterance) -> dict[int, Interval]:
    """Each spoken token by its index. It covers its own phones, so `les` has its liaison."""
    sounds = phones(utterance)
    edges = pairwise(accumulate(utterance._detail.phone_counts, initial=0))
    tokens = utterance.sentence.tokens
    return {
        index: Interval(sounds[first].start_ms, sounds[after - 1].end_ms, tokens[index].text)
        for index, (first, after) in enumerate(edges)
        if after > first
    }


def chunks(utterance: Utterance) -> list[Chunk]:
    tokens, timed = utterance.sentence.tokens, words(utterance)
    spoken = list(timed)
    found: list[Chunk] = []
    first, start_ms = 0, None
    for index, following in zip(spoken, [*spoken[1:], len(tokens)], strict=False):
        start_ms = timed[index].start_ms if start_ms is None else start_ms
        after = [token.boundary for token in tokens[index:following]]
        boundary = "FT" if following == len(tokens) else max(after, key=STRENGTHS.__getitem__)
        if boundary:
            # Marks after the boundary go with what follows, and so does an opening one.
            end = max((i + 1 for i, name in enumerate(after, index) if name), default=following)
            if following == len(tokens):
                end = following
            elif end - 1 > index and unicodedata.category(tokens[end - 1].text[0]) in OPENING:
                end -= 1
            text = utterance.sentence.text[tokens[first].start : tokens[end - 1].end]
            found.append(Chunk(start_ms, timed[index].end_ms, text, boundary, range(first, end)))
            first, start_ms = end, None
    return found


def movements(utterance: Utterance) -> list[Interval]:
    """The movements, or else the syllables that have a tone, with their ToBI accent."""
    if utterance._detail.phrasing:
        return [
            Interval(each.start_ms, each.end_ms, label)
            for each in utterance.syllables
            if (label := " ".join(filter(None, (each.accent, each.tone))))
        ]
    if not any(syllable.movements for syllable in utterance.syllables):
        return [Interval(s.start_ms, s.end_ms, s.tone) for s in utterance.syllables if s.tone]
    found = []
    for label, run in groupby(pairwise(utterance._detail.targets), lambda ends: ends[1].label):
        segments = list(run)
        if label and segments[0][0].ms < segments[-1][1].ms:
            found.append(Interval(segments[0][0].ms, segments[-1][1].ms, label))
    return found
