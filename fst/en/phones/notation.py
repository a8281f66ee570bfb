"""The ways to write sounds: IPA, SAMPA and ARPAbet, by name, and as a user types them."""

from collections.abc import Sequence
from string import ascii_lowercase

import pynini

from fst.cache import cached
from fst.en.phones.network import Network, walker
from fst.en.phones.sounds import (
    MAIN,
    SEAM,
    SECONDARY,
    SPACE,
    UNSTRESSED,
    codes,
    phone_of,
    phone_rows,
    sounds,
    sounds_in,
    stress_of,
    stressed,
)
from fst.machines import frozen
from fst.strings import BYTE, CHARACTER, costing, delete, either, mapping, repeated, replace
from fst.tables import read_table

DOT = "."
UNKNOWN = "?"
STRESS_MARKS = {"ipa": {MAIN: "ˈ", SECONDARY: "ˌ"}, "sampa": {MAIN: '"', SECONDARY: "%"}}
TYPED_STRESS = {"ˈ": MAIN, "'": MAIN, "’": MAIN, "ˌ": SECONDARY}
UNREADABLE = 10  # The weight that makes anything known win over an unknown symbol.

Onset = tuple[str, tuple[str, ...]]  # A stress mark that waits, and the consonants that it passed.


def said_codes() -> dict[str, str]:
    """The symbols of a token whose marks are settled."""
    return {name: codes()[name] for name in (*sounds(), SEAM, SPACE)}


def dotted(names: Sequence[str], starts_word: bool) -> str:
    """Sounds as the field `phones` has them, by name and with dots between."""
    return "".join(DOT + name for name in names)[starts_word:]


@cached
def coding_machine() -> bytes:
    """From `K.AE1.T` back to the code."""
    named = costing(1, mapping(said_codes()))
    return frozen(
        repeated(either(named, delete(DOT), costing(UNREADABLE, delete(BYTE)))).optimize()
    )


def symbol_of(sound: str, alphabet: str) -> str:
    row = phone_rows()[phone_of(sound)]
    return (stress_of(sound) == UNSTRESSED and row[f"unstressed {alphabet}"]) or row[alphabet]


def onsets() -> set[tuple[str, ...]]:
    single = {(phone,) for phone in phone_rows() if phone != "NG" and phone in sounds()}
    return single | {
        (*sounds_in(row, "first"), last)
        for row in read_table("en/phones/onsets.tsv", ["first", "last"])
        for last in sounds_in(row, "last")
    }


@cached
def transcription_machine(alphabet: str) -> bytes:
    """IPA or SAMPA. It runs backward, to carry each stress mark to the start of its syllable."""
    possible = onsets()

    def step(onset: Onset, name: str) -> tuple[str, Onset]:
        mark, consonants = onset
        if name in (SEAM, SPACE):
            return name.replace(SEAM, "") + mark, ("", ())
        symbol = symbol_of(name, alphabet)
        if mark and (name, *consonants) in possible:
            return symbol, (mark, (name, *consonants))
        return symbol + mark, (STRESS_MARKS[alphabet].get(stress_of(name), ""), ())

    start: Onset = ("", ())
    return frozen(walker(said_codes(), start, step, lambda onset: onset[0], backward=True))


@cached
def arpabet_machine() -> bytes:
    """CMUdict's symbols, with a space between phones and two between words."""

    def step(is_first: bool, name: str) -> tuple[str, bool]:
        if name in (SEAM, SPACE):
            return name.replace(SEAM, ""), is_first
        return ("" if is_first else SPACE) + name.rstrip(ascii_lowercase), False

    return frozen(walker(said_codes(), True, step))


@cached
def typed_phones_machine() -> bytes:
    """A word in IPA as a person types it, as the field `phones` has it. Other symbols give `?`."""
    typed = {row["ipa"]: [phone] for phone, row in phone_rows().items() if phone in sounds()}
    for stress in (UNSTRESSED, MAIN):
        vowels = [phone + stress for phone in phone_rows() if phone not in sounds()]
        typed |= {symbol_of(vowel, "ipa"): [vowel] for vowel in vowels}
    for row in read_table("en/phones/typed_phones.tsv", ["typed", "phones"]):
        typed[row["typed"]] = sounds_in(row)
    known = {symbols: "".join(f"{name}{DOT}" for name in names) for symbols, names in typed.items()}
    known |= {mark: stress + DOT for mark, stress in TYPED_STRESS.items()}
    unknown = costing(UNREADABLE, replace(either(CHARACTER, BYTE), UNKNOWN + DOT))
    symbols = repeated(either(costing(1, mapping(known)), unknown)).rmepsilon()
    return frozen(pynini.compose(symbols, _stressing().arcsort()))


def _stressing() -> pynini.Fst:
    """Gives each mark's stress to the next vowel. With no mark, the first full vowel takes it."""
    network = Network("start")
    names = [UNKNOWN, *(name for name in sounds() if name.isupper() and SECONDARY not in name)]
    for marked in (True, False):
        network.add("start", "", "", (marked, UNSTRESSED if marked else MAIN, True), int(marked))
        for stress in (UNSTRESSED, MAIN, SECONDARY):
            for is_first in (True, False):
                state = (marked, stress, is_first)
                network.end(state)
                for mark in (MAIN, SECONDARY) if marked else ():
                    network.add(state, mark + DOT, "", (marked, mark, is_first))
                for name in names:
                    takes = stress_of(name) == MAIN or (marked and stress_of(name))
                    written = dotted([stressed(name, stress) if takes else name], is_first)
                    after = (marked, UNSTRESSED if takes else stress, False)
                    network.add(state, name + DOT, written, after)
    return network.fst()
