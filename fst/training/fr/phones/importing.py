"""Finds the dictionary words that the letter-to-sound rules misread."""

import difflib
import re
from collections import defaultdict
from collections.abc import Callable, Iterator

from fst.fr.phones.alphabet import NAME, VERB, WORD
from fst.fr.phones.exceptions import Lexicon, Listed, lexicon, written_entries
from fst.tiers import NULL
from fst.training.fr.phones.paradigms import Key, Paradigms, agreeing
from fst.training.fr.phones.reader import Reader
from fst.training.fr.phones.sources import Entry, exact, rough

LEAST_TRUSTED = 0.1  # Per million. Rarer words that only Lexique has are often mistranscribed.
USED_IN_NAMES = 1  # Per million. Commoner words must be right when they are tagged as names.
BY_CATEGORY = ("ent", "tions")


def misread(entries: dict[Key, Entry], paradigms: Paradigms) -> list[Listed]:
    reader, written = Reader(), written_entries()
    heard = {
        (form, category): _best(form, category, entry, reader.phones(form, category))
        for (form, category), entry in entries.items()
        if "'" not in form and len(form) > 1 and re.search("[aeiouyàâéèêëîïôûü]", form)
    }
    verbs = {(form, VERB): phones for form, category, phones in written if category == VERB}
    agreed = agreeing(heard, entries, verbs, paradigms, reader)
    by_form: dict[str, dict[str, str]] = defaultdict(dict)
    for (form, category), phones in agreed.items():
        by_form[form][category] = phones
        if category == WORD and entries.get((form, WORD), Entry()).per_million >= USED_IN_NAMES:
            by_form[form].setdefault(NAME, phones)
    settled = {entry.form for entry in written if entry.category == NULL}

    def listed(in_s: bool, known: Lexicon) -> list[Listed]:
        forms = (form for form in by_form if form.endswith("s") == in_s and form not in settled)
        return [each for form in forms for each in _entries_for(form, by_form[form], reader, known)]

    singulars = listed(False, lexicon(written))
    known = lexicon(singulars, written)
    for form in paradigms.plurals:  # They sound like their singular.
        if not entries.get((form, WORD), Entry()).is_sure(agreed.get((form, WORD), "")):
            phones = known.get((form[:-1], WORD)) or reader.phones(form[:-1], WORD)
            by_form[form] = {
                category: phones if heard_as == agreed.get((form, WORD)) else heard_as
                for category, heard_as in by_form[form].items()
            } | {WORD: phones}
    return sorted(singulars + listed(True, known))


def _entries_for(
    form: str, right: dict[str, str], reader: Reader, known: Lexicon
) -> Iterator[Listed]:
    wrong = {
        category: phones
        for category, phones in right.items()
        if phones != (known.get((form, category)) or reader.phones(form, category))
    }
    if wrong and len(set(right.values())) == 1 and not form.endswith(BY_CATEGORY):
        yield Listed(form, NULL, min(wrong.values()))
    else:
        yield from (Listed(form, category, phones) for category, phones in wrong.items())


def _best(form: str, category: str, entry: Entry, said: str) -> str:
    """What the rules say, unless the dictionaries know better."""
    lexique = [_with_open_o(form, phones) for phones in entry.lexique]
    agreed = _among(entry.wikipron, lexique, exact) or _among(entry.wikipron, lexique, rough)
    if agreed:
        right = _among([said], lexique, rough) and (
            _among([said], entry.wikipron + lexique, exact) or not _among(agreed, lexique, exact)
        )
    else:
        right = _among([said], entry.wikipron + lexique, rough)
    trusted = agreed or entry.wikipron or (lexique if entry.per_million >= LEAST_TRUSTED else [])
    if right or not trusted:
        return said
    best = max(trusted, key=lambda phones: difflib.SequenceMatcher(None, said, phones).ratio())
    noun_reading = category == VERB and form.endswith("ent") and best.endswith("ɑ̃")
    return said if noun_reading else best


def _among(variants: list[str], others: list[str], key: Callable[[str], str]) -> list[str]:
    return [phones for phones in variants if key(phones) in map(key, others)]


def _with_open_o(form: str, phones: str) -> str:
    """Lexique writes o in every open syllable. The rules follow Wiktionary, which writes ɔ."""
    return phones if re.search("au|ô", form) else re.sub("o(?=[^z].*[aeiouyɛɔøœɑ])", "ɔ", phones)
