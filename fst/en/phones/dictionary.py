"""The pronouncing dictionary, in which each letter of a word has its share of the sounds."""

import re

from fst.en.phones.sounds import coded, sounds, sounds_in, spelled_with
from fst.tables import Row, read_table
from fst.tiers import NULL

IMPORTED = "en/phones/dictionary.tsv"
CORRECTED = "en/phones/corrections.tsv"
WITH = "+"  # Joins the phones of one letter: `x` is `K+S`.
SPELLING = re.compile("[a-z']+")

Shares = tuple[str, ...]  # The coded sounds of each letter.


def dictionary() -> dict[str, Shares]:
    share = ShareReader()
    imported = {
        _spelling(row): _shares(row, share) for row in read_table(IMPORTED, ["word", "phones"])
    }
    corrected = {
        _spelling(row): spread(coded(sounds_in(row)), len(row["word"]))
        for row in read_table(CORRECTED, ["word", "phones"])
    }
    return imported | corrected


def spread(said: str, letters: int) -> Shares:
    """A sound for each letter in turn, and all that are left for the last."""
    return (*(said[at : at + 1] for at in range(letters - 1)), said[letters - 1 :])


class ShareReader:
    """Gives the coded sounds of a letter's cell, such as `K+S`. Each is worked out once."""

    def __init__(self) -> None:
        self._known: dict[tuple[str, str], str] = {}

    def __call__(self, row: Row, letter: str, cell: str) -> str:
        if (letter, cell) not in self._known:
            phones = [] if cell == NULL else cell.split(WITH)
            if not set(phones) <= set(sounds()):
                raise row.error(f"{cell} is not made of ARPAbet phones")
            self._known[letter, cell] = coded(spelled_with(phone, letter) for phone in phones)
        return self._known[letter, cell]


def _shares(row: Row, share: ShareReader) -> Shares:
    cells = row["phones"].split()
    if len(cells) != len(row["word"]):
        raise row.error(f"each letter needs its cell of phones, or {NULL} if it is silent")
    return tuple(share(row, *pair) for pair in zip(row["word"], cells, strict=True))


def _spelling(row: Row) -> str:
    if not SPELLING.fullmatch(row["word"]):
        raise row.error("a word is written with a to z and the apostrophe")
    return row["word"]
