"""From a token as written to its plain spelling and its key."""

from pynini import Fst

from fst.cache import cached
from fst.characters.alphabet import CAPITALS, LATIN, SMALL_LETTERS
from fst.characters.folding import lower_caser, normaliser
from fst.characters.line_breaks import mended
from fst.characters.unmarking import unmarked
from fst.fr.tokens import broken_words
from fst.fr.tokens.capitals import accent_restorer
from fst.fr.tokens.notations import plain_notation, unit_squares
from fst.fr.tokens.tables import acronyms, cues
from fst.machines import frozen
from fst.stages import stage
from fst.strings import (
    ANYTHING,
    BYTE,
    chain,
    costing,
    delete,
    either,
    insert,
    literal,
    maybe,
    one_of,
    repeated,
    replace,
    separated,
    without,
)
from fst.tiers import Tier
from fst.word_sets import Traits

LIGATURES = {"oeu": "œu", "Oeu": "Œu", "OEU": "ŒU", "oeil": "œil", "Oeil": "Œil", "OEIL": "ŒIL"}
UNCHANGED = 1  # The weight that makes a part of a word stay as it is only if nothing applies.


def spellings(line: Traits) -> tuple[Tier, Tier, Tier]:
    """`normal` has one form per character, `plain` one per word, and `key` is its lower case."""
    written = unmarked([f"{word}'" for word in cues()["elided"]])
    folded = stage("folded", "word", _normal(), [written], None)
    normal = mended("normal", folded, line, broken_words.spellings)
    plain = stage("plain", "word", _plain(), [normal], None)
    return normal, plain, stage("key", "word", _key(), [plain], None)


@cached
def _normal() -> bytes:
    return frozen(normaliser(LIGATURES | unit_squares()))


@cached
def _key() -> bytes:
    return frozen(lower_caser())


@cached
def _plain() -> bytes:
    restorer = accent_restorer(acronyms("spelled") + acronyms("read"))
    part = either(restorer, costing(UNCHANGED, repeated(without(BYTE, "-"))))
    return frozen(either(separated(part, literal("-")), _inclusive(), plain_notation()).rmepsilon())


def _inclusive() -> Fst:
    """`élu·e·s` gives `élus`, `acteur.rice` gives `acteur`, and `ami(s)` gives `ami`."""
    sets = cues()
    ending, safe = one_of(sets["feminine-ending"]), one_of(sets["safe-ending"])
    s, mark = one_of("sS"), one_of(".-")
    bracketed = repeated(chain("(", ending, ")"), 1)
    dotted = either(repeated("·" + ending, 1), mark + safe, chain(mark, ending, mark, s))
    plural = either(dotted.optimize() @ (ANYTHING + s), bracketed + s).optimize()
    singular = without(either(dotted, bracketed), plural)

    word = chain(one_of(LATIN), repeated(one_of(LATIN + "-")), one_of(LATIN)).optimize()
    invariable = ANYTHING + one_of("sxzSXZ")
    regular = without(word, invariable, ANYTHING + one_of(["au", "al"]))
    pluralised = either(
        word @ invariable,
        (regular @ (ANYTHING + one_of(SMALL_LETTERS))) + insert("s"),
        (regular @ (ANYTHING + one_of(CAPITALS))) + insert("S"),
        maybe(word) + either("au", replace("al", "au")) + insert("x"),
    )
    return either(word + delete(singular), pluralised + delete(plural)).optimize()
