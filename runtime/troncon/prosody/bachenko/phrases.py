"""Stages (i) and (ii): adjoin function words to their hosts, then collect words into Φ phrases."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from troncon.prosody.bachenko.parse import ParsedToken


@dataclass(frozen=True)
class Phi:
    """A Φ phrase: the tokens from `start` up to `end`, with the punctuation that follows."""

    start: int
    end: int
    head: int  # the token whose phrase and clause the Φ phrase stands for


def adjoin(tokens: Sequence[ParsedToken]) -> list[range]:
    """The phonological words: runs of tokens with no word boundary inside."""
    cuts = [
        place
        for place, (left, right) in enumerate(pairwise(tokens), start=1)
        if not _adjoined(left, right)
    ]
    return [range(start, end) for start, end in pairwise([0, *cuts, len(tokens)]) if start < end]


def _adjoined(left: ParsedToken, right: ParsedToken) -> bool:
    if left.mark or right.mark:
        return False
    return left.adjunction in ("right", "compound") or right.adjunction == "left"


def phi_phrases(tokens: Sequence[ParsedToken], words: Sequence[range]) -> list[Phi]:
    """Collect words from left to right up to one that holds the head of a syntactic phrase.

    Punctuation that carries a boundary ends a Φ phrase too, head or no head.
    """
    phrases: list[Phi] = []
    start = 0
    last_spoken: int | None = None  # in the words collected since `start`
    for word in words:
        spoken = [place for place in word if not tokens[place].silent]
        last_spoken = spoken[-1] if spoken else last_spoken
        head = next((place for place in spoken if _is_head(tokens, place)), None)
        if head is None and (tokens[word[-1]].mark or word.stop == len(tokens)):
            head = last_spoken
        if head is not None:
            phrases.append(Phi(start, word.stop, head))
        elif last_spoken is None and phrases:
            phrases[-1] = Phi(phrases[-1].start, word.stop, phrases[-1].head)
        else:
            continue
        start, last_spoken = word.stop, None
    return phrases


def _is_head(tokens: Sequence[ParsedToken], place: int) -> bool:
    """Whether the token is the last of its phrase that leans on no other."""
    if tokens[place].adjunction:
        return False
    for later in range(place + 1, len(tokens)):
        if tokens[later].starts_phrase or tokens[later].mark:
            break
        if not tokens[later].silent and tokens[later].adjunction != "left":
            return False
    return True
