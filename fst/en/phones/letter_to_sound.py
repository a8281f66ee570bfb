"""Guesses the sounds of an unlisted word, with a learned n-gram model of letters and sounds.

A state holds the last few letters with their sounds, whether the main stress fell before those,
and the letter that is still to be sounded. That waits for the next letter, which rules out most
sounds at once and so keeps the search narrow. Only paths with one main stress are cheap.
"""

from collections.abc import Container
from typing import NamedTuple

from fst.cache import cached
from fst.en.phones.dictionary import ShareReader
from fst.en.phones.network import Network
from fst.en.phones.sounds import MAIN, WORD_END, codes
from fst.machines import frozen
from fst.tables import read_table
from fst.tiers import NULL

MODEL = "en/phones/letter_to_sound.tsv"
WORD_START = "^"  # Stands as a silent letter before the first.
STRESSED = "ˈ"
OUTSIDE = "outside"


class Context(NamedTuple):
    """Written `ˈ tio SH _`: the stress has fallen, `t` was SH, `i` was silent, and `o` waits."""

    stressed: bool
    letters: str
    cells: tuple[str, ...]

    @classmethod
    def read(cls, text: str) -> "Context":
        letters, *cells = text.removeprefix(STRESSED).split()
        return cls(text.startswith(STRESSED), letters, tuple(cells))

    def __str__(self) -> str:
        return " ".join([STRESSED] * self.stressed + [self.letters, *self.cells])

    def then(self, cell: str, letter: str) -> "Context":
        return Context(self.stressed, self.letters + letter, (*self.cells, cell))

    def shorter(self) -> "Context":
        return Context(self.stressed or MAIN in self.cells[0], self.letters[1:], self.cells[1:])

    def within(self, known: Container["Context"]) -> "Context":
        """Its longest end that is known."""
        return self if self in known or not self.cells else self.shorter().within(known)


@cached
def letter_to_sound_machine() -> bytes:
    """Sounds each run of letters, up to `WORD_END`, and copies all else."""
    rows = read_table(MODEL, ["context", "back-off", "choices"])
    contexts = {Context.read(row["context"]): row for row in rows}
    network, share = Network(OUTSIDE), ShareReader()
    network.place(sorted(contexts, key=lambda context: context.letters[::-1]))
    network.copy(OUTSIDE, sorted(set(codes().values()) - {WORD_END}), OUTSIDE)
    network.add(OUTSIDE, WORD_END, "", OUTSIDE)
    network.add(OUTSIDE, "", "", Context(False, WORD_START, ()))
    network.end(OUTSIDE)
    for context, row in contexts.items():
        if row["back-off"] != NULL:
            shorter = context.shorter().within(contexts)
            network.add(context, "", "", shorter, row.integer("back-off"))
        for choice in row["choices"].split():
            try:
                cell, letter, cost = choice.split(":")
                weight = int(cost)
            except ValueError:
                raise row.error(f"{choice} must read PHONES:NEXT LETTER:COST") from None
            target = OUTSIDE if letter == WORD_END else context.then(cell, letter).within(contexts)
            network.add(context, letter, share(row, context.letters[-1], cell), target, weight)
    return frozen(network.fst())
