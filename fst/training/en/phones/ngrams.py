"""Learns letter-to-sound: a Kneser-Ney model of letters with their sounds, pruned to size."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from itertools import product
from string import ascii_lowercase
from typing import NamedTuple

from fst.en.phones.letter_to_sound import WORD_START, Context
from fst.en.phones.sounds import MAIN, WORD_END
from fst.learned import COST_PER_NAT
from fst.tiers import NULL
from fst.training.en.phones.cmudict import Cells

ORDER = 6
# What an arc and a state must gain to be kept, in nats over all the words.
ARC_PRICE, STATE_PRICE = 0.25, 1.15
LEAST_COUNT = 5  # Of a step that leads to no longer n-gram.
UNSEEN = 20 * COST_PER_NAT  # The cost of a step that no word has taken.
UNSTRESSED_WORD = 10 * UNSEEN
EVEN_ODDS = 1 / 500  # Of a step, before anything is known.


class Step(NamedTuple):
    """A letter gets its sound, and the next is read. N-grams spell each step with a character."""

    stressed: bool
    letter: str
    cell: str
    following: str


class State(NamedTuple):
    back_off: int | None
    costs: dict[tuple[str, str], int]  # By sound and next letter.


def learn(entries: Mapping[str, Cells]) -> dict[Context, State]:
    numbers: dict[Step, str] = {}
    words = [
        "".join(numbers.setdefault(step, chr(len(numbers))) for step in _steps(word, cells))
        for word, cells in entries.items()
    ]
    steps = list(numbers)
    counts = [
        Counter(word[at : at + size] for word in words for at in range(len(word) - size + 1))
        for size in range(1, ORDER + 1)
    ]
    odds = _smoothed(counts, steps)
    kept: dict[object, list[str]] = defaultdict(list)
    for gram in _pruned(counts, odds):
        kept[_history(gram, steps)].append(gram)
    model = {_context(grams[0], steps): _state(grams, odds, steps) for grams in kept.values()}
    _complete(model, Counter({steps[ord(gram)]: count for gram, count in counts[0].items()}))
    return model


def _steps(word: str, cells: Cells) -> Iterator[Step]:
    stressed = False
    for letter, cell, following in zip(
        WORD_START + word, [NULL, *cells], word + WORD_END, strict=True
    ):
        yield Step(stressed, letter, cell, following)
        stressed |= MAIN in cell


def _history(gram: str, steps: list[Step]) -> object:
    return gram[:-1] or steps[ord(gram)][:2]


def _smoothed(counts: list[Counter[str]], steps: list[Step]) -> dict[str, float]:
    """Interpolated Kneser-Ney, with Chen and Goodman's three discounts."""
    odds = {"": EVEN_ODDS}
    for seen, longer in zip(counts, [*counts[1:], Counter()], strict=True):
        continued = Counter(gram[1:] for gram in longer)
        weights = {gram: continued.get(gram, count) for gram, count in seen.items()}
        discounts = _discounts(Counter(weights.values()))
        totals: dict[object, float] = defaultdict(float)
        spared: dict[object, float] = defaultdict(float)
        for gram, weight in weights.items():
            history = _history(gram, steps)
            totals[history] += weight
            spared[history] += discounts[min(weight, 3)]
        for gram, weight in weights.items():
            history = _history(gram, steps)
            own = weight - discounts[min(weight, 3)]
            odds[gram] = (own + spared[history] * odds[gram[1:]]) / totals[history]
    return odds


def _discounts(times: Counter[int]) -> list[float]:
    seen = [times[count] + 1 for count in range(5)]
    ratio = seen[1] / (seen[1] + 2 * seen[2])
    return [0, *(max(0.1, n - (n + 1) * ratio * seen[n + 1] / seen[n]) for n in (1, 2, 3))]


def _pruned(counts: list[Counter[str]], odds: Mapping[str, float]) -> list[str]:
    """The n-grams that say enough more than their shorter ends, and those that lead to them."""
    kept: set[str] = set()
    needed: set[str] = set()
    for seen in reversed(counts[1:]):
        gains: dict[str, float] = defaultdict(float)
        worthy = list(needed)
        for gram, count in seen.items():
            if (gain := count * math.log(odds[gram] / odds[gram[1:]]) - ARC_PRICE) > 0:
                gains[gram[:-1]] += gain
                worthy.append(gram)
        needed = {gram[:-1] for gram in needed} | {
            history for history, gain in gains.items() if gain > STATE_PRICE
        }
        kept.update(gram for gram in worthy if gram[:-1] in needed)
    return sorted(kept | needed | {gram for gram, n in counts[0].items() if n >= LEAST_COUNT})


def _context(gram: str, steps: list[Step]) -> Context:
    taken = [steps[ord(each)] for each in gram]
    letters = "".join(step.letter for step in taken)
    return Context(taken[0].stressed, letters, tuple(step.cell for step in taken[:-1]))


def _state(grams: list[str], odds: Mapping[str, float], steps: list[Step]) -> State:
    costs = {steps[ord(gram[-1])][2:]: _cost(odds[gram]) for gram in grams}
    if len(grams[0]) == 1:
        return State(None, costs)
    left = 1 - sum(odds[gram] for gram in grams)
    left_below = 1 - sum(odds[gram[1:]] for gram in grams)
    return State(_cost(left / left_below), costs)


def _cost(odds: float) -> int:
    return round(-COST_PER_NAT * math.log(odds))


def _complete(model: dict[Context, State], seen: Counter[Step]) -> None:
    """Lets any letter follow any other, with its commonest sounds, stressed and not."""
    totals: Counter[tuple[str, str]] = Counter()
    for step, count in seen.items():
        totals[step.letter, step.cell] += count
    usual = {(letter, MAIN in cell): cell for (letter, cell), _ in reversed(totals.most_common())}
    for letter, stressed in product(WORD_START + ascii_lowercase, (False, True)):
        costs = model.setdefault(Context(stressed, letter, ()), State(None, {})).costs
        for following in ascii_lowercase + WORD_END * (letter != WORD_START):
            for takes_stress in (False,) if stressed or letter not in "aeiouy" else (False, True):
                if not any(
                    after == following and (MAIN in cell) == takes_stress for cell, after in costs
                ):
                    lacks_stress = following == WORD_END and not (stressed or takes_stress)
                    cell = usual.get((letter, takes_stress), NULL)
                    costs[cell, following] = UNSTRESSED_WORD if lacks_stress else UNSEEN
