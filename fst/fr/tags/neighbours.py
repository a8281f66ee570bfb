"""What the words on either side say of a tag, whichever tags they get themselves."""

from collections.abc import Callable

from fst.fr.tags.entries import parse_entry
from fst.fr.tags.open_words import NAME, RARE
from fst.fr.tags.projections import inflected, lexical, part
from fst.learned import Cue, Template
from fst.stages import table
from fst.tiers import EDGE, NULL, Tier

_CONTENT = ("NOUN", "ADJ", "VERB", "PROPN", "X")
_PARTS, _INFLECTION, _TRAITS, _WORD = range(4)


def neighbour_cues(entry: Tier) -> list[Cue]:
    outline = table("tag.outline", [entry], _outline)
    return [
        Cue(
            side,
            outline.at(offset),
            [
                Template(f"{side} parts", _cell(_PARTS), part),
                Template(f"{side} inflection", _cell(_INFLECTION), inflected),
                Template(f"{side} traits", _cell(_TRAITS), lexical),
                Template(f"{side} word", _cell(_WORD), lexical, by_source=True),
            ],
        )
        for side, offset in (("previous", -1), ("next", +1))
    ]


def _outline(label: str) -> str:
    """A word's likely parts, its commonest tags, its traits, and itself if a function word."""
    entry = parse_entry(label)
    is_function_word = any(tag.upos not in _CONTENT for tag in entry.rarities)
    cells = (
        "|".join(sorted({tag.part for tag in entry.likely})),
        "|".join(sorted({tag.inflected for tag, rank in entry.rarities.items() if not rank})),
        ",".join(trait for trait in entry.traits if trait not in (NAME, RARE)),
        entry.word if is_function_word else "",
    )
    return " ".join(cell or NULL for cell in cells)


def _cell(index: int) -> Callable[[str], str | None]:
    def context(outline: str) -> str | None:
        cell = EDGE if outline == EDGE else outline.split(" ")[index]
        return None if cell == NULL else cell

    return context
