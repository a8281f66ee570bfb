"""Learns the ordered rules that write each sound, from the content words of a peer's output."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from fst.en.phones.sounds import MAIN, SEAM, SPACE, coded, phone_of, sounds, stress_of
from fst.en.phones.voices.rewriting import PLACES, Classes, class_members, surroundings
from fst.tiers import NULL
from fst.training.en.phones.alignment import align
from fst.training.en.phones.voices.pairing import Written
from fst.training.kernels import Array

# A rule must mend this many more words than it spoils, so that it is a habit and no single word.
LEAST_WORDS = 6
LEAST_GAIN = 11  # The same, with each word weighed by the root of its count.
MOST_TESTS = 4
_SYMBOL = re.compile("[ˈˌ]?[^ˈˌ][ː\u0300-\u036f]*")


class Case(NamedTuple):
    """A sound in a word."""

    classes: tuple[Classes, ...]
    symbols: str
    weight: float
    word: str


def sound_rule_rows(sentences: Sequence[Sequence[Written]]) -> Iterator[list[str]]:
    """Sound, a class for each place, symbols, and a word that shows the rule."""
    cases = _cases(sentences)
    for sound in sounds():
        if len(cases[sound]) >= LEAST_WORDS:
            yield from ([sound, *rule] for rule in reversed(list(_rules(cases[sound]))))
        else:
            yield [sound, *[NULL] * len(PLACES), _by_analogy(sound, cases)]


def _cases(sentences: Sequence[Sequence[Written]]) -> dict[str, list[Case]]:
    counts = Counter(
        (word.key, word.sounds, word.following, written)
        for sentence in sentences
        for (word, *others), written in sentence
        if not (word.is_closed_class or others or word.clitic or SPACE in word.sounds)
    )
    spelled = [coded(sound for sound in said if sound != SEAM) for _, said, _, _ in counts]
    shares = align(spelled, [_SYMBOL.findall(written) for *_, written in counts])
    cases = defaultdict(list)
    for ((key, said, following, _), count), share in zip(counts.items(), shares, strict=True):
        places = [
            each
            for each in zip(said, surroundings(said, following), strict=True)
            if each[0] != SEAM
        ]
        found = list(zip(places, map("".join, share or []), strict=False))
        if all(_is_same_reading(sound, symbols) for (sound, _), symbols in found):
            for (sound, classes), symbols in found:
                cases[sound].append(Case(classes, symbols, math.sqrt(count), key))
    return cases


def _is_same_reading(sound: str, symbols: str) -> bool:
    """If the main stress moves or a reduced vowel is long, the peer read the word another way."""
    if sound == "AH0" and "ɪ" in symbols:
        return False  # A schwa that no vowel letter spells, such as a user's, stays one.
    is_reduced = sound.startswith(("AH0", "IH0"))
    is_long = len(symbols.lstrip("ˌ")) > 1
    return (stress_of(sound) == MAIN) == ("ˈ" in symbols) and not (is_reduced and is_long)


def _by_analogy(sound: str, cases: dict[str, list[Case]]) -> str:
    """For a rare vowel: the symbols of its phone, with its own stress."""
    alike = [each for each in sounds() if phone_of(each) == phone_of(sound)]
    usual = Counter(case.symbols for each in alike for case in cases[each]).most_common(1)[0][0]
    return {"1": "ˈ", "2": "ˌ"}.get(stress_of(sound), "") + usual.lstrip("ˈˌ")


def _rules(cases: Sequence[Case]) -> Iterator[list[str]]:
    """From the most general on: each rule goes before those found so far."""
    tests = [
        (0, NULL),
        *((at, name) for at, place in enumerate(PLACES) for name in class_members()[place]),
    ]
    passes = np.array([[name in case.classes[at] for at, name in tests] for case in cases])
    results, wanted = np.unique([case.symbols for case in cases], return_inverse=True)
    weights = np.array([case.weight for case in cases])
    keys = np.array([case.word for case in cases])
    usual = _usual_result(cases)
    yield [
        *[NULL] * len(PLACES),
        usual or NULL,
        keys[np.argmax((results[wanted] == usual) * weights)],
    ]
    given = np.full(len(cases), np.searchsorted(results, usual))
    common = np.flatnonzero(np.bincount(wanted) >= LEAST_WORDS)
    while True:
        changes = {each: (wanted == each).astype(int) - (wanted == given) for each in common}
        options = [
            (*_best_tests(tests, passes, change * weights), each)
            for each, change in changes.items()
        ]
        for gain, chosen, result in sorted(options, reverse=True):
            covered = passes[:, chosen].all(axis=1)
            mended, spoiled = (covered & (changes[result] == sign) for sign in (1, -1))
            words = len(set(keys[mended])) - len(set(keys[spoiled]))
            if gain >= LEAST_GAIN and words >= LEAST_WORDS:
                break
        else:
            return
        given[covered] = result
        named = dict(tests[at] for at in sorted(chosen))
        example = keys[np.argmax(mended * weights)]
        yield [
            *(named.get(at, NULL) for at in range(len(PLACES))),
            results[result] or NULL,
            example,
        ]


def _usual_result(cases: Sequence[Case]) -> str:
    """The symbols that win before most kinds of sound, and so are safest before any other."""
    seen: dict[Classes, Counter[str]] = defaultdict(Counter)
    for case in cases:
        seen[case.classes[PLACES.index("right")]][case.symbols] += 1
    votes: Counter[str] = Counter()
    for counts in seen.values():
        symbols, count = counts.most_common(1)[0]
        votes[symbols] += count.bit_length()
    return votes.most_common(1)[0][0]


def _best_tests(
    tests: Sequence[tuple[int, str]], passes: Array, gains: Array
) -> tuple[float, list[int]]:
    """The best pair of tests, then any that add to it. Test 0 always passes."""
    rows = gains != 0
    passing, gains = passes[rows].astype(float), gains[rows]
    places = np.array([-1, *(place for place, _ in tests[1:])])
    clash = (places[:, None] == places) & (places >= 0)
    paired = np.where(clash, -np.inf, (passing.T * gains) @ passing).round(3)
    chosen = [int(at) for at in np.unravel_index(paired.argmax(), paired.shape)]
    for _ in range(MOST_TESTS - 2):
        within = gains * passing[:, chosen].prod(axis=1)
        chosen.append(
            int(np.where(clash[chosen].any(axis=0), -np.inf, within @ passing).round(3).argmax())
        )
    return float(gains @ passing[:, chosen].prod(axis=1)), chosen
