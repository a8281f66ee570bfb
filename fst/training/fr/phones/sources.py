"""Reads the public pronunciation dictionaries, and compares pronunciations."""

import csv
import hashlib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from fst.fr.phones.alphabet import LETTERS, NAME, VERB, WORD
from fst.fr.phones.rule_tables import PHONE_STRING

HELD_OUT_WORDS = 10_000
LEXIQUE_PHONES = str.maketrans(
    dict(zip("EO29°8RSZNGg", "ɛɔøœəɥʁʃʒɲŋɡ", strict=True))
    | {"@": "ɑ̃", "§": "ɔ̃", "5": "ɛ̃", "1": "œ̃"}
)
DISPUTED = str.maketrans("ɛɔœøɑɥ", "eoəəay", " ")
FREE_VARIANTS = (("ij", "i"), ("j", "i"), ("w", "u"), ("ii", "i"))
VERB_ENDINGS = ("ai", "tiez", "aient", "èrent", "irent", "assent")


@dataclass
class Entry:
    """What the dictionaries say of one spelling in one category."""

    wikipron: list[str] = field(default_factory=list)
    lexique: list[str] = field(default_factory=list)
    per_million: float = 0

    def support(self, phones: str) -> int:
        """How many of the dictionaries have these phones, or nearly."""
        return sum(rough(phones) in map(rough, each) for each in (self.wikipron, self.lexique))

    def is_sure(self, phones: str) -> bool:
        return self.support(phones) == 2


def folded(phones: str) -> str:
    """Without the contrasts on which French speakers and dictionaries differ."""
    merged = phones.replace("œ̃", "ɛ̃").replace("ɲ", "nj").translate(DISPUTED)
    return re.sub("([^aeiouyə\u0303])\\1", r"\1", merged)


def exact(phones: str) -> str:
    """Without schwa, which Lexique often writes ø, or the voicing of -isme."""
    return re.sub("[əø](?=.*[aeiouyɛɔøœɑ])|(?<=..)ə$", "", phones).replace("zm", "sm")


def rough(phones: str) -> str:
    """Without the height of mid vowels either, or the choice between a vowel and its glide."""
    phones = folded(exact(phones))
    for variant, usual in FREE_VARIANTS:
        phones = phones.replace(variant, usual)
    return phones


def spelling(word: str) -> str:
    return unicodedata.normalize("NFC", word).lower().replace("œ", "oe").replace("æ", "ae")


def read_wikipron(path: Path) -> dict[str, list[str]]:
    """Each word, with its case, and its variants in the project's phones."""
    variants = defaultdict(list)
    for line in path.read_text(encoding="utf-8").splitlines():
        word, phones = line.split("\t")
        plain = {"ɑ": "a", "r": "ʁ", "ɛː": "ɛ", "‿": ""}
        variants[word].append("".join(plain.get(phone, phone) for phone in phones.split()))
    return variants


def held_out(words: Iterable[str]) -> list[str]:
    """A fixed sample of the lower-case words, which rule writing and training must not see."""
    lower = (word for word in words if word.isalpha() and word.islower())
    return sorted(lower, key=lambda word: hashlib.sha256(word.encode()).digest())[:HELD_OUT_WORDS]


def read_entries(wikipron: Path, lexique: Path, *, hold_out: bool) -> dict[tuple[str, str], Entry]:
    """Both dictionaries by spelling and category. Lexique tells which words are verbs."""
    entries: dict[tuple[str, str], Entry] = defaultdict(Entry)
    with lexique.open(encoding="latin-1", newline="") as stream:
        for row in csv.DictReader(stream, delimiter="\t"):
            category = VERB if row["4_cgram"] in ("VER", "AUX") else WORD
            entry = entries[spelling(row["1_ortho"]), category]
            entry.lexique.append(row["2_phon"].translate(LEXIQUE_PHONES))
            for corpus in ("9_freqfilms2", "10_freqlivres"):
                entry.per_million += float(row[corpus].replace(",", ".") or 0) / 2
    listed = read_wikipron(wikipron)
    for word, variants in listed.items():
        form = spelling(word)
        if word.islower():
            known = [category for category in (WORD, VERB) if (form, category) in entries]
            for category in known or [_likely_category(form, variants)]:
                entries[form, category].wikipron += variants
        elif word.istitle():
            entries[form, NAME].wikipron += variants
    hidden = set(map(spelling, held_out(listed))) if hold_out else set()
    return {
        (form, category): entry
        for (form, category), entry in entries.items()
        if form not in hidden
        and set(form) <= set(LETTERS)
        and all(map(PHONE_STRING.fullmatch, entry.lexique + entry.wikipron))
    }


def _likely_category(form: str, variants: list[str]) -> str:
    mute_ending = form.endswith("ent") and not variants[0].endswith("ɑ̃")
    plain_t = form.endswith("tions") and variants[0].endswith(("tjɔ̃", "tijɔ̃"))
    return VERB if mute_ending or plain_t or form.endswith(VERB_ENDINGS) else WORD
