"""The tests on a word that the LIPSS rules are written with."""

from dataclasses import dataclass

from fst import ambiguity
from fst.cache import cached
from fst.fr.papers.lipss.readings import CLITIC
from fst.fr.words.conjugation import conjugations
from fst.lookups import lookup
from fst.patterns import Predicate
from fst.tables import read_table
from fst.tiers import NULL, Tier
from fst.word_sets import members

CONJUGATED_SETS = "forms-of-"


@dataclass(frozen=True)
class Words:
    classes: Tier  # the readings that are left
    sets: Tier  # the sets of word-sets.tsv that the word is in
    ending: Tier

    def can_be(self, *readings: str) -> Predicate:
        return ambiguity.can_be(self.classes, readings)

    def must_be(self, *readings: str) -> Predicate:
        return ambiguity.must_be(self.classes, readings)

    def among(self, *sets: str) -> Predicate:
        return ambiguity.can_be(self.sets, sets)

    def w(self, letters: str = "abcdefg") -> Predicate:
        """A word that can still be a w word of one of these kinds, and follows no hyphen."""
        return self.among(*(f"w({letter})" for letter in letters)) & self.can_be(CLITIC)

    @property
    def inverted(self) -> Predicate:
        return self.among("inverted-person", "inverted-object", "inverted-adverbial")

    @property
    def plural(self) -> Predicate:
        """Possibly plural: any word may be a singular."""
        return self.ending("plural", "es", "derived-plural")


def word_sets(key: Tier) -> Tier:
    return lookup("lipss.sets", key, _memberships(), NULL)


@cached
def _memberships() -> dict[str, str]:
    verbs = read_table("fr/words/open/verbs.tsv", ["lemma", "paradigm", "use"])
    paradigms = {row["lemma"]: conjugations()[row["paradigm"]] for row in verbs}
    sets: dict[str, list[str]] = {}
    for row, word, name in members("fr/papers/lipss/word-sets.tsv"):
        forms = [word]
        if name.startswith(CONJUGATED_SETS):
            if word not in paradigms:
                raise row.error(f"{word} is not in the list of verbs")
            forms = [form for form, _ in paradigms[word].forms(word)]
        for form in forms:
            sets.setdefault(form, []).append(name)
    return {word: ambiguity.ambiguity_class(names) for word, names in sets.items()}
