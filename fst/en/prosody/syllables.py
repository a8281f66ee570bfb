"""Cuts a token's sounds into syllables, each with the longest onset that English allows."""

from fst.cache import cached
from fst.en.phones.network import walker
from fst.en.phones.notation import STRESS_MARKS, onsets, said_codes, symbol_of
from fst.en.phones.sounds import SEAM, SPACE, stress_of
from fst.machines import frozen

BREAK, PHONE_END = ".", "-"

# The stress mark and the onset so far of the syllable being read, or None in a coda.
Open = tuple[str, tuple[str, ...]] | None


@cached
def syllable_machine() -> bytes:
    """Runs backward. `kettle` gives `ˈk-ɛ-.t-ə-l-`."""
    possible = onsets()

    def mark(syllable: Open) -> str:
        return syllable[0] if syllable else ""

    def step(syllable: Open, name: str) -> tuple[str, Open]:
        if name == SPACE:
            return SPACE + mark(syllable), None
        closing = BREAK + mark(syllable) if syllable else ""
        if name == SEAM:
            return closing, None
        symbol = symbol_of(name, "ipa") + PHONE_END
        if stress := stress_of(name):
            return symbol + closing, (STRESS_MARKS["ipa"].get(stress, ""), ())
        if syllable and (name, *syllable[1]) in possible:
            return symbol, (mark(syllable), (name, *syllable[1]))
        return symbol + closing, None

    start: Open = None
    return frozen(walker(said_codes(), start, step, mark, backward=True))
