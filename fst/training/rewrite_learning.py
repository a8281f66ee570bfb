"""Learns ordered rewrite rules from words whose symbols each have a known result.

Each step takes the rule that mends most, less what it spoils, and puts it before the others.
"""

import itertools
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

EDGE = "#"
# Contexts look at this many symbols on the left and on the right. The farthest is only a class.
LEFT, RIGHT = 2, 3


@dataclass(frozen=True)
class Word:
    symbols: Sequence[str]
    results: Sequence[str]
    category: str
    weight: float


@dataclass(frozen=True)
class Learned:
    """Contexts are patterns of symbols and class names. An empty category is any."""

    symbol: str
    after: str
    before: str
    category: str
    result: str
    example: Word


def learn_rewrites(
    words: Sequence[Word], classes: Mapping[str, str], skipped: str, least_gain: float, least: int
) -> list[Learned]:
    """Rules that each gain `least_gain` in weight, and mend at least `least` words.

    `classes` gives each symbol's class, as one letter. A context may also be the word's edge,
    beyond any symbols of the class `skipped`.
    """
    places = defaultdict(list)
    varied = {
        (symbol, word.category)
        for word in words
        for symbol, result in zip(word.symbols, word.results, strict=True)
        if symbol != result
    }
    for word in words:
        for at, symbol in enumerate(word.symbols):
            if (symbol, word.category) in varied or (symbol, "") in varied:
                places[symbol].append((word, at))
    return [
        rule
        for symbol in sorted(places)
        for rule in reversed(list(_rules(places[symbol], classes, skipped, least_gain, least)))
    ]


def _contexts(
    neighbours: Sequence[str], reach: int, classes: Mapping[str, str], skipped: str
) -> list[tuple[str, ...]]:
    """Each way to describe the symbols on one side, nearest first, from the most general."""
    seen = [*neighbours[:reach], EDGE][:reach]
    choices = [dict.fromkeys([classes.get(each, each), each]) for each in seen]
    if len(seen) == reach:
        choices[-1] = dict.fromkeys([classes.get(seen[-1], seen[-1])])
    found = [each for size in range(reach + 1) for each in itertools.product(*choices[:size])]
    if all(classes[each] == skipped for each in neighbours):
        found.append((f"{skipped}*", EDGE))
    return list(dict.fromkeys(found))


def _rules(
    places: Sequence[tuple[Word, int]],
    classes: Mapping[str, str],
    skipped: str,
    least_gain: float,
    least: int,
) -> Iterator[Learned]:
    """The rules of one symbol, in the order found."""
    numbers: dict[tuple[str, str, str], int] = {}
    matched, counts = [], []
    # A symbol that varies only in some categories has been sampled only in those.
    any_category = {""} & {word.category for word, _ in places}
    for word, at in places:
        lefts = _contexts(word.symbols[:at][::-1], LEFT, classes, skipped)
        rights = _contexts(word.symbols[at + 1 :], RIGHT, classes, skipped)
        afters, befores = ["".join(each[::-1]) for each in lefts], map("".join, rights)
        keys = itertools.product(afters, befores, dict.fromkeys([*any_category, word.category]))
        found = [numbers.setdefault(key, len(numbers)) for key in keys]
        matched += found
        counts.append(len(found))
    contexts, context = list(numbers), np.array(matched)
    place = np.repeat(np.arange(len(places)), counts)
    # Of rules that gain alike, the one that says least wins.
    length = np.array(
        [len(re.sub("[A-Z]", "", "".join(key))) + len("".join(key)) for key in contexts]
    )

    symbol = places[0][0].symbols[places[0][1]]
    wanted = np.array([word.results[at] for word, at in places], dtype=object)
    weights = np.array([word.weight for word, _ in places])
    given = np.full(len(places), symbol, dtype=object)
    while True:
        options = []
        for result in sorted({symbol, *wanted}):
            change = (wanted == result).astype(int) - (wanted == given)
            gains = np.bincount(context, (change * weights)[place]) - length / 1000
            gains[np.bincount(context, change[place]) < least] = 0
            options.append((float(gains.max()), int(gains.argmax()), result))
        gain, best, result = max(options)
        if gain < least_gain:
            return
        covered = place[context == best]
        mended = [at for at in covered if wanted[at] == result != given[at]]
        given[covered] = result
        example = places[max(mended, key=weights.__getitem__)][0]
        yield Learned(symbol, *contexts[best], result, example)
