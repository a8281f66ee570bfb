"""Pairs the words of a sentence with what another front end wrote for them."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from fst.cache import once
from fst.en.phones.sounds import codes
from fst.en.tags.tags import upos_of
from troncon.engines import Analysis

NAMES = ("key", "said", "ipa.standard", "tag", "phones.following", "voice.role")
CLOSED_CLASSES = ("ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ")
_PUNCTUATION = re.compile(r"[,;:.!?…—()“”\"]")
_VOWELS = re.compile("[aeiouæɑɒɐɔəɚɛɜɝɪʊʌᵻᵊAIOWY]+")
_ALIKE = str.maketrans({"ɾ": "t", "T": "t", "ʔ": "t", "ʧ": "tʃ", "ʤ": "dʒ"} | dict.fromkeys("ˈˌːɹ"))


class Word(NamedTuple):
    """A token, and the IPA of any that touch its end, as `'s` does."""

    key: str
    sounds: tuple[str, ...]
    ipa: str
    tag: str
    following: str
    role: str
    clitic: str = ""

    @property
    def is_closed_class(self) -> bool:
        return upos_of(self.tag) in CLOSED_CLASSES or self.tag == "ADV.wh"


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
    ours = [word.ipa + word.clitic for word in words]
    theirs = _PUNCTUATION.sub(" ", line).split()
    found: list[Written] = []
    at = 0
    for written, following in zip(theirs, [*theirs[1:], ""], strict=False):
        if at == len(words):
            return []
        alone, joined = (
            likeness("".join(ours[at:end]), written) + likeness("".join(ours[end:][:1]), following)
            for end in (at + 1, at + 2)
        )
        size = 2 if joined > alone and len(ours) - at > len(theirs) - len(found) else 1
        found.append((tuple(words[at : at + size]), written))
        at += size
    return found if at == len(words) else []


def halves(first: str, second: str, written: str) -> tuple[str, str]:
    """Cuts the symbols of two joined words where each half is most like its IPA."""

    def cuts() -> Iterator[tuple[float, int]]:
        for cut in range(1, len(written)):
            if written[cut] != "ː" and written[cut - 1] not in "ˈˌ":
                left, right = written[:cut], written[cut:]
                yield likeness(first, left) + likeness(second, right), cut

    cut = max(cuts(), default=(0, 1))[1]
    return written[:cut], written[cut:]


@once
def likeness(ours: str, theirs: str) -> float:
    """From 0 to 1, whatever the vowels and the stress."""
    return SequenceMatcher(None, _outline(ours), _outline(theirs)).ratio()


def _outline(symbols: str) -> str:
    return _VOWELS.sub("V", symbols.translate(_ALIKE))
