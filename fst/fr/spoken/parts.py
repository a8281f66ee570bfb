"""Reads any token part by part: words, acronyms, digits and symbols.

`anti-OGM`, `A380` and `www.exemple.fr` are read so. What is spelled or expanded is set between
spaces, and a letter that stands alone is later given its name.
"""

from string import ascii_lowercase, ascii_uppercase

from pynini import Fst

from fst.characters.alphabet import CAPITALS, SMALL_LETTERS
from fst.characters.numerals import (
    roman,
)
from fst.characters.paraphrases import apart, spelled
from fst.fr.spoken import codes, figures
from fst.fr.spoken.acronyms import readable, unreadable_words
from fst.fr.tokens import numerals
from fst.fr.tokens.tables import abbreviations, acronyms, cues, symbols
from fst.strings import (
    BYTE,
    costing,
    delete,
    either,
    insert,
    mapping,
    maybe,
    one_of,
    repeated,
    replace,
    without,
)

# Weights. Each part costs more than any choice within one, so a run is never cut in two.
PART = 10
LISTED, IN_LEXICON, BY_RULE, NO_CAPITAL, PLURAL = 0, 1, 2, 3, 4
UNKNOWN_BYTE = 20


def _letters() -> Fst:
    """A word or an acronym, by rule alone."""
    capital, small = one_of(CAPITALS), one_of(SMALL_LETTERS)
    consonants = "".join(set(ascii_lowercase) - set("aeiouy"))
    no_vowel = either(
        one_of(consonants + consonants.upper()) + repeated(one_of(consonants), 1),
        one_of(consonants) + one_of(consonants.upper()),  # pH
    )
    unreadable = without(repeated(one_of(ascii_uppercase), 2), readable())
    word = without(capital + repeated(small, 1), no_vowel)
    return either(
        costing(BY_RULE, either(word, without(repeated(capital, 1), unreadable))),
        costing(BY_RULE, spelled(unreadable | no_vowel)),
        costing(PLURAL, spelled(unreadable) + delete("s")),
        costing(NO_CAPITAL, without(repeated(small, 1), no_vowel)),
    )


def _parts(*kinds: Fst) -> Fst:
    part = costing(PART, either(_letters(), *kinds))
    return repeated(either(part.optimize(), costing(UNKNOWN_BYTE, replace(BYTE, " "))))


def word_or_code() -> Fst:
    saints = {word: said for word, said in abbreviations()["title"].items() if "saint" in said}
    short_months = {
        word: said
        for word, said in abbreviations()["date"].items()
        if word.isalpha() and word not in cues()["also-a-word"]
    }
    romans = {roman(n): str(n) for n in range(2, 40) if len(roman(n)) > 1}
    roman_ordinal = (one_of(numerals.ordinal_romans()) + one_of(["e", "ème"])) @ figures.ordinal()
    listed = either(
        one_of([*acronyms("read"), *acronyms("prefix"), *cues("spoken")["interjection"]]),
        spelled(one_of(acronyms("spelled"))),
        mapping(saints | {f"{word.upper()}-": f"{said}-" for word, said in saints.items()}),
        apart(either(mapping(symbols("text")), roman_ordinal)),
        apart(mapping(romans) + maybe(insert(" "), one_of("abc"))),
        mapping(short_months),
        one_of("-'"),
    )
    short_code = spelled(repeated(one_of(ascii_uppercase), 2, 2)) + figures.in_a_code()
    return _parts(
        apart(codes.in_a_name()),
        costing(LISTED, listed),
        costing(IN_LEXICON, unreadable_words()),
        costing(NO_CAPITAL, short_code + insert(" ")),
    )


def address() -> Fst:
    """`a.roy@x.fr` gives `a point roy arobase x point F R`."""
    return _parts(apart(figures.in_a_code() | mapping(symbols("text") | symbols("address"))))
