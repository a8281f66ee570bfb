"""What the tables under lexicon/en say of each word."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from fst.cache import cached
from fst.en.tags.tags import TAGS
from fst.en.words.inflection import reading, regular_forms
from fst.tables import Row, read_table
from fst.word_sets import set_of_words

COMPLEMENTS = ("none", "object", "preposition", "two-objects", "clause", "bare", "copula")
CATEGORIES = ("noun", "verb", "adjective", "adverb", "name")
TAGS_OF_READING = {
    "noun": ("NOUN",),
    "noun-s": ("NOUN.plural",),
    "verb": ("VERB.base", "VERB.present"),
    "verb-s": ("VERB.s",),
    "verb-ed": ("VERB.past", "VERB.participle", "ADJ"),
    "verb-ing": ("VERB.gerund", "ADJ", "NOUN"),
    "adjective": ("ADJ",),
    "adverb": ("ADV",),
    "name": ("PROPN",),
}
# A reading's rank, by the least share that it has of its word's counts.
RANKS = {"main": 0.65, "common": 0.15, "rare": 0.0}


def _open_class_forms() -> Iterator[tuple[Row, str]]:
    columns, optional = ["lemma", "category", "count"], ["complements", "forms"]
    for row in read_table("en/words/open-classes.tsv", columns, optional):
        lemma, category = row["lemma"], row.one_of("category", CATEGORIES)
        inflected = row["forms"].split() or regular_forms(lemma, category)
        yield from ((row, form) for form in [lemma, *inflected] if form != "-")


@cached
def profiles() -> dict[str, str]:
    """Each open-class form's readings and their ranks: `marks` is `noun-s:common verb-s:main`."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for row, form in _open_class_forms():
        counts[form][reading(row["lemma"], row["category"], form)] += row.integer("count") + 1
    return {form: _profile(readings) for form, readings in counts.items()}


def spellings() -> set[str]:
    """Every form that the word lists have."""
    return {*profiles(), *treebank_words()}


def _profile(counts: Counter[str]) -> str:
    def rank(name: str) -> str:
        return next(rank for rank, least in RANKS.items() if counts[name] >= least * counts.total())

    return " ".join(f"{name}:{rank(name)}" for name in sorted(counts))


def treebank_words() -> dict[str, dict[str, int]]:
    """How often the treebank gives each tag to each of its recurrent words, commonest first."""
    words = {}
    for row in read_table("en/words/treebank-words.tsv", ["word", "tags"]):
        pairs = [cell.partition("=") for cell in row["tags"].split()]
        if not all(tag in TAGS and count.isdecimal() for tag, _, count in pairs):
            raise row.error("each cell must read TAG=COUNT, with a tag of fst/en/tags/tags.py")
        words[row["word"]] = {tag: int(count) for tag, _, count in pairs}
    return words


@cached
def complement_classes() -> dict[str, str]:
    """The complement class of each verb form. A form of two verbs follows the commoner."""
    corrected = set_of_words("en/chunks/complements.tsv", COMPLEMENTS)
    verbs = [(row, form) for row, form in _open_class_forms() if row["category"] == "verb"]
    verbs.sort(key=lambda pair: pair[0].integer("count"))
    return corrected | {
        form: corrected.get(row["lemma"]) or row.one_of("complements", COMPLEMENTS)
        for row, form in verbs
    }
