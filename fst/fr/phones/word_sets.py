"""Named sets of words, which rules use as predicates."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from fst.cache import once
from fst.errors import GrammarError
from fst.lookups import lookup
from fst.patterns import Predicate
from fst.tables import read_table
from fst.tiers import NULL, Tier

AND = "+"


def read_sets(table: str) -> dict[str, list[str]]:
    """Rows that share a name make one set."""
    sets: dict[str, list[str]] = defaultdict(list)
    for row in read_table(table, ["set", "words"]):
        sets[row["set"]] += row["words"].split()
    return sets


class WordSets:
    """One lookup that labels each word with all the sets that hold it."""

    def __init__(self, name: str, words: Tier, sets: Mapping[str, Iterable[str]]) -> None:
        holders = defaultdict(list)
        for holder, members in sets.items():
            for word in dict.fromkeys(members):
                holders[word].append(holder)
        self.tier = lookup(name, words, {word: AND.join(holders[word]) for word in holders}, NULL)

    def __call__(self, *names: str) -> Predicate:
        """Matches a word of any of these sets."""
        return with_any(self.tier, names)


def with_any(tier: Tier, names: Collection[str]) -> Predicate:
    """Matches a token whose label, a list of names, holds one of these."""
    labels = _labels_by_name(tier)
    if unknown := set(names) - set(labels):
        raise GrammarError(f"{tier.name} has no set of words named {min(unknown)!r}")
    return tier(*(label for name in names for label in labels[name]))


@once
def _labels_by_name(tier: Tier) -> dict[str, list[str]]:
    labels = defaultdict(list)
    for label in tier.inventory:
        for name in label.split(AND):
            labels[name].append(label)
    return dict(labels)
