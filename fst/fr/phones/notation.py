"""Other ways to write phones: with syllable marks, in SAMPA, and as a user types them."""

import pynini

from fst.cache import cached
from fst.fr.phones.alphabet import (
    CLUSTER_HEADS,
    GLIDES,
    LIQUIDS,
    ORAL_VOWELS,
    PHONE_CHARACTERS,
    VOWELS,
)
from fst.machines import frozen
from fst.strings import ANYTHING, WORD_START, each_character, label, one_of, other_than, rewrite
from fst.tables import read_table
from fst.tiers import NULL

CARRIES = (NULL, "carries")  # A token's last consonant may start the next token's syllable.
TILDE = "\u0303"
SYLLABLE = "."
STAND_IN_VOWEL = "a"


@cached
def syllable_machine() -> bytes:
    """Reads whether the token before carries, whether this one does, and its phones.

    `(_, carries, lez)` gives `.le.z`, and `(carries, _, ami)` gives `a.mi`.
    """
    dots = _syllable_starts()
    borrowed = ANYTHING + pynini.cross("", STAND_IN_VOWEL)
    returned = ANYTHING + pynini.cross(STAND_IN_VOWEL, "")
    endings = {NULL: dots, "carries": borrowed @ dots @ returned}
    continued = rewrite(pynini.cross(SYLLABLE, ""), after=WORD_START)
    machine = pynini.Fst()
    for ending, marked in endings.items():
        own = label(CARRIES, ending)
        machine |= pynini.cross(label(CARRIES, NULL) + own, "") + marked
        machine |= pynini.cross(label(CARRIES, "carries") + own, "") + (marked @ continued)
    return frozen(machine.optimize())


def _syllable_starts() -> pynini.Fst:
    """Mark the start of every possible onset, then keep the mark of the longest."""
    vowel = one_of(phone[0] for phone in VOWELS)
    consonant = other_than(vowel | one_of([TILDE, " ", SYLLABLE]))
    cluster = pynini.difference(one_of(CLUSTER_HEADS) + one_of(LIQUIDS), one_of(["tl", "dl"]))
    onset = ((consonant | cluster) + pynini.accep(" ").ques).ques + one_of(GLIDES).ques
    insert, delete = pynini.cross("", SYLLABLE), pynini.cross(SYLLABLE, "")
    unvoiced = (consonant | one_of([" ", SYLLABLE])).star
    return (
        rewrite(insert, before=onset + vowel)
        @ rewrite(insert, after=WORD_START | " ", before=consonant.plus + SYLLABLE)
        @ rewrite(delete, after=SYLLABLE + unvoiced)
    ).optimize()


def sampa_symbols() -> dict[str, str]:
    return {row["ipa"]: row["sampa"] for row in read_table("fr/phones/sampa.tsv", ["ipa", "sampa"])}


@cached
def sampa_machine() -> bytes:
    symbols = sampa_symbols()
    nasal = pynini.string_map((ipa, symbols[ipa]) for ipa in symbols if TILDE in ipa)
    others = pynini.string_map((ipa, symbols[ipa]) for ipa in symbols if TILDE not in ipa)
    return frozen((rewrite(nasal) @ rewrite(others)).optimize())


@cached
def typed_phones_machine() -> bytes:
    """IPA as a person types it, in the project's phones. Any other symbol becomes `?`."""
    rows = read_table("fr/phones/typed_phones.tsv", ["typed", "phones"])
    known = {symbol: symbol for symbol in PHONE_CHARACTERS + " "}
    symbols = each_character(known | {row["typed"]: row["phones"] for row in rows}, "?")
    nasal = pynini.string_map([("a", "ɑ"), ("e", "ɛ"), ("o", "ɔ"), ("ø", "œ")])
    never_nasal = other_than(one_of(phone[0] for phone in VOWELS if phone not in ORAL_VOWELS))
    return frozen(
        (
            symbols
            @ rewrite(nasal, before=TILDE)
            @ rewrite(pynini.cross(TILDE, "?"), after=WORD_START | never_nasal)
        ).optimize()
    )
