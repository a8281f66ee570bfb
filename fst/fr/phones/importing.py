"""Finds the dictionary words that the letter-to-sound rules misread."""

import difflib
import re
from collections import defaultdict
from collections.abc import Callable, Iterator

from fst.fr.phones.alphabet import MARKS, NAME, VERB, WORD
from fst.fr.phones.exceptions import Lexicon, Listed, lexicon, written_entries
from fst.fr.phones.rewriting import Rewriter
from fst.fr.phones.rule_tables import origin_rules, sound_rules
from fst.fr.phones.sources import Entry, folded
from fst.tiers import NULL

LEAST_TRUSTED = 0.1  # Per million. Rarer words that only Lexique has are often mistranscribed.
USED_IN_NAMES = 1  # Per million. Commoner words must be right when they are tagged as names.
BY_CATEGORY = ("ent", "tions")
FREE_VARIANTS = (("ij", "i"), ("j", "i"), ("w", "u"), ("ii", "i"))


class Reader:
    """The letter-to-sound stages, without their FSTs."""

    def __init__(self) -> None:
        self._origins = Rewriter(origin_rules())
        self._sounds = Rewriter(sound_rules())

    def marked(self, form: str, reading: str) -> str:
        origins = self._origins.fired(form + MARKS[reading])
        return form + next((rule.output for rule in origins), MARKS[reading])

    def phones(self, form: str, reading: str) -> str:
        return "".join(rule.output for rule in self._sounds.fired(self.marked(form, reading)))


def misread(entries: dict[tuple[str, str], Entry]) -> list[Listed]:
    by_form: dict[str, dict[str, Entry]] = defaultdict(dict)
    for (form, category), entry in entries.items():
        if "'" not in form and len(form) > 1 and re.search("[aeiouyàâéèêëîïôûü]", form):
            by_form[form][category] = entry
    reader, written = Reader(), written_entries()
    settled = {entry.form for entry in written if entry.category == NULL}
    found: list[Listed] = []
    for plural in (False, True):  # A singular's entry may settle its plural.
        known = lexicon(found, written)
        for form, categories in by_form.items():
            if form.endswith("s") == plural and form not in settled:
                found += _entries_for(form, categories, reader, known)
    return sorted(found)


def _entries_for(
    form: str, categories: dict[str, Entry], reader: Reader, known: Lexicon
) -> Iterator[Listed]:
    def said(reading: str) -> str:
        return known.get((form, reading)) or reader.phones(form, reading)

    right = {
        category: _best(form, category, entry, said(category))
        for category, entry in categories.items()
    }
    if WORD in right and categories[WORD].per_million >= USED_IN_NAMES:
        right.setdefault(NAME, right[WORD])
    wrong = {category: phones for category, phones in right.items() if phones != said(category)}
    if wrong and len(set(right.values())) == 1 and not form.endswith(BY_CATEGORY):
        yield Listed(form, NULL, min(wrong.values()))
    else:
        yield from (Listed(form, category, phones) for category, phones in wrong.items())


def _best(form: str, category: str, entry: Entry, said: str) -> str:
    """What the rules say, unless the dictionaries know better."""
    lexique = [_with_open_o(form, phones) for phones in entry.lexique]
    agreed = _among(entry.wikipron, lexique, _exact) or _among(entry.wikipron, lexique, _rough)
    if agreed:
        right = _among([said], lexique, _rough) and (
            _among([said], entry.wikipron + lexique, _exact) or not _among(agreed, lexique, _exact)
        )
    else:
        right = _among([said], entry.wikipron + lexique, _rough)
    trusted = agreed or entry.wikipron or (lexique if entry.per_million >= LEAST_TRUSTED else [])
    if right or not trusted:
        return said
    best = max(trusted, key=lambda phones: difflib.SequenceMatcher(None, said, phones).ratio())
    noun_reading = category == VERB and form.endswith("ent") and best.endswith("ɑ̃")
    return said if noun_reading else best


def _among(variants: list[str], others: list[str], key: Callable[[str], str]) -> list[str]:
    return [phones for phones in variants if key(phones) in map(key, others)]


def _exact(phones: str) -> str:
    """Without schwa, which Lexique often writes ø, or the voicing of -isme."""
    return re.sub("[əø](?=.*[aeiouyɛɔøœɑ])|(?<=..)ə$", "", phones).replace("zm", "sm")


def _rough(phones: str) -> str:
    """Without the height of mid vowels either, or the choice between a vowel and its glide."""
    phones = folded(_exact(phones))
    for variant, usual in FREE_VARIANTS:
        phones = phones.replace(variant, usual)
    return phones


def _with_open_o(form: str, phones: str) -> str:
    """Lexique writes o in every open syllable. The rules follow Wiktionary, which writes ɔ."""
    return phones if re.search("au|ô", form) else re.sub("o(?=[^z].*[aeiouyɛɔøœɑ])", "ɔ", phones)
