"""From a paraphrase to the words that are spoken, and from those to what the phones read."""

from string import ascii_lowercase, ascii_uppercase

from fst.cache import cached
from fst.characters.alphabet import LATIN
from fst.characters.folding import small_letters
from fst.en.spoken.acronyms import spelled_runs
from fst.en.spoken.numbers import number_words
from fst.en.tokens.tables import cased, symbols
from fst.machines import frozen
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
    separated,
    without,
)
from fst.tables import read_table

AS_WRITTEN = 1  # The weight that lets any other way of saying a word win.
UNPRONOUNCEABLE = 4  # The weight that drops a byte only if it is part of no known letter.


@cached
def speaker() -> bytes:
    """`the 21th FBI` gives `the twenty-first F B I`, with one space between words."""
    letter = mapping({form: each for each in ascii_uppercase for form in (each, each.lower())})
    letters = spelled_runs() @ separated(letter, insert(" ")).optimize()
    plural = (repeated(one_of(ascii_uppercase), 2) @ letters) + replace("s", "'s")
    written = costing(AS_WRITTEN, repeated(without(BYTE, " "), 1))
    word = either(number_words(), either(letters, plural).optimize(), written)
    blank = delete(repeated(" "))
    return frozen((blank + maybe(separated(word, " " + blank), blank)).rmepsilon())


@cached
def pronouncer() -> bytes:
    """`Re-enter the C D's` gives `ree enter the C D's`. Greek and Cyrillic get Latin letters."""
    lower = small_letters()
    kept = {each: lower.get(each, each) for each in LATIN + "'"}
    for row in read_table("en/spoken/alphabets.tsv", ["letters", "latin"]):
        kept |= dict.fromkeys(row["letters"] + row["letters"].upper(), row["latin"].strip("_"))
    gap = one_of(" -")
    character = either(
        mapping(kept), costing(UNPRONOUNCEABLE, delete(without(BYTE, gap)))
    ).optimize()
    names = {each: each.upper() for each in set(ascii_lowercase) - set("ai")}
    names |= {each + ending: each + ending for each in ascii_uppercase for ending in ("", "'s")}
    prefixes = {
        f"{form}-": f"{said} " for each, said in symbols("prefix").items() for form in cased(each)
    }
    word = either(mapping(names), costing(AS_WRITTEN, repeated(character)))
    words = maybe(mapping(prefixes)) + separated(word.optimize(), replace(gap, " "))
    return frozen(either(replace("I", "i"), costing(AS_WRITTEN, words)).rmepsilon())
