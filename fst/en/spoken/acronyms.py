"""Which runs of letters are spelled, and which are said as words.

Capitals are said as a word if the lexicon has it, or if there are four or more and English could
syllabify them: `NASA` and `UNESCO`, not `FBI` or `HTML`. Other letters are if they have a vowel.
"""

import re
from string import ascii_lowercase, ascii_uppercase

from pynini import Fst

from fst.cache import cached
from fst.en.tokens.tables import cased, cues
from fst.en.words.lexicon import profiles, treebank_words
from fst.strings import ANYTHING, chain, either, maybe, one_of, repeated, without
from fst.word_sets import read_sets

VOWELS = "AEIOUY"
SAYABLE = re.compile("(?=.*[aeiouy])[a-z]{3,}")
SHORTEST_READ = 4
# A long run is likelier a name than an acronym, and may have odd clusters: `SCHWARTZ`.
SHORTEST_NAME, LONGEST_CLUSTER = 6, 4


def acronyms() -> dict[str, list[str]]:
    return read_sets("en/spoken/acronyms.tsv", ("read", "common", "spelled", "either", "small"))


def _readable() -> Fst:
    clusters = read_sets("en/spoken/clusters.tsv", ("onset", "coda"))
    capital, vowel = one_of(ascii_uppercase), one_of(VOWELS)
    consonant = without(capital, vowel)
    onset, coda = (either(consonant, one_of(clusters[name])) for name in ("onset", "coda"))
    nucleus = repeated(vowel, 1, 2)
    further = repeated(chain(maybe(coda), onset, nucleus))
    syllables = chain(maybe(onset), nucleus, further, maybe(coda), maybe("S")).optimize()
    consonants = maybe(repeated(consonant, 1, LONGEST_CLUSTER))
    name = chain(maybe(onset), vowel, consonants, repeated(vowel + consonants)).optimize()
    return either(
        syllables @ repeated(capital, SHORTEST_READ), name @ repeated(capital, SHORTEST_NAME)
    ).optimize()


@cached
def spelled_runs() -> Fst:
    listed = acronyms()
    names = ("PROPN", "NOUN", "NOUN.plural", "X")  # The treebank's may be acronyms.
    others = (word for word, tags in treebank_words().items() if set(tags).isdisjoint(names))
    words = [word.upper() for word in (*profiles(), *others) if SAYABLE.fullmatch(word)]
    unreadable = without(repeated(one_of(ascii_uppercase), 2), _readable())
    capitals = without(unreadable, one_of([*words, *listed["read"], *listed["common"]]))
    consonants = "".join(sorted(set(ascii_lowercase) - set(VOWELS.lower())))
    no_vowel = one_of(consonants + consonants.upper()) + repeated(one_of(consonants), 1)
    drawn_out = chain(ANYTHING, one_of(3 * each for each in "fhmrsz"), ANYTHING)  # Hmmm.
    return either(
        capitals,
        without(no_vowel, one_of(cased(*cues()["vowelless"])), drawn_out),
        one_of([*listed["spelled"], *listed["either"], *listed["small"]]),
        one_of(set(ascii_lowercase) - set("ai")),
    ).optimize()
