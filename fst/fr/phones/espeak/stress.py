"""Stress as espeak-ng marks it: before a word's last full vowel, unless the word is a weak one."""

from pynini import Fst

from fst.cache import cached
from fst.characters.traits import Definitions, first_trait
from fst.characters.voice_marks import MARKS
from fst.fr.phones.alphabet import ORAL_VOWELS, PHONE_CHARACTERS
from fst.fr.tokens.tables import letter_names
from fst.lookups import lookup
from fst.machines import frozen
from fst.stages import table
from fst.strings import (
    ANYTHING,
    BYTE,
    chain,
    costing,
    delete,
    either,
    insert,
    label,
    maybe,
    one_of,
    other_than,
    repeated,
    without,
)
from fst.tables import read_table
from fst.tiers import NULL, Tier

STRESS_TABLE = "fr/phones/espeak/stress.tsv"
PRIMARY, SECONDARY, CLITIC = "ˈ", "ˌ", "-"
# Each stress with its mark on a compound's first part, and its mark on the word's end.
STRESSES = {
    "usual": (PRIMARY, PRIMARY),  # vˈɛ̃tdˈø
    "single": ("", PRIMARY),  # sɛtadˈiʁ
    "rising": (SECONDARY, PRIMARY),  # lyˌimˈɛm
    "secondary": ("", SECONDARY),  # avˌɛk
    "none": ("", ""),  # puʁ
    "clitic": ("", CLITIC),  # le-z
}
USUAL = "usual"
PLACES = ("inside", "linked", "last")  # In a clause. A linked word ends with a liaison.
FORMS = (*STRESSES, *MARKS.values())
SYLLABLES = ("1", "2", "3")  # Of a compound's first part.
LETTERS = "letters"  # An acronym is one word, with a secondary stress on each letter: bˌebˌesˈe
FIRST_PARTS = (NULL, *SYLLABLES, LETTERS)
NOUNS = ("NOUN", "PROPN")
UNMARKED = 1  # The weight that leaves a mark out only if the word has no place for it.


def stress_tier(key: Tier, upos: Tier, mark: Tier) -> Tier:
    """Each word's stress without a liaison and with one: `none+usual`.

    A noun is never weak (`le son`), and nor is a word alone between two pauses.
    """
    entries = {
        word: "+".join(row.one_of(place, STRESSES) for place in PLACES)
        for row in read_table(STRESS_TABLE, [*PLACES, "words"])
        for word in row["words"].split()
    }
    listed = lookup("espeak.listed", key, entries, "+".join([USUAL] * len(PLACES)))

    def stresses(entry: str, tag: str, before: str, after: str) -> str:
        inside, linked, last = entry.split("+")
        if tag in NOUNS or NULL not in (before, after):
            inside = linked = USUAL
        elif after != NULL:
            inside = linked = last
        return f"{inside}+{linked}"

    return table("espeak.stress", [listed, upos, mark.at(-1), mark.at(+1)], stresses)


def form_tier(name: str, stress: Tier, liaison: Tier, mark: Tier, silent: Tier) -> Tier:
    """A word's stress, or a punctuation token's mark."""

    def form(stresses: str, liaison: str, mark: str, silent: str) -> str:
        return stresses.split("+")[liaison != NULL] if NULL in (mark, silent) else mark

    return table(name, [stress, liaison, mark, silent], form, FORMS)


def first_part_tier(pronounceable: Tier) -> Tier:
    return first_trait("espeak.first-part", pronounceable, _first_parts, FIRST_PARTS)


def _first_parts() -> Definitions:
    letter = one_of("aeiouyàâäéèêëîïôöùûü")
    vowels, consonant = repeated(letter, 1), other_than(letter | one_of(" -"))
    consonants = repeated(consonant, 1)
    mute_e = consonants + maybe("u") + "e" + maybe("s")
    rest = chain(maybe(consonants | mute_e), "-", repeated(without(BYTE, " ")))
    parts = {
        count: chain(maybe(consonants), *[vowels + consonants] * (int(count) - 1), vowels, rest)
        for count in SYLLABLES
    }
    name = one_of(letter_names().values())
    return {LETTERS: repeated(name + " ", 1) + name} | parts | {NULL: ANYTHING}


def _symbols() -> Fst:
    return one_of(f"{PHONE_CHARACTERS}ː {PRIMARY}{SECONDARY}")


def _other_than(symbols: Fst) -> Fst:
    return without(_symbols(), symbols)


def _vowel() -> Fst:
    return one_of([*ORAL_VOWELS, "ɑ"])


def _on_last_vowel(mark: str) -> Fst:
    """A schwa takes a stress only if it is alone. A clitic's mark follows its vowel."""
    if mark == CLITIC:
        tail = repeated(_other_than(_vowel()))
        nasal = _symbols().star + _vowel() + either("\u0303", costing(UNMARKED, chain()))
        return either(nasal + insert(mark) + tail, tail)
    full = without(_vowel(), "ə")
    weak = repeated(_other_than(full))
    consonants = repeated(_other_than(_vowel()))
    return either(
        chain(_symbols().star, insert(mark), full, weak),
        chain(weak, insert(mark), "ə", consonants),
        consonants,
    )


def _on_syllable(count: int, mark: str) -> Fst:
    """Marks the last vowel of the syllable `count`, if the word's own stress comes later."""
    consonant = _other_than(_vowel() | one_of(PRIMARY + SECONDARY))
    earlier = [repeated(_vowel(), 1) + repeated(consonant, 1)] * (count - 1)
    start = chain(repeated(consonant), *earlier, repeated(_vowel()))
    marked = chain(
        start, insert(mark), _vowel(), maybe(consonant, _symbols().star), PRIMARY, _symbols().star
    )
    return either(marked, costing(UNMARKED, _symbols().star))


@cached
def stress_machine() -> bytes:
    """Reads a form, the length of a compound's first part, and symbols."""
    ways = [
        delete(label(FORMS, mark) + label(FIRST_PARTS, *FIRST_PARTS) + _symbols().star)
        + insert(mark)
        for mark in MARKS.values()
    ]
    unknown_symbols = delete(label(FORMS, *STRESSES) + label(FIRST_PARTS, *FIRST_PARTS)) + ANYTHING
    ways.append(costing(2 * UNMARKED, unknown_symbols))
    word = repeated(_other_than(one_of(" "))).optimize()
    letters = repeated((word @ _on_last_vowel(SECONDARY).optimize()) + delete(" "))
    spelled = letters + (word @ _on_last_vowel(PRIMARY).optimize())
    ways.append(delete(label(FORMS, *STRESSES) + label(FIRST_PARTS, LETTERS)) + spelled)
    for name, (inner, last) in STRESSES.items():
        ending = _on_last_vowel(last).optimize() if last else _symbols().star
        plain = [NULL] if inner else [NULL, *SYLLABLES]
        ways.append(delete(label(FORMS, name) + label(FIRST_PARTS, *plain)) + ending)
        for count in SYLLABLES if inner else ():
            both = ending @ _on_syllable(int(count), inner).optimize()
            ways.append(delete(label(FORMS, name) + label(FIRST_PARTS, count)) + both)
    return frozen(either(*ways).rmepsilon())
