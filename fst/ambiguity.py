"""Ambiguity classes, which are labels such as `DET|PRON`, and the rules that narrow them."""

from collections.abc import Callable, Collection, Iterable, Sequence

from fst.patterns import ANY, NOTHING, Pattern, Predicate
from fst.rules import Rule, Unless
from fst.tiers import Tier

Tags = Collection[str]


def ambiguity_class(tags: Iterable[str]) -> str:
    """The label for these readings, kept in their order."""
    return "|".join(dict.fromkeys(tags))


def readings(label: str) -> list[str]:
    return label.split("|")


def can_be(classes: Tier, tags: Tags) -> Predicate:
    """Matches a word that has one of these readings."""
    wanted = _set(tags)
    return classes.where(lambda label: not wanted.isdisjoint(readings(label)))


def must_be(classes: Tier, tags: Tags) -> Predicate:
    """Matches a word that has no other readings."""
    wanted = _set(tags)
    return classes.where(lambda label: wanted.issuperset(readings(label)))


def _set(tags: Tags) -> frozenset[str]:
    return frozenset([tags] if isinstance(tags, str) else tags)


class _Narrowing(Rule):
    """A rule that drops readings, but never a word's last one."""

    keeps_named_tags: bool

    def __init__(
        self,
        name: str,
        tags: Tags,
        *,
        example: str,
        on: Predicate = ANY,
        after: Pattern = NOTHING,
        before: Pattern = NOTHING,
        unless: Unless | Sequence[Unless] = (),
    ) -> None:
        to = self._narrow(_set(tags))
        super().__init__(name, on, to, example=example, after=after, before=before, unless=unless)

    def _narrow(self, tags: frozenset[str]) -> Callable[[str], str]:
        def narrow(label: str) -> str:
            kept = [tag for tag in readings(label) if (tag in tags) == self.keeps_named_tags]
            return ambiguity_class(kept) or label

        return narrow


class Forbid(_Narrowing):
    """Remove these readings from a word that matches `on`."""

    keeps_named_tags = False


class Select(_Narrowing):
    """Keep only these readings of a word that matches `on`."""

    keeps_named_tags = True
