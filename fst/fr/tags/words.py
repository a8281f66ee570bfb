"""The tiers that depend on the word alone: its entry and its candidate tags."""

from typing import NamedTuple

from fst.ambiguity import ambiguity_class, readings
from fst.fields import Fields, user_tag
from fst.fr.tags.entries import SHAPE, Entry, parse_entry
from fst.fr.tags.guesser import SHORTEST_STEM, read_guesses
from fst.fr.tags.listed_words import listed_entries
from fst.fr.tags.open_words import open_dictionary
from fst.fr.tags.tags import Tag, parse_tag, plainest_tag
from fst.lookups import lookup, suffix_lookup
from fst.machines import Arc, from_arcs
from fst.stages import table, word_stage
from fst.tables import read_table
from fst.tiers import NULL, Tier

CAPITALISED = ("capitalised", "capitals", "letter", "initials", "mixed")
# What a capital letter adds to any word's candidates.
NAME_TAGS = (Tag("PROPN"), Tag("X"))


class Words(NamedTuple):
    shape: Tier
    suffix: Tier
    entry: Tier
    user_tag: Tier
    candidates: Tier


def word_tiers(fields: Fields) -> Words:
    key, shape = fields["key"], fields["shape"]
    guesses = read_guesses()
    suffixes = {suffix: suffix for suffix in guesses if suffix != NULL}
    suffix = suffix_lookup("tag.suffix", key, suffixes, NULL, stem=SHORTEST_STEM)
    shapes = _shape_entries()
    entry = first_of(
        "tag.entry",
        [
            lookup("tag.listed", key, listed_entries(), NULL),
            table("tag.shaped", [shape], lambda label: shapes.get(label, NULL)),
            open_dictionary(key),
            table("tag.guessed", [suffix], guesses.__getitem__),
        ],
    )
    known = table("tag.known", [entry], _tags_of)
    has_capital = table("tag.capital", [shape], _capital)
    cased = table("tag.cased", [known, has_capital], _with_name_tags)
    imposed = user_tag(key)
    return Words(shape, suffix, entry, imposed, table("tag.candidates", [cased, imposed], _obeying))


def first_of(name: str, tiers: list[Tier]) -> Tier:
    """Give each token its label on the first tier where that is not null. The last has no null."""
    labels = dict.fromkeys(label for tier in tiers for label in tier.inventory if label != NULL)
    numbers = {label: number for number, label in enumerate(labels, 1)}
    # State 2n has found no label on the first n tiers, and state 2n + 1 has written one.
    arcs: list[Arc] = []
    for depth, tier in enumerate(tiers):
        seeking, done = 2 * depth, 2 * depth + 1
        for read, label in enumerate(tier.inventory, 1):
            arcs.append((seeking, read, numbers.get(label, 0), 0, seeking + 2 + (label != NULL)))
            arcs.append((done, read, 0, 0, done + 2))
    return word_stage(name, from_arcs(arcs, [2 * len(tiers) + 1]), tiers, labels)


def widest_candidates(entry: str) -> list[str]:
    """The tags that can compete for a word with this entry, whatever its case."""
    return readings(_with_name_tags(_tags_of(entry), "letter"))


def _shape_entries() -> dict[str, str]:
    return {
        shape: str(Entry(SHAPE, {parse_tag(label): 0 for label in row["tags"].split()}, (shape,)))
        for row in read_table("fr/tags/shapes.tsv", ["shapes", "tags"])
        for shape in row["shapes"].split()
    }


def _tags_of(entry: str) -> str:
    return ambiguity_class(map(str, parse_entry(entry).rarities))


def _capital(shape: str) -> str:
    if shape not in CAPITALISED:
        return NULL
    return shape if shape == "letter" else "capital"


def _with_name_tags(candidates: str, capital: str) -> str:
    if capital == NULL:
        return candidates
    added = (*NAME_TAGS, Tag("NOUN"), Tag("SYM")) if capital == "letter" else NAME_TAGS
    own = readings(candidates)
    present = {parse_tag(label).upos for label in own}
    return ambiguity_class([*own, *(str(tag) for tag in added if tag.upos not in present)])


def _obeying(candidates: str, upos: str) -> str:
    if upos == NULL:
        return candidates
    kept = [label for label in readings(candidates) if parse_tag(label).upos == upos]
    return ambiguity_class(kept) or str(plainest_tag(upos))
