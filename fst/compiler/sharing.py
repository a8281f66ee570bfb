"""Finds the sets of arcs that many states have in common, so that each is stored once.

This is Re-Pair (Larsson and Moffat, 1999) on sets. In each round, pairs of items that often stand
together become one item. Then the pairs that do not pay for a state are taken apart again.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[np.int64]

ROUNDS = 30
CHOOSY_ROUNDS = 23  # Over these, the likeness that a pair needs falls from 1 to 0.
LEAST_SAVING = 3  # arcs


class Members(NamedTuple):
    """The set `owners[i]` holds `items[i]`."""

    owners: Numbers
    items: Numbers

    def where(self, chosen: NDArray[np.bool_]) -> "Members":
        return Members(self.owners[chosen], self.items[chosen])


def share(members: Members, sets: int, items: int) -> Members:
    """The same sets in fewer members. The new set `sets + n` is held as the item `items + n`.

    A new set has two members or more, and holds only earlier new sets.
    """
    random = np.random.default_rng(0)
    settled, rounds, count = [], [], items
    for done in range(ROUNDS):
        can_pair = np.bincount(members.items)[members.items] > 1
        can_pair &= np.bincount(members.owners[can_pair], minlength=sets)[members.owners] > 1
        settled.append(members.where(~can_pair))
        members = members.where(can_pair)
        if not can_pair.any():
            break
        members = _like_items_together(members, sets, random)
        members, pairs = _paired(members, count, 1 - done / CHOOSY_ROUNDS, random)
        rounds.append(pairs)
        count += len(pairs)
    return _keeping_what_pays(_joined([*settled, members]), rounds, sets, items)


def _joined(parts: list[Members]) -> Members:
    return Members(*map(np.concatenate, zip(*parts, strict=True)))


def _like_items_together(members: Members, sets: int, random: np.random.Generator) -> Members:
    """Sorts each set by MinHash, which makes neighbours of items that have much the same owners."""
    count = int(members.items.max()) + 1
    live = np.flatnonzero(np.bincount(members.items))
    hashes = np.full((3, count), sets)
    for least in hashes:
        np.minimum.at(least, members.items, random.permutation(sets)[members.owners])
    ranks = np.zeros(count, np.int64)
    ranks[live[np.lexsort(hashes[:, live])]] = np.arange(len(live))
    order = np.argsort(members.owners * count + ranks[members.items])
    return Members(members.owners[order], members.items[order])


def _paired(
    members: Members, count: int, least_likeness: float, random: np.random.Generator
) -> tuple[Members, Numbers]:
    """Replaces the best pairs of neighbours by new items from `count` on, and lists those pairs."""
    owners, items = members
    codes, pair_at = np.unique(items[:-1] * count + items[1:], return_inverse=True)
    pairs = np.stack(np.divmod(codes, count), axis=1)
    in_one_set = owners[:-1] == owners[1:]
    together = np.bincount(pair_at[in_one_set], minlength=len(pairs))
    likeness = together / np.bincount(items)[pairs].max(axis=1)
    is_good = (together > 1) & (likeness >= least_likeness)
    scores = np.where(is_good, likeness + random.random(len(pairs)) / 1000, 0)
    score_at = np.pad(scores[pair_at] * in_one_set, 1)
    places = np.flatnonzero(score_at[1:-1] > np.maximum(score_at[:-2], score_at[2:]))
    chosen, numbers = np.unique(pair_at[places], return_inverse=True)
    items = items.copy()
    items[places] = count + numbers
    return Members(np.delete(owners, places + 1), np.delete(items, places + 1)), pairs[chosen]


def _keeping_what_pays(members: Members, rounds: list[Numbers], sets: int, items: int) -> Members:
    halves = np.concatenate([np.zeros((0, 2), np.int64), *rounds])
    uses = np.bincount(np.append(members.items, halves), minlength=items + len(halves))
    sizes = np.ones(len(uses), np.int64)  # How many members an item takes where it is held.
    first = items
    for pairs in rounds:
        new = slice(first, first + len(pairs))
        size = sizes[pairs].sum(axis=1)
        sizes[new] = np.where((size - 1) * (uses[new] - 1) >= LEAST_SAVING, 1, size)
        first = new.stop

    kept = np.flatnonzero(sizes[items:] == 1)
    added = Members(np.repeat(sets + np.arange(len(kept)), 2), halves[kept].ravel())
    members, whole = _joined([members, added]), []
    while (is_split := sizes[members.items] > 1).any():
        whole.append(members.where(~is_split))
        owners, split = members.where(is_split)
        members = Members(np.repeat(owners, 2), halves[split - items].ravel())
    owners, held = _joined([*whole, members])
    return Members(owners, (np.cumsum(sizes == 1) - 1)[held])
