"""Prosodic phrasing after Bachenko, Fitzpatrick and Wright (1986), from a grammar's parse tiers.

adjunction -> phi phrases -> prosody tree -> boundary levels
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from troncon.prosody.bachenko.conversion import (
    Juncture,
    ProsodicPhrase,
    junctures,
    prosodic_phrases,
    realise,
)
from troncon.prosody.bachenko.display import format_tree, tree_record
from troncon.prosody.bachenko.parse import FIELDS, ends_rising, read_parse
from troncon.prosody.bachenko.phrases import adjoin, phi_phrases
from troncon.prosody.bachenko.rules import prosody_tree
from troncon.prosody.bachenko.tree import Node

__all__ = [
    "FIELDS",
    "Juncture",
    "Node",
    "Phrasing",
    "ProsodicPhrase",
    "format_tree",
    "phrase",
    "realise",
    "tree_record",
]


@dataclass(frozen=True)
class Phrasing:
    """What the four stages make of one sentence."""

    tree: Node | None  # None for a sentence with no words
    junctures: tuple[Juncture, ...]  # one per token: what follows it
    phrases: tuple[ProsodicPhrase, ...]  # consecutive spans that cover the tokens


def phrase(columns: Mapping[str, Sequence[str | None]]) -> Phrasing:
    """Phrase one sentence, given each of `FIELDS` with one value per token."""
    tokens = read_parse(columns)
    words = adjoin(tokens)
    tree = prosody_tree(tokens, phi_phrases(tokens, words))
    gaps = junctures(tokens, words, tree)
    unaccented = [token.silent or token.adjunction == "left" for token in tokens]
    return Phrasing(tree, gaps, prosodic_phrases(gaps, unaccented, ends_rising(tokens)))
