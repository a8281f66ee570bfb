"""Word error rates on the 10,000 CMUdict words that `--hold-out` keeps out of the archive."""

import argparse
import re
from collections import Counter, defaultdict
from pathlib import Path

from fst.en.phones.dictionary import IMPORTED, WITH, dictionary
from fst.en.phones.readings import STRONG
from fst.en.phones.sounds import WORD_END
from fst.tables import read_table
from fst.tiers import NULL
from fst.training.en.phones import cmudict
from troncon.engines import open_engine


def pronounced(words):
    """Each word's phones, and whether letter-to-sound guessed them."""
    engine = open_engine("en")
    for word in words:
        given = {"pronounceable": [word], "phones.reading": [STRONG], "joint": [NULL]}
        names = ["arpabet.standard", "phones.derived"]
        (phones,), (derived,) = engine.columns(word, [(0, len(word))], names, given)
        yield phones or "", WORD_END in derived


def by_commonest_sounds(words):
    cells = defaultdict(Counter)
    for row in read_table(IMPORTED, ["word", "phones"]):
        for letter, cell in zip(row["word"], row["phones"].split(), strict=True):
            cells[letter][cell] += 1
    for word in words:
        said = (cells[letter].most_common(1)[0][0] for letter in word)
        yield " ".join(cell.replace(WITH, " ") for cell in said if cell != NULL)


def report(name, guesses, references):
    """A guess is right if it is any of the word's pronunciations."""
    rates = []
    for ignored in ("[012]", "$"):
        wrong = sum(
            re.sub(ignored, "", guess)
            not in (re.sub(ignored, "", " ".join(phones)) for phones in references[word])
            for word, guess in guesses.items()
        )
        rates.append(100 * wrong / len(guesses))
    print(f"{name}: {len(guesses)} words, {rates[0]:.1f} % wrong, {rates[1]:.1f} % with stress")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    references = cmudict.read_cmudict(parser.parse_args().data)
    words = cmudict.held_out(references)
    if {row["word"] for row in read_table(IMPORTED, ["word", "phones"])} & set(words):
        parser.error("the dictionary has held-out words: train english-phones with --hold-out")
    listed = dictionary()
    said = dict(zip(words, pronounced(words), strict=True))
    # A word that corrections.tsv lists is not held out, so it counts as wrong.
    guesses = {word: "" if word in listed else said[word][0] for word in words}
    report("all", guesses, references)
    for name, belongs in (
        ("with no apostrophe", str.isalpha),
        ("built from listed words", lambda word: not said[word][1]),
        ("guessed", lambda word: said[word][1]),
    ):
        report(name, {word: guesses[word] for word in filter(belongs, words)}, references)
    baseline = dict(zip(words, by_commonest_sounds(words), strict=True))
    report("each letter's commonest sound", baseline, references)


if __name__ == "__main__":
    main()
