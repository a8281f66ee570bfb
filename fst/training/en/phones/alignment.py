"""Gives each letter of a word its share of the phones: none, one or two."""

from collections.abc import Sequence

import numpy as np

from fst.training.kernels import Array, compiled

ROUNDS = 6
LEAST_LIKELY = 2e-4  # A letter that seldom has a sound marks an abbreviation or a slip.
PAIR_HANDICAP = 0.05  # Keeps two phones from going to one letter while its neighbour is silent.
SOONER = 1 + 1e-6  # Settles ties, as in `ll`, for the first letter.

Shares = list[tuple[str, ...]]


def align(words: Sequence[str], phones: Sequence[Sequence[str]]) -> list[Shares | None]:
    """The likeliest shares of each word, by expectation-maximisation. None if none is likely."""
    names = sorted({phone.rstrip("012") for each in phones for phone in each})
    numbers = {name: number for number, name in enumerate(names, 1)}
    sounds = np.array([numbers[phone.rstrip("012")] for each in phones for phone in each])
    letters = np.unique(list("".join(words)), return_inverse=True)[1]
    first_letter = np.cumsum([0, *map(len, words)])
    first_sound = np.cumsum([0, *map(len, phones)])
    odds = np.ones((letters.max() + 1, len(names) + 1, len(names) + 1))
    for _ in range(ROUNDS):
        odds[:, :, 1:] *= PAIR_HANDICAP
        counts = _expected_counts(letters, first_letter, sounds, first_sound, odds)
        odds = counts / counts.sum(axis=(1, 2), keepdims=True)
    odds[odds < LEAST_LIKELY] = 0
    sizes = _best_sizes(letters, first_letter, sounds, first_sound, odds).tolist()
    return [
        _shares(each, sizes[begin : begin + len(word)])
        for word, each, begin in zip(words, phones, first_letter.tolist(), strict=False)
    ]


def _shares(phones: Sequence[str], sizes: list[int]) -> Shares | None:
    rest = iter(phones)
    return None if sizes[0] < 0 else [tuple(next(rest) for _ in range(size)) for size in sizes]


@compiled
def _cell(sounds: Array, at: int, size: int) -> tuple[int, int]:
    return sounds[at] if size > 0 else 0, sounds[at + 1] if size > 1 else 0


@compiled
def _expected_counts(
    letters: Array, first_letter: Array, sounds: Array, first_sound: Array, odds: Array
) -> Array:
    counts = np.zeros_like(odds)
    for word in range(len(first_letter) - 1):
        spelled = letters[first_letter[word] : first_letter[word + 1]]
        said = sounds[first_sound[word] : first_sound[word + 1]]
        before = np.zeros((len(spelled) + 1, len(said) + 1))
        after = np.zeros_like(before)
        before[0, 0] = after[-1, -1] = 1
        for place, letter in enumerate(spelled):
            for at in range(len(said) + 1):
                for size in range(min(2, len(said) - at) + 1):
                    one, two = _cell(said, at, size)
                    before[place + 1, at + size] += before[place, at] * odds[letter, one, two]
        if before[-1, -1] == 0:
            continue
        for place in range(len(spelled) - 1, -1, -1):
            for at in range(len(said) + 1):
                for size in range(min(2, len(said) - at) + 1):
                    one, two = _cell(said, at, size)
                    onward = odds[spelled[place], one, two] * after[place + 1, at + size]
                    after[place, at] += onward
                    counts[spelled[place], one, two] += before[place, at] * onward / before[-1, -1]
    return counts


@compiled
def _best_sizes(
    letters: Array, first_letter: Array, sounds: Array, first_sound: Array, odds: Array
) -> Array:
    sizes = np.full(len(letters), -1)
    for word in range(len(first_letter) - 1):
        spelled = letters[first_letter[word] : first_letter[word + 1]]
        said = sounds[first_sound[word] : first_sound[word + 1]]
        best = np.zeros((len(spelled) + 1, len(said) + 1))
        taken = np.zeros(best.shape, np.int64)
        best[0, 0] = 1
        for place, letter in enumerate(spelled):
            for at in range(len(said) + 1):
                for size in range(min(2, len(said) - at) + 1):
                    one, two = _cell(said, at, size)
                    score = best[place, at] * odds[letter, one, two] * SOONER**at
                    if score > best[place + 1, at + size]:
                        best[place + 1, at + size], taken[place + 1, at + size] = score, size
        at = len(said)
        if best[-1, at] > 0:
            for place in range(len(spelled), 0, -1):
                sizes[first_letter[word] + place - 1] = taken[place, at]
                at -= taken[place, at]
    return sizes
