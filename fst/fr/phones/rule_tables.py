"""Reads the tables of rewrite rules, and spells out the classes that their contexts use."""

import re
from collections.abc import Sequence

from fst.cache import once
from fst.fr.phones.alphabet import (
    LETTERS,
    MARKS,
    NAME,
    ORIGINS,
    PHONES,
    READINGS,
    WORD,
)
from fst.rewrites import CLOSE, OPEN, Rewrite
from fst.tables import Row, read_table
from fst.tiers import NULL

PHONE_STRING = re.compile(f"(?:{'|'.join(PHONES)})*")


def phones_of(row: Row, column: str = "phones") -> str:
    phones = _cell(row, column)
    if not PHONE_STRING.fullmatch(phones):
        raise row.error(f"{phones!r} is not made of French phones ({' '.join(PHONES)})")
    return phones


def letters_of(row: Row, column: str) -> str:
    if strangers := set(row[column]) - set(LETTERS):
        raise row.error(f"{min(strangers)!r} cannot be in {column}: use lower case, and oe for œ")
    return row[column]


def sound_rules() -> list[Rewrite]:
    """Letter-to-sound rules: French ones, then those for words that look foreign."""
    return [
        *_sound_rules("fr/phones/letter_to_sound.tsv", READINGS),
        *_sound_rules("fr/phones/foreign_letter_to_sound.tsv", ORIGINS),
    ]


def _sound_rules(table: str, categories: Sequence[str]) -> list[Rewrite]:
    columns = ["letters", "after", "before", "categories", "phones", "example"]
    return [
        Rewrite(
            letters_of(row, "letters"),
            _context(row, "after"),
            _context(row, "before"),
            _categories(row, categories),
            phones_of(row),
            row["example"],
            _place(row),
        )
        for row in read_table(table, columns)
    ]


def link_rules() -> list[Rewrite]:
    """Rules that settle a whole word from its neighbours inside one token."""
    columns = ["word", "after", "before", "phones", "example"]
    return [
        Rewrite(
            letters_of(row, "word"),
            _context(row, "after") or "#",
            _context(row, "before"),
            frozenset(MARKS),
            OPEN + phones_of(row) + CLOSE,
            row["example"],
            _place(row),
        )
        for row in read_table("fr/phones/inner_links.tsv", columns)
    ]


def origin_rules() -> list[Rewrite]:
    """Rules that replace the mark of a word that looks foreign."""
    return [
        Rewrite(
            MARKS[category],
            f"({_context(row, 'ending')})",
            "",
            frozenset(MARKS),
            MARKS[row.one_of("origin", (*ORIGINS, NULL)).replace(NULL, category)],
            row["example"],
            _place(row),
        )
        for row in read_table(
            "fr/phones/origins.tsv", ["origin", "categories", "ending", "example"]
        )
        for category in sorted(_categories(row, (WORD, NAME)))
    ]


@once
def _classes() -> dict[str, str]:
    classes: dict[str, str] = {}
    for row in read_table("fr/phones/letter_classes.tsv", ["class", "pattern", "meaning"]):
        classes[row["class"]] = f"({_expanded(row['pattern'], classes)})"
    return classes


def _expanded(pattern: str, classes: dict[str, str]) -> str:
    return "".join(classes.get(symbol, symbol) for symbol in pattern)


def _context(row: Row, column: str) -> str:
    return _expanded(_cell(row, column), _classes())


def _categories(row: Row, known: Sequence[str]) -> frozenset[str]:
    named = frozenset(_cell(row, "categories").split())
    if not named <= set(known):
        raise row.error(f"unknown category {min(named - set(known))!r} (known: {', '.join(known)})")
    return named or frozenset(known)


def _cell(row: Row, column: str) -> str:
    return "" if row[column] == NULL else row[column]


def _place(row: Row) -> str:
    return f"lexicon/{row.table}:{row.line}"
