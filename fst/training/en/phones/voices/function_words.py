"""Learns how a front end writes function words: their stress, and the pairs that it joins."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from fst.en.phones.sounds import SPACE
from fst.en.phones.voices.settings import CLOSED_CLASSES, FUNCTION, JOINED
from fst.tiers import NULL
from fst.training.en.phones.voices.pairing import Word, Written, halves

LEAST_USES = 25  # Of a function word, in a closed class.
LEAST_JOINS = 5
LEAST_EXCEPTIONS = 3  # Of a form that depends on what follows.


def function_word_rows(sentences: Sequence[Sequence[Written]]) -> Iterator[list[str]]:
    """Word, role, what follows, sounds and symbols. The commonest words come first."""
    words = [word for sentence in sentences for own, _ in sentence for word in own]
    uses = Counter(word.key for word in words if word.upos in CLOSED_CLASSES)
    pairs = _joined_pairs(sentences)
    seen: dict[tuple[str, str, tuple[str, ...]], Counter[tuple[str, str]]] = defaultdict(Counter)
    for sentence in sentences:
        for own, written in sentence:
            for word, role, symbols in _roles(own, written, pairs):
                if role != FUNCTION or (word.role == FUNCTION and uses[word.key] >= LEAST_USES):
                    seen[word.key, role, word.sounds][word.following, symbols] += 1
    for key, role, sounds in sorted(seen, key=lambda each: (-uses[each[0]], each)):
        if SPACE not in sounds:
            for following, symbols in _forms(seen[key, role, sounds]):
                yield [key, role, following, " ".join(sounds), symbols]


def _joined_pairs(sentences: Sequence[Sequence[Written]]) -> set[tuple[str, str]]:
    """The pairs that start with a function word, and are joined more often than not."""
    joined: Counter[tuple[str, str]] = Counter()
    apart: Counter[tuple[str, str]] = Counter()
    for sentence in sentences:
        groups = [own for own, _ in sentence]
        joined.update((own[0].key, own[1].key) for own in groups if own[1:] and _may_join(*own))
        apart.update((left[-1].key, right[0].key) for left, right in pairwise(groups))
    return {pair for pair, count in joined.items() if count >= max(LEAST_JOINS, apart[pair])}


def _may_join(first: Word, second: Word) -> bool:
    return first.role == FUNCTION and not (first.clitic or second.clitic)


def _roles(
    words: Sequence[Word], written: str, pairs: set[tuple[str, str]]
) -> Iterator[tuple[Word, str, str]]:
    if len(words) == 1:
        (word,) = words
        yield word, FUNCTION, halves(word.ipa, word.clitic, written)[0] if word.clitic else written
    elif (words[0].key, words[1].key) in pairs and _may_join(*words):
        first, second = words
        left, right = halves(first.ipa, second.ipa, written)
        yield first, JOINED + second.key, left
        yield second, first.key + JOINED, right


def _forms(seen: Counter[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    """The forms that depend on what follows, then the usual one."""
    totals: Counter[str] = Counter()
    best: dict[str, tuple[str, int]] = {}
    for (following, symbols), count in seen.most_common():
        totals[symbols] += count
        best.setdefault(following, (symbols, count))
    usual = totals.most_common(1)[0][0]
    for following, (symbols, count) in sorted(best.items()):
        if symbols != usual and count >= LEAST_EXCEPTIONS:
            yield following, symbols
    yield NULL, usual
