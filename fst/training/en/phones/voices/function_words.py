"""Learns how a front end writes function words: their stress, and the pairs that it joins."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from fst.en.phones.sounds import SPACE
from fst.en.phones.voices.settings import FUNCTION, JOINED, OPENER, WEAK_ROLES
from fst.tiers import NULL
from fst.training.en.phones.voices.pairing import Word, Written, halves, likeness

LEAST_USES = 15  # Of a function word: in a closed class, or written with no main stress.
LEAST_JOINS = 5
LEAST_SEEN = 3  # Of any form.
LEAST_ALIKE = 0.6  # Below this, the peer read another word.


def function_word_rows(sentences: Sequence[Sequence[Written]]) -> Iterator[list[str]]:
    """Word, role, what follows, sounds and symbols. The commonest words come first."""
    uses = Counter(
        word.key
        for sentence in sentences
        for own, written in sentence
        for word in own
        if word.is_closed_class or (word.role in WEAK_ROLES and "ˈ" not in written)
    )
    pairs = _joined_pairs(sentences)
    seen: dict[tuple[str, str, tuple[str, ...]], Counter[tuple[str, str]]] = defaultdict(Counter)
    for sentence in sentences:
        for own, written in sentence:
            for word, role, symbols in _roles(own, written, pairs):
                is_listed = word.role in WEAK_ROLES and uses[word.key] >= LEAST_USES
                if (is_listed or JOINED in role) and likeness(word.ipa, symbols) >= LEAST_ALIKE:
                    seen[word.key, role, word.sounds][word.following, symbols] += 1
    for key, role, sounds in sorted(seen, key=lambda each: (-uses[each[0]], each)):
        forms, inside = seen[key, role, sounds], seen.get((key, FUNCTION, sounds))
        if role == OPENER and inside and inside.total() >= LEAST_SEEN and _agree(forms, inside):
            continue
        if SPACE not in sounds and forms.total() >= LEAST_SEEN:
            for following, symbols in _forms(forms):
                yield [key, role, following, " ".join(sounds), symbols]


def _agree(own: Counter[tuple[str, str]], other: Counter[tuple[str, str]]) -> bool:
    """Whether the forms of `other` are mostly right for the uses of `own`."""
    forms = dict(_forms(other))
    right = sum(
        n for (ahead, symbols), n in own.items() if symbols == forms.get(ahead, forms[NULL])
    )
    return 2 * right > own.total()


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
    return first.role in WEAK_ROLES and not (first.clitic or second.clitic)


def _roles(
    words: Sequence[Word], written: str, pairs: set[tuple[str, str]]
) -> Iterator[tuple[Word, str, str]]:
    if len(words) == 1:
        (word,) = words
        yield word, OPENER if word.role == OPENER else FUNCTION, _without_clitic(word, written)
    elif (words[0].key, words[1].key) in pairs and _may_join(*words):
        first, second = words
        left, right = halves(first.ipa, second.ipa, written)
        yield first, JOINED + second.key, left
        yield second, first.key + JOINED, right


def _without_clitic(word: Word, written: str) -> str:
    if word.clitic == "ɹ":  # A British voice may not sound it: `you're` is `jɔː`.
        return written.removesuffix(word.clitic)
    return halves(word.ipa, word.clitic, written)[0] if word.clitic else written


def _forms(seen: Counter[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    """The forms that depend on what follows, then the usual one."""
    totals: Counter[str] = Counter()
    best: dict[str, tuple[str, int]] = {}
    for (following, symbols), count in seen.most_common():
        totals[symbols] += count
        best.setdefault(following, (symbols, count))
    usual = totals.most_common(1)[0][0]
    for following, (symbols, count) in sorted(best.items()):
        if symbols != usual and count >= LEAST_SEEN:
            yield following, symbols
    yield NULL, usual
