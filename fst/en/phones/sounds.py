"""The sounds of General American, and the code of one byte each in which stages pass them on.

A sound is an ARPAbet phone, with its stress digit if it is a vowel. A few vowels also name the
letter that spells them, as in `AH0a`, since the voices' alphabets follow the spelling there.
"""

from collections.abc import Iterable
from string import ascii_lowercase

from fst.cache import once
from fst.errors import GrammarError
from fst.tables import Row, read_table
from fst.tiers import NULL

UNSTRESSED, MAIN, SECONDARY = STRESSES = "012"
SIBILANTS = ("S", "Z", "SH", "ZH", "CH", "JH")
TELLING_LETTERS = {"AH0": "aeiou", "IH0": "aei", "EH1": "a"} | {
    vowel + stress: "o" for vowel in ("AA", "AO") for stress in STRESSES
}

SPACE = " "
SEAM = "+"  # Between the parts of a word: no syllable crosses it.
# Marks that the last stage of a word settles.
PLURAL, PAST, SINGLE_L = "-S", "-D", "-L"
COMPOUND = "compound"  # A seam after which the main stress becomes secondary.
ACUTE = "acute"  # The word ends in é.
MARKS = (PLURAL, PAST, SINGLE_L, COMPOUND, ACUTE)
WORD_END = "$"  # Closes a word that is still in letters.
BY_NAME = "#"  # Stands before a letter that is said by its name.
_NO_CODE = ascii_lowercase + "'" + BY_NAME


@once
def phone_rows() -> dict[str, Row]:
    columns, optional = ["phone", "kind", "ipa", "sampa"], ["unstressed ipa", "unstressed sampa"]
    return {row["phone"]: row for row in read_table("en/phones/phones.tsv", columns, optional)}


@once
def sounds() -> tuple[str, ...]:
    found = []
    for phone, row in phone_rows().items():
        is_vowel = row.one_of("kind", ("vowel", "voiced", "voiceless")) == "vowel"
        for plain in [phone + stress for stress in STRESSES] if is_vowel else [phone]:
            found += [plain, *(plain + letter for letter in TELLING_LETTERS.get(plain, ""))]
    return tuple(found)


@once
def codes() -> dict[str, str]:
    """The character of each sound and mark: any that a word in letters cannot hold."""
    kept = {SPACE: SPACE, SEAM: SEAM, WORD_END: WORD_END}
    free = (each for each in map(chr, range(1, 128)) if each not in _NO_CODE + "".join(kept))
    found = dict(zip([*sounds(), *MARKS], free, strict=False))
    if MARKS[-1] not in found:
        raise GrammarError("English has more sounds than ASCII has codes for")
    return kept | found


def coded(names: Iterable[str]) -> str:
    return "".join(map(codes().__getitem__, names))


def phone_of(sound: str) -> str:
    """`AH0a` gives `AH`."""
    return sound.rstrip(ascii_lowercase).rstrip(STRESSES)


def stress_of(sound: str) -> str:
    """A vowel's digit, or nothing."""
    return sound.rstrip(ascii_lowercase)[len(phone_of(sound)) :]


def stressed(sound: str, stress: str) -> str:
    """A vowel with another stress."""
    plain = phone_of(sound) + stress
    return spelled_with(plain, sound[len(plain) :])


def demoted(sound: str) -> str:
    return stressed(sound, SECONDARY) if stress_of(sound) == MAIN else sound


def spelled_with(plain: str, letter: str) -> str:
    """The sound of a phone that this letter spells."""
    return plain + letter if letter in TELLING_LETTERS.get(plain, "") else plain


def is_voiceless(sound: str) -> bool:
    return sound in phone_rows() and phone_rows()[sound]["kind"] == "voiceless"


def plural_after(last: str) -> list[str]:
    """The sounds of -s."""
    return ["IH0e", "Z"] if last in SIBILANTS else ["S" if is_voiceless(last) else "Z"]


def sounds_in(row: Row, column: str = "phones", marks: Iterable[str] = ()) -> list[str]:
    """The sounds of a cell, which parts them with spaces. `_` stands for none."""
    names = [name for name in row[column].split() if name != NULL]
    if unknown := set(names) - {*sounds(), *marks}:
        raise row.error(f"{min(unknown)} is no ARPAbet phone (a vowel needs its stress: 0, 1 or 2)")
    return names
