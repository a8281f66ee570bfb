"""Named sets of words, read from tables whose rows are a name and its words."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from fst.errors import GrammarError
from fst.lookups import lookup
from fst.patterns import Predicate
from fst.tables import Row, read_table
from fst.tiers import NULL, Tier

AND = "+"


def members(table: str, names: Collection[str] = ()) -> Iterator[tuple[Row, str, str]]:
    """Each word with its row and its set, which must be one of `names` if they are given."""
    for row in read_table(table, ["set", "words"]):
        name = row.one_of("set", names) if names else row["set"]
        yield from ((row, word, name) for word in row["words"].split())


def read_sets(table: str, names: Collection[str] = ()) -> dict[str, list[str]]:
    """The words of each set. Rows that share a name make one set."""
    sets: dict[str, list[str]] = {name: [] for name in names}
    for _, word, name in members(table, names):
        sets.setdefault(name, []).append(word)
    return sets


def set_of_words(table: str, names: Collection[str] = ()) -> dict[str, str]:
    """The set of each word, in a table that must give it only one."""
    found: dict[str, str] = {}
    for row, word, name in members(table, names):
        if found.setdefault(word, name) != name:
            raise row.error(f"{word} is already listed as {found[word]}")
    return found


def traits_in(label: str) -> list[str]:
    """The traits that a label lists."""
    return label.split(AND)


@dataclass(frozen=True)
class Traits:
    """A tier whose label lists all that is true of a word: `month+capitalised`."""

    tier: Tier

    def __call__(self, *names: str) -> Predicate:
        """Matches a token that has any of these traits."""
        return self.tier(*self.labels(*names))

    def labels(self, *names: str) -> list[str]:
        """The labels that list any of these traits."""
        if unknown := set(names) - set(self._labels):
            raise GrammarError(f"tier {self.tier.name} has no trait {min(unknown)!r}")
        return [label for name in names for label in self._labels[name]]

    @cached_property
    def _labels(self) -> dict[str, list[str]]:
        labels = defaultdict(list)
        for label in self.tier.inventory:
            for name in traits_in(label):
                labels[name].append(label)
        return labels


def word_sets(name: str, words: Tier, sets: Mapping[str, Iterable[str]]) -> Traits:
    """One lookup that gives each word, as its traits, all the sets that hold it."""
    holders = defaultdict(list)
    for holder, listed in sets.items():
        for word in dict.fromkeys(listed):
            holders[word].append(holder)
    return Traits(lookup(name, words, {word: AND.join(holders[word]) for word in holders}, NULL))
