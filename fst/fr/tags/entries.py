"""What the tagger knows of a word, spelled as one label: `dictionary NOUN.fs VERB.fin.3s/2`.

The number after a tag is its rarity: how far it falls behind the word's commonest tag.
"""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from fst.cache import once
from fst.fr.tags.tags import Tag, parse_tag

DICTIONARY, SUFFIX, SHAPE = "dictionary", "suffix", "shape"

# Each step of rarity divides the frequency by this.
RARITY_STEP = 3
RAREST = 5
# A tag up to this rarity is likely for its word.
LIKELY = 1


class Entry(NamedTuple):
    """`traits` are further facts, and `word` is set where the word has weights of its own."""

    origin: str
    rarities: Mapping[Tag, int]
    traits: tuple[str, ...] = ()
    word: str = ""

    @property
    def likely(self) -> list[Tag]:
        return [tag for tag, rank in self.rarities.items() if rank <= LIKELY]

    def __str__(self) -> str:
        tags = (f"{tag}/{rank}" if rank else str(tag) for tag, rank in self.rarities.items())
        cells = [self.origin, *sorted(tags), *(f"+{trait}" for trait in self.traits)]
        return " ".join([*cells, f"={self.word}"] if self.word else cells)


@once
def parse_entry(label: str) -> Entry:
    origin, *cells = label.split(" ")
    tags = (cell.partition("/") for cell in cells if cell[0] not in "+=")
    return Entry(
        origin,
        {parse_tag(tag): int(rank or 0) for tag, _, rank in tags},
        tuple(cell[1:] for cell in cells if cell[0] == "+"),
        cells[-1][1:] if cells[-1][0] == "=" else "",
    )


def rarities(frequencies: Mapping[Tag, float]) -> dict[Tag, int]:
    top = max(frequencies.values())
    return {tag: rarity(top / frequency) for tag, frequency in frequencies.items()}


def rarity(ratio: float) -> int:
    """The rarity of a tag that is `ratio` times less frequent than another."""
    return min(round(math.log(ratio, RARITY_STEP)), RAREST)


def merged(tags: Iterable[Tag]) -> Tag:
    """One tag for the readings of a part of speech, open where they differ."""
    distinct = set(tags)
    if len(distinct) == 1:
        return distinct.pop()
    # A finite form that can be a third person nearly always is one.
    distinct = {tag for tag in distinct if tag.person == "3"} or distinct
    return Tag(
        *(values[0] if len(set(values)) == 1 else "" for values in zip(*distinct, strict=True))
    )
