"""The tagger's labels, such as `NOUN.fs`, `VERB.fin.3p` or `PRON.subj.3ms:il`.

A label has a UPOS, a use, agreement features, and for the commonest words the word itself, so
that sequences of labels tell `de` from `dans`. The field `tag` is the label without the word.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from fst.cache import once
from fst.fr.words import categories

FINITE, INFINITIVE, PAST_PARTICIPLE, PRESENT_PARTICIPLE = "fin", "inf", "pp", "ger"

# The chunker's category for each UPOS and use. The first pair of each UPOS is its plainest.
CATEGORIES = {
    ("NOUN", ""): categories.NOUN,
    ("PROPN", ""): categories.NOUN,
    ("X", ""): categories.NOUN,
    ("SYM", ""): categories.NOUN,
    ("NUM", ""): categories.NUMERAL,
    ("ADJ", ""): categories.ADJECTIVE,
    ("ADJ", "det"): categories.DETERMINER,
    ("DET", ""): categories.DETERMINER,
    ("DET", "part"): categories.PREPOSITION,
    ("VERB", FINITE): categories.VERB,
    ("VERB", INFINITIVE): categories.INFINITIVE,
    ("VERB", PAST_PARTICIPLE): categories.PARTICIPLE,
    ("VERB", PRESENT_PARTICIPLE): categories.PARTICIPLE,
    ("AUX", FINITE): categories.AUXILIARY,
    ("AUX", INFINITIVE): categories.INFINITIVE,
    ("AUX", PAST_PARTICIPLE): categories.PARTICIPLE,
    ("AUX", PRESENT_PARTICIPLE): categories.PARTICIPLE,
    ("PRON", ""): categories.PRONOUN,
    ("PRON", "subj"): categories.SUBJECT_PRONOUN,
    ("PRON", "obj"): categories.OBJECT_PRONOUN,
    ("PRON", "stress"): categories.STRESSED_PRONOUN,
    ("PRON", "rel"): categories.RELATIVE,
    ("PRON", "noun"): categories.NOUN,
    ("ADV", ""): categories.ADVERB,
    ("ADV", "neg"): categories.NEGATION,
    ("ADV", "sub"): categories.SUBORDINATOR,
    ("ADV", "prep"): categories.PREPOSITION,
    ("PART", ""): categories.ADVERB,
    ("INTJ", ""): categories.INTERJECTION,
    ("ADP", ""): categories.PREPOSITION,
    ("ADP", "rel"): categories.RELATIVE,
    ("CCONJ", ""): categories.COORDINATOR,
    ("SCONJ", ""): categories.SUBORDINATOR,
    ("PUNCT", "weak"): categories.WEAK_PUNCTUATION,
    ("PUNCT", "strong"): categories.STRONG_PUNCTUATION,
    ("PUNCT", "open"): categories.OPENING_BRACKET,
    ("PUNCT", "close"): categories.CLOSING_BRACKET,
    ("PUNCT", "quote"): categories.OPENING_QUOTE,
    ("PUNCT", "unquote"): categories.CLOSING_QUOTE,
}

_LABEL = re.compile(
    r"([A-Z]+)(?:\.([a-z]{2,}(?<![mf][sp])))?(?:\.([123]?)([mf]?)([sp]?))?(?::(\S+))?"
)


class Tag(NamedTuple):
    """A feature that the written form leaves open is empty."""

    upos: str
    use: str = ""
    person: str = ""
    gender: str = ""
    number: str = ""
    word: str = ""

    def __str__(self) -> str:
        return _join(":", _join(".", self.upos, self.use, self.agreement), self.word)

    @property
    def agreement(self) -> str:
        return self.person + self.gender + self.number

    @property
    def part(self) -> str:
        """The part of speech: `VERB.fin`."""
        return _join(".", self.upos, self.use)

    @property
    def lexical(self) -> str:
        """The part of speech and the word: `AUX.fin:avoir`."""
        return _join(":", self.part, self.word)

    @property
    def inflected(self) -> str:
        """All but the word: `AUX.fin.3s`."""
        return _join(".", self.part, self.agreement)

    @property
    def category(self) -> str:
        if self.part == "AUX.fin" and self.word == "faire":
            return categories.VERB
        return CATEGORIES[self.upos, self.use]


def _join(separator: str, *parts: str) -> str:
    return separator.join(filter(None, parts))


@once
def parse_tag(label: str) -> Tag:
    found = _LABEL.fullmatch(label)
    if not found or (found[1], found[2] or "") not in CATEGORIES:
        raise ValueError(f"{label!r} is not a tag")
    return Tag(*found.groups(""))


def plainest_tag(upos: str) -> Tag:
    return Tag(*next(pair for pair in CATEGORIES if pair[0] == upos))


@once
def tag_test(names: str) -> Callable[[Tag], bool]:
    """Whether a tag fits one of `names`: `AUX`, `AUX:être`, `AUX.fin:être`, `AUX.fin.3s`…."""
    wanted = set(names.split())
    known: dict[Tag, bool] = {}

    def fits(tag: Tag) -> bool:
        if tag not in known:
            views = (tag.upos, f"{tag.upos}:{tag.word}", tag.part, tag.lexical, tag.inflected)
            known[tag] = not wanted.isdisjoint(views)
        return known[tag]

    return fits
