"""A token's phones when it is said alone: a chain of small stages on its spoken form."""

import unicodedata

import pynini

from fst.cache import cached
from fst.fr.phones.alphabet import (
    ALPHABET,
    LETTERS,
    MARKS,
    PHONE_CHARACTERS,
    READINGS,
    SEPARATORS,
    WORD,
)
from fst.fr.phones.exceptions import IMPORTED, lexicon, listed_in, written_entries
from fst.fr.phones.rule_tables import link_rules, origin_rules, sound_rules
from fst.machines import frozen, minimized
from fst.rewrites import CLOSE, OPEN, rewritten
from fst.stages import stage
from fst.strings import each_character, label, literal, one_of
from fst.tables import read_table
from fst.tiers import Tier

UNLISTED = 1  # The weight that makes a word's spelling lose to its entry.
LAST_LATIN_LETTER = 0x24F
EVERYTHING = ALPHABET.symbols + OPEN + CLOSE


def citation_form(reading: Tier, pronounceable: Tier) -> Tier:
    """`(word, "six oignons")` gives `siz ɔɲɔ̃`."""
    marked = stage("phones.marked", "word", _marking(), [reading, pronounceable], None)
    linked = rewritten("phones.linked", marked, link_rules, ALPHABET, EVERYTHING)
    listed = stage("phones.listed", "word", _lexicon_machine(), [linked], None)
    sorted_by_origin = rewritten("phones.origin", listed, origin_rules, ALPHABET, EVERYTHING)
    return rewritten("phones", sorted_by_origin, sound_rules, ALPHABET, " ")


@cached
def _marking() -> bytes:
    """Reduce a spoken form to French letters, and end each word with its reading's mark."""
    letters = _french_letters()
    machine = pynini.Fst()
    for reading in READINGS:
        mark = MARKS[reading]
        edges = {separator: mark + separator for separator in SEPARATORS} | {"'": "'" + mark}
        words = each_character(letters | edges, "") + pynini.cross("", mark)
        machine.union(pynini.cross(label(READINGS, reading), "") + words)
    return frozen(machine.optimize())


def _french_letters() -> dict[str, str]:
    rows = read_table("fr/phones/foreign_letters.tsv", ["letter", "spelling"])
    known = {letter: letter for letter in LETTERS} | {
        row["letter"]: row["spelling"] for row in rows
    }
    spellings = dict(known)
    for character in map(chr, range(LAST_LATIN_LETTER + 1)):
        lower = character.lower()
        if spelling := known.get(lower) or known.get(unicodedata.normalize("NFD", lower)[0]):
            spellings[character] = spelling
    return spellings


@cached
def _lexicon_machine() -> bytes:
    """Replace each listed word by its phones, in brackets."""
    known = lexicon(listed_in(IMPORTED), written_entries())
    entries = minimized(
        pynini.string_map(
            (form + MARKS[reading], pynini.escape(OPEN + phones + CLOSE + MARKS[WORD]))
            for (form, reading), phones in sorted(known.items())
        )
    )
    settled = literal(OPEN) + one_of(PHONE_CHARACTERS).star + literal(CLOSE)
    unlisted = ((one_of(LETTERS).star | settled) + one_of(MARKS.values())).optimize()
    word = entries | (pynini.accep("", weight=UNLISTED) + unlisted) | one_of(SEPARATORS)
    return frozen(word.star)
