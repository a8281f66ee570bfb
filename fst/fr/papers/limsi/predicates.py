"""Tests on a tier of LIMSI ambiguity classes, for the rules to be written with."""

from collections.abc import Callable

from fst.ambiguity import readings
from fst.errors import GrammarError
from fst.fr.papers.limsi import tags
from fst.fr.words import categories
from fst.patterns import START, Pattern, Predicate
from fst.tiers import Tier

CONJUGATED = tags.CONJUGATED
VERB_FORMS = (*CONJUGATED, "infinitive", "gerund", "participle")
NOMINAL = ("noun", "adjective")


class Words:
    """Each method takes families of tags, such as `verb` for `verb.13s` and `verb.2p.intr`."""

    def __init__(self, classes: Tier) -> None:
        self._classes = classes
        self._tags = {tag for label in classes.inventory for tag in readings(label)}

    def tags(self, *families: str) -> set[str]:
        """For `Select` and `Forbid`."""
        return set(filter(_in(families), self._tags))

    def are(self, *families: str) -> Predicate:
        """The word's preferred reading is in one of the families."""
        return self.whose_tag(_in(families))

    def may_be(self, *families: str) -> Predicate:
        wanted = self.tags(*families)
        return self._classes.where(lambda label: not wanted.isdisjoint(readings(label)))

    def must_be(self, *families: str) -> Predicate:
        wanted = self.tags(*families)
        return self._classes.where(lambda label: wanted.issuperset(readings(label)))

    def having(self, *features: str) -> Predicate:
        """The word's preferred reading has one of the features."""
        return self.whose_tag(lambda tag: not set(features).isdisjoint(tags.features(tag)))

    def whose_tag(self, test: Callable[[str], bool]) -> Predicate:
        return self._classes.where(lambda label: test(readings(label)[0]))

    @property
    def det_p(self) -> Predicate:
        """The paper's det/P: `le`, `la`, `les`, `l'` and `leur`."""
        return self.may_be("determiner") & self.may_be("object")

    @property
    def en(self) -> Predicate:
        return self.may_be("preposition") & self.may_be("object")

    @property
    def start(self) -> Pattern:
        """The start of a sentence, or of a quotation or a line of dialogue."""
        opener = self.are(categories.STRONG_PUNCTUATION, categories.OPENING_QUOTE)
        return (START | opener) + self.are(*categories.PUNCTUATION).star


def _in(families: tuple[str, ...]) -> Callable[[str], bool]:
    unknown = set(families) - tags.FAMILIES.keys()
    if unknown:
        raise GrammarError(f"no family of tags is named {', '.join(sorted(unknown))}")
    return lambda tag: tags.family(tag) in families
