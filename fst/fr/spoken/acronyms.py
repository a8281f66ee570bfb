"""Which runs of capitals are spelled and which are read as words (FipsVox, section 3).

A run is read if French could syllabify it: `OTAN`, `UNESCO`, `SMIC`, and not `SNCF` or `RATP`.
Short ones are harder to read: of three letters only those like `PAC` and `ONU` are, and none of
two. Words of the lexicon, and the acronyms of `acronyms.tsv`, are exceptions.
"""

import re
from string import ascii_uppercase

from pynini import Fst

from fst.cache import cached
from fst.fr.words.open_classes import frequencies, open_readings
from fst.strings import chain, either, maybe, one_of, repeated, without
from fst.word_sets import read_sets

VOWELS = "AEIOUY"
CONSONANTS = "".join(letter for letter in ascii_uppercase if letter not in VOWELS)
# A long run is likelier a name than an acronym, and may have odd clusters: `SCHWARTZ`.
SHORTEST_NAME, LONGEST_CLUSTER = 6, 4
# Occurrences per million under which a word of two or three letters is likelier an acronym.
RARE_SHORT_WORD = 1.0


def readable() -> Fst:
    """The runs of unaccented capitals that the rule reads as words."""
    clusters = read_sets("fr/spoken/clusters.tsv", ("onset", "inner-coda", "final-coda"))
    vowel, consonant = one_of(VOWELS), one_of(CONSONANTS)
    onset = either(consonant, one_of(clusters["onset"]))
    nucleus = repeated(vowel, 1, 3)
    between = maybe(one_of(clusters["inner-coda"])) + onset
    coda = either(consonant, one_of(clusters["final-coda"]))
    syllables = chain(maybe(onset), nucleus, repeated(between + nucleus), maybe(coda))
    long_enough = repeated(one_of(ascii_uppercase), 4)
    closed = without(consonant, one_of("HJQW"))
    three = either(chain(consonant, vowel, closed), chain(vowel, consonant, vowel))
    consonants = maybe(repeated(consonant, 1, LONGEST_CLUSTER))
    name = (consonants + repeated(vowel + consonants, 1)).optimize()
    name @= repeated(one_of(ascii_uppercase), SHORTEST_NAME)
    return either(syllables.optimize() @ long_enough, three, name).optimize()


@cached
def unreadable_words() -> Fst:
    """The words of the lexicon, in capitals, that the rule would spell: `IL`, `EAU`, `TEMPS`."""
    counts: dict[str, float] = {}
    for form, readings in open_readings().items():
        if any(reading.kind != "rare" and not reading.lemma.isupper() for reading in readings):
            given_name = any(reading.kind == "given-name" for reading in readings)
            counts[form] = RARE_SHORT_WORD if given_name and len(form) > 2 else 0.0
    for of_upos in frequencies().values():
        for form, count in of_upos.items():
            counts[form] = counts.get(form, 0.0) + count
    words = {
        part.upper()
        for form, count in counts.items()
        if form.isascii()
        for part in re.split("[-']", form)
        if len(part) > 1 and part.isalpha() and set(part.upper()) & set(VOWELS)
        if len(part) > 3 or count >= RARE_SHORT_WORD
    }
    return without(one_of(words), readable())
