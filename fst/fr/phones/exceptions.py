"""The pronunciation lexicon: the words that the letter-to-sound rules misread."""

from collections.abc import Sequence
from typing import NamedTuple

from fst.fr.phones.alphabet import NAME, READINGS, SECOND, VERB, WORD
from fst.fr.phones.rule_tables import letters_of, phones_of
from fst.tables import Row, read_table
from fst.tiers import NULL

IMPORTED = "fr/phones/exceptions.tsv"
CORRECTED = "fr/phones/corrections.tsv"

Lexicon = dict[tuple[str, str], str]  # Phones by spelling and reading.


class Listed(NamedTuple):
    form: str
    category: str  # A reading, or NULL for all of them.
    phones: str


def homograph_rows() -> list[Row]:
    columns = ["form", "family", "other", WORD, VERB, SECOND]
    return read_table("fr/phones/homographs/forms.tsv", columns)


def listed_in(table: str) -> list[Listed]:
    return [
        Listed(letters_of(row, "form"), row.one_of("category", (NULL, *READINGS)), phones_of(row))
        for row in read_table(table, ["form", "category", "phones"])
    ]


def written_entries() -> list[Listed]:
    """The entries that were written for the project, which win over imported ones."""
    homographs = [
        Listed(letters_of(row, "form"), category, phones_of(row, column))
        for row in homograph_rows()
        for category, column in ((NULL, WORD), (VERB, VERB), (SECOND, SECOND))
        if row[column] != NULL
    ]
    return [*homographs, *listed_in(CORRECTED)]


def lexicon(*tables: Sequence[Listed]) -> Lexicon:
    """Later tables win over earlier ones. A common word's entry also serves its plural."""
    found: Lexicon = {}
    for table in tables:
        for form, category, phones in table:
            if category in (NULL, WORD) and len(form) > 2 and not form.endswith(("s", "x", "'")):
                found[form + "s", WORD] = found[form + "s", NAME] = phones
    for table in tables:
        for form, category, phones in sorted(table, key=lambda entry: entry.category != NULL):
            for reading in READINGS if category == NULL else [category]:
                found[form, reading] = phones
    return found
