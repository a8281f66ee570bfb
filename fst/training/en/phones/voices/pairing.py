"""Pairs the words of a sentence with what another front end wrote for them."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from fst.cache import once
from fst.en.phones.sounds import codes
from troncon.engines import Analysis

NAMES = ("key", "said", "ipa.standard", "upos", "phones.following", "voice.role")
_PUNCTUATION = re.compile(r"[,;:.!?…—()“”\"]")
_VOWELS = re.compile("[aeiouæɑɒɐɔəɚɛɜɝɪʊʌᵻᵊAIOWY]+")
_ALIKE = str.maketrans({"ɾ": "t", "T": "t", "ʔ": "t", "ʧ": "tʃ", "ʤ": "dʒ"} | dict.fromkeys("ˈˌːɹ"))


class Word(NamedTuple):
    """A token, and the IPA of any that touch its end, as `'s` does."""

    key: str
    sounds: tuple[str, ...]
    ipa: str
    upos: str
    following: str
    role: str
    clitic: str = ""


Written = tuple[tuple[Word, ...], str]  # One word or two, and the peer's one word for them.


def words_of(sentence: Analysis) -> list[Word]:
    """The words of a sentence that was analysed for `NAMES`."""
    names = {code: name for name, code in codes().items()}
    words: list[Word] = []
    reached = -1
    for (start, end), *cells in zip(sentence.spans, *sentence.columns, strict=True):
        key, said, ipa, *rest = (cell or "" for cell in cells)
        if said and start == reached:
            words[-1] = words[-1]._replace(clitic=words[-1].clitic + ipa)
        elif said:
            words.append(Word._make([key, tuple(map(names.__getitem__, said)), ipa, *rest, ""]))
        reached = end if said else -1
    return words


def paired_with(words: Sequence[Word], line: str) -> list[Written]:
    """Nothing, if the peer's words are not these, each alone or joined to the next."""
    found: list[Written] = []
    at = 0
    for written in _PUNCTUATION.sub(" ", line).split():
        if at == len(words):
            return []
        alone, *others = (word.ipa + word.clitic for word in words[at : at + 2])
        joined = "".join([alone, *others])
        size = 2 if _likeness(joined, written) > _likeness(alone, written) else 1
        found.append((tuple(words[at : at + size]), written))
        at += size
    return found if at == len(words) else []


def halves(first: str, second: str, written: str) -> tuple[str, str]:
    """Cuts the symbols of two joined words where each half is most like its IPA."""

    def cuts() -> Iterator[tuple[float, int]]:
        for cut in range(1, len(written)):
            if written[cut] != "ː" and written[cut - 1] not in "ˈˌ":
                left, right = written[:cut], written[cut:]
                yield _likeness(first, left) + _likeness(second, right), cut

    cut = max(cuts(), default=(0, 1))[1]
    return written[:cut], written[cut:]


@once
def _likeness(ours: str, theirs: str) -> float:
    return SequenceMatcher(None, _outline(ours), _outline(theirs)).ratio()


def _outline(symbols: str) -> str:
    return _VOWELS.sub("V", symbols.translate(_ALIKE))
