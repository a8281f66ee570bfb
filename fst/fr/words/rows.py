"""Rows of the tables under lexicon/fr/words."""

from pathlib import Path

FOLDER = Path(__file__).parents[3] / "lexicon" / "fr" / "words"


def rows(name: str) -> list[list[str]]:
    lines = (FOLDER / name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")]
