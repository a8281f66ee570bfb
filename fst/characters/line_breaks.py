"""Mends a word that a hyphen breaks at a line end. The language's words decide on the hyphen."""

from collections.abc import Callable, Iterable
from string import ascii_letters, ascii_lowercase, ascii_uppercase

import pynini
from pynini import Fst

from fst.cache import cached
from fst.characters.alphabet import CAPITALS
from fst.characters.unmarking import BREAK
from fst.machines import frozen, minimized
from fst.stages import stage
from fst.strings import (
    ANYTHING,
    BYTE,
    CONTINUATION,
    costing,
    delete,
    either,
    label,
    mapping,
    one_of,
    repeated,
    replace,
    rewrite,
    separated,
)
from fst.tiers import Tier
from fst.word_sets import Traits

Words = Callable[[], Iterable[str]]

# The likeliest first: `arc-en-ciel`, `personne`, `bleu-vert`, `Kerbrat`.
LISTED_WITH_HYPHEN, LISTED_WITHOUT, TWO_WORDS, UNKNOWN = 0, 1, 3, 9


def mended(name: str, normal: Tier, line: Traits, words: Words) -> Tier:
    """`words` gives the language's forms in lower case. Only a `broken` token is looked up."""
    labels, broken = line.tier.inventory, line.labels("broken")
    whole = [each for each in labels if each not in broken]
    machine = either(
        delete(label(labels, *whole)) + ANYTHING, delete(label(labels, *broken)) + _mender(words)
    )
    return stage(name, "word", frozen(machine), [line.tier, normal], None)


@cached
def _mender(words: Words) -> Fst:
    listed = minimized(pynini.string_map(sorted({word for word in words() if len(word) > 1})))
    small = mapping({capital: capital.lower() for capital in CAPITALS}).closure(0, 1)
    any_case = ((small + ANYTHING).optimize() @ listed).project("input").optimize()
    kept, dropped = replace(BREAK, "-"), delete(BREAK)
    spelling = either(BYTE, costing(LISTED_WITH_HYPHEN, kept), costing(LISTED_WITHOUT, dropped))
    word = repeated(spelling).optimize() @ any_case
    known = separated(word, either("-", costing(TWO_WORDS, kept)))
    clitic = either("-", kept) + rewrite(kept)  # `-t-elle`
    return either(clitic, known, costing(UNKNOWN, _by_shape()))


def _by_shape() -> Fst:
    """An unknown word loses the hyphen between two letters, unless only the second is a capital."""
    letter, capital = one_of(ascii_letters) | CONTINUATION, one_of(ascii_uppercase)
    small = one_of(ascii_lowercase + "àâäçéèêëîïñôöùûüÿœ")
    return (
        rewrite(delete(BREAK), after=letter, before=small)
        @ rewrite(delete(BREAK), after=capital, before=capital)
        @ rewrite(replace(BREAK, "-"))
    ).optimize()
