"""What a token looks like, and what part a punctuation mark plays."""

from pynini import Fst

from fst.characters.alphabet import BULLETS, CAPITALS, DIGITS, OTHER_SCRIPTS, SMALL_LETTERS
from fst.characters.traits import first_trait
from fst.stages import table
from fst.strings import ANYTHING, chain, either, maybe, one_of, repeated
from fst.tiers import NULL, Tier

WORDS = ("lower", "capitalised", "letter", "capitals", "mixed")
TERMINALS = ("dot", "question", "exclamation")
SHAPES = (
    *("clitic", *WORDS, "number", "code", "address", "comma", "colon", *TERMINALS, "ellipsis"),
    *("hyphen", "dash", "open-bracket", "close-bracket", "open-quote", "close-quote"),
    *("quote", "apostrophe", "symbol"),
)
PAUSING_SIGNS = ("comma", "bracket", "dash", "colon", "terminal", "ellipsis")
SIGNS = (NULL, "clitic", "hyphen", "opening", "closing", *PAUSING_SIGNS)
_SIGN_OF_SHAPE = {
    **{shape: shape for shape in ("clitic", "comma", "colon", "ellipsis", "dash")},
    **dict.fromkeys(TERMINALS, "terminal"),
    **dict.fromkeys(["open-bracket", "close-bracket"], "bracket"),
    "open-quote": "opening",
    "close-quote": "closing",
}


def shapes(plain: Tier) -> Tier:
    return first_trait("shape", plain, _spellings, SHAPES)


def _spellings() -> dict[str, Fst]:
    small, capital, digit = one_of(SMALL_LETTERS), one_of(CAPITALS), one_of(DIGITS)
    letter, inner, stop = either(small, capital), one_of("'-.&"), one_of(".!?…")
    alphanumeric, foreign = either(letter, digit), chain(one_of(OTHER_SCRIPTS + "µ"), ANYTHING)
    sign = maybe(one_of("-−")) + maybe(".")
    code_start = either(letter, sign + digit)
    return {
        "clitic": chain("'", repeated(letter, 1, 2)),
        "lower": chain(small, repeated(either(small, inner))),
        "letter": chain(capital, maybe(".")),
        "capitals": chain(capital, repeated(either(capital, inner))),
        "capitalised": chain(capital, repeated(either(small, inner))),
        "mixed": either(chain(letter, repeated(either(letter, inner))), foreign),
        "number": chain(sign, digit, repeated(either(digit, one_of(".,:/")))),
        "code": chain(code_start, repeated(either(alphanumeric, inner, one_of(",:²³")))),
        "address": chain(alphanumeric, ANYTHING),
        "comma": repeated(",", 1),
        "colon": one_of(";:"),
        "dot": one_of("."),
        "question": chain(repeated(stop), "?", repeated(stop)),
        "exclamation": chain(repeated(stop), "!", repeated(stop)),
        "ellipsis": repeated(stop, 1),
        "hyphen": one_of("-"),
        "dash": repeated(one_of("-–—" + BULLETS), 1),
        "open-bracket": one_of("([{"),
        "close-bracket": one_of(")]}"),
        "open-quote": one_of("“«„"),
        "close-quote": one_of("”»"),
        "quote": one_of('"'),
        "apostrophe": one_of("'"),
        "symbol": ANYTHING,
    }


def signs(shape: Tier, gap: Tier) -> Tier:
    """The part that a mark plays, which for a hyphen or a straight quote depends on the spaces."""
    return table("sign", [shape, gap, gap.at(+1)], _sign, SIGNS)


def _sign(shape: str, before: str, after: str) -> str:
    if shape == "hyphen":
        return "hyphen" if before == after == "glued" else "dash"
    if shape in ("quote", "apostrophe"):
        return "opening" if before != "glued" and after == "glued" else "closing"
    return _SIGN_OF_SHAPE.get(shape, NULL)
