"""Makes the forms of a lemma agree, since the dictionaries list some forms and mistype others.

Where a dictionary departs from the rules inside a stem, every listed form with that stem votes.
The winner is given to the unlisted forms too.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from fst.fr.phones.alphabet import LETTERS, VERB, WORD
from fst.fr.phones.exceptions import Lexicon
from fst.fr.words.reading import Reading
from fst.training.fr.phones.reader import Reader
from fst.training.fr.phones.sources import Entry, rough

MUTE_ENDINGS = ("e", "es", "ent")
WRITTEN_VOTES = 1000  # A verb that the project lists outweighs the dictionaries.

Key = tuple[str, str]  # A spelling and its category.


class Stem(NamedTuple):
    letters: str
    by_rule: str
    heard: str


class Paradigms:
    def __init__(self, readings: Mapping[str, Iterable[Reading]]) -> None:
        self._forms: dict[str, set[Key]] = defaultdict(set)
        self._lemmas: dict[Key, set[str]] = defaultdict(set)
        singulars = set()
        for form, of_form in readings.items():
            for reading in of_form:
                if reading.upos != "PROPN" and set(form) <= set(LETTERS):
                    key = (form, VERB if reading.upos in ("VERB", "AUX") else WORD)
                    self._forms[reading.lemma].add(key)
                    self._lemmas[key].add(reading.lemma)
                    if key[1] == WORD and reading.number != "p":
                        singulars.add(form)
        self.plurals = {
            form
            for (form, category), lemmas in self._lemmas.items()
            if category == WORD and form.endswith("s") and form not in singulars
            if lemmas & self._lemmas.get((form[:-1], WORD), set())
        }

    def siblings(self, form: str) -> list[Key]:
        """The forms that share a lemma with this one, itself included."""
        lemmas = self._lemmas.get((form, WORD), set()) | self._lemmas.get((form, VERB), set())
        return sorted({key for lemma in lemmas for key in self._forms[lemma]})


def agreeing(
    heard: Lexicon,
    entries: Mapping[Key, Entry],
    written_verbs: Lexicon,
    paradigms: Paradigms,
    reader: Reader,
) -> Lexicon:
    """`heard`, corrected and completed. What both dictionaries say of a form stands."""
    found = dict(heard)

    def votes(key: Key, phones: str) -> int:
        if key in written_verbs:
            return WRITTEN_VOTES * (written_verbs[key] == phones)
        return entries[key].support(phones) if key in entries else 0

    def settle(key: Key, phones: str) -> None:
        if key not in heard or not entries[key].is_sure(heard[key]):
            found[key] = phones

    for key, phones in (heard | written_verbs).items():
        if stem := _changed_stem(key, phones, reader):
            endings = dict(_endings(stem, paradigms.siblings(key[0]), reader))
            lead = sum(
                votes(each, stem.heard + ending) - votes(each, stem.by_rule + ending)
                for each, ending in endings.items()
            )
            if lead < 0:
                settle(key, reader.phones(*key))
            for each, ending in endings.items():
                if lead > 0 and found.get(each, stem.by_rule + ending) == stem.by_rule + ending:
                    settle(each, stem.heard + ending)
    return found


def _cuts(key: Key, reader: Reader) -> Iterator[tuple[str, str, str]]:
    """Between any two rules: the letters read, their phones, and the phones of the rest."""
    rules = reader.rules(*key)
    for count in range(1, len(rules) + 1):
        yield (
            "".join(rule.letters for rule in rules[:count]),
            "".join(rule.output for rule in rules[:count]),
            "".join(rule.output for rule in rules[count:]),
        )


def _changed_stem(key: Key, heard: str, reader: Reader) -> Stem | None:
    """The shortest start of a word that holds all that the rules misread, unless it is the end."""
    if rough(heard) == rough(reader.phones(*key)):
        return None
    for letters, by_rule, ending in _cuts(key, reader):
        inside = ending or key[0].removeprefix(letters) in MUTE_ENDINGS
        if inside and heard.endswith(ending):
            return Stem(letters, by_rule, heard.removesuffix(ending))
    return None


def _endings(stem: Stem, keys: list[Key], reader: Reader) -> Iterator[tuple[Key, str]]:
    """The phones after the stem, in each form where the rules read it alike."""
    for key in keys:
        for letters, by_rule, ending in _cuts(key, reader):
            if (letters, by_rule) == stem[:2] and key[0] not in (letters, letters + "s"):
                yield key, ending
