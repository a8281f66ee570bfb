"""Guesses an unknown word's tags from its ending, by analogy with the rare words of the lexicon."""

from collections import Counter, defaultdict

from fst.fr.tags.entries import SUFFIX, Entry, merged, rarities
from fst.fr.tags.open_words import open_entries
from fst.fr.tags.tags import FINITE, Tag
from fst.tables import read_table
from fst.tiers import NULL

SUFFIXES = "fr/tags/suffixes.tsv"

LONGEST_SUFFIX = 5
SHORTEST_STEM = 2
# Words up to this frequency, per million, resemble those that the lexicon lacks.
MODEL_FREQUENCY = 3
# A suffix needs this many words, by its length.
FEWEST_WORDS = (0, 10, 20, 25, 40, 80)
# A part of speech needs this share of them, and its features must hold for `USUAL` of its words.
SMALLEST_SHARE = 0.04
USUAL = 0.9
# Whatever its ending, an unknown word may be one of these, with this share.
ALWAYS = {
    Tag("NOUN"): 0.03,
    Tag("ADJ"): 0.02,
    Tag("X"): 0.01,
    Tag("VERB", FINITE, "3", "", "s"): 0.005,
}


def read_guesses() -> dict[str, str]:
    """The entry for each suffix, and under null for a word with none."""
    guesses = {row["suffix"]: row["entry"] for row in read_table(SUFFIXES, ["suffix", "entry"])}
    return {NULL: str(Entry(SUFFIX, rarities(ALWAYS)))} | guesses


def learn_guesses() -> dict[str, Entry]:
    counts: defaultdict[str, Counter[Tag]] = defaultdict(Counter)
    for form, entry, frequency in open_entries():
        if 0 < frequency <= MODEL_FREQUENCY and form.isalpha():
            tags = [tag._replace(word="") for tag in entry.likely]
            for length in range(1, min(LONGEST_SUFFIX, len(form) - SHORTEST_STEM) + 1):
                counts[form[-length:]].update(tags)
    return {
        suffix: _guess(tags)
        for suffix, tags in counts.items()
        if tags.total() >= FEWEST_WORDS[len(suffix)]
    }


def _guess(counts: Counter[Tag]) -> Entry:
    parts: defaultdict[str, Counter[Tag]] = defaultdict(Counter)
    for tag, count in sorted(counts.items()):
        parts[tag.part][tag] = count
    shares = {}
    for tags in parts.values():
        if tags.total() >= SMALLEST_SHARE * counts.total():
            usual = [tag for tag in tags if tags[tag] >= (1 - USUAL) * tags.total()]
            shares[merged(usual)] = tags.total() / counts.total()
    found = {tag.part for tag in shares}
    shares |= {tag: share for tag, share in ALWAYS.items() if tag.part not in found}
    return Entry(SUFFIX, rarities(shares))
