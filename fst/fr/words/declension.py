"""Paradigms of nouns and adjectives: gender and number from the lemma."""

from dataclasses import dataclass

from fst.cache import once
from fst.tables import read_table

COLUMNS = ("name", "ending", "singular", "plural", "feminine singular", "feminine plural")


@dataclass(frozen=True)
class Declension:
    name: str
    ending: str
    endings: tuple[tuple[str, str, str], ...]

    @property
    def has_feminine(self) -> bool:
        return any(gender for _, gender, _ in self.endings)

    def forms(self, lemma: str, gender: str) -> list[tuple[str, str, str]]:
        """Each form with its gender and number; a lemma of another shape gives nothing."""
        if not lemma.endswith(self.ending):
            return []
        stem = lemma.removesuffix(self.ending)
        return [(stem + ending, own or gender, number) for ending, own, number in self.endings]


@once
def declensions() -> dict[str, Declension]:
    rows = read_table("fr/words/nominal_paradigms.tsv", COLUMNS)
    return {row["name"]: _declension(*row.cells) for row in rows}


def _declension(name: str, ending: str, *cells: str) -> Declension:
    masculine = "" if cells[2] == "-" else "m"
    genders = (masculine, masculine, "f", "f")
    endings = tuple(
        (cell.strip("_"), gender, number)
        for cell, gender, number in zip(cells, genders, "spsp", strict=True)
        if cell != "-"
    )
    return Declension(name, ending.strip("_"), endings)
