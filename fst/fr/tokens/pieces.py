"""The traits of pieces and tokens that the rules for joins and sentence ends ask about."""

from fst.characters.alphabet import CAPITALS, DIGITS, SMALL_LETTERS
from fst.characters.joins import piece_traits
from fst.characters.traits import Definitions
from fst.fr.tokens.numerals import digits, ordinal_romans
from fst.fr.tokens.tables import USES, abbreviations, cased, cues, units
from fst.strings import maybe, one_of, repeated

_CUES = (
    *("elided", "unsplit-head", "unsplit-tail", "inverted", "pointer", "pointer-host", "noun-host"),
    *("object", "ordinal-ending", "feminine-ending", "safe-ending", "lettered", "numbered"),
    *("monarch", "month", "article", "particle", "code-letter", "not-plural", "stressed"),
    *("ordinal-suffix", "length", "era-word", "coordinator"),
)
# The trait `=est` is that of the word `est`.
_SINGLE_WORDS = [
    "e",
    "h",
    "n",
    "p",
    "s",
    "t",
    "x",
    "à",
    "est",
    "dire",
    "compte",
    "etc",
    "que",
    "par",
    "notre",
]
_MARKS = {
    "sign": "+−–±",
    "en-dash": "–",
    "caret": "^",
    "degree": "°",
    "middle-dot": "·",
    "open-round": "(",
    "close-round": ")",
    "closing-quote": '»”"',
    "opening": '«“"(—',
    "dialogue-dash": "—–",
    "eyes": ":;",
    "ampersand": "&",
    "currency": "€$£",
    "section": "§",
    "bullet": "•‣▪●◦",
}


def definitions() -> Definitions:
    small, capital = one_of(SMALL_LETTERS), one_of(CAPITALS)
    openers = cues("opener", "pronoun-opener")
    return {
        **piece_traits(),
        **{name: list(marks) for name, marks in _MARKS.items()},
        **cues(*_CUES),
        **{f"={word}": cased(word) for word in _SINGLE_WORDS},
        **{name: _with_apostrophe(words) for name, words in openers.items()},
        **{f"cut-{use}": _cut_short(use) for use in USES if _cut_short(use)},
        "letter": small | capital,
        "two-letters": (small | capital) + small,
        "consonant-capital": one_of("BCDFGJKLMNPQRSTVWZ") + repeated(small, 2),
        "long": repeated(small, 3),
        "very-long": repeated(small, 6),
        "plural": repeated(small, 2) + one_of("sx"),
        "lead": one_of(DIGITS[1:]) + maybe(digits(1, 2)),
        "short-number": digits(1, 2),
        "group": digits(3, 3),
        "zero-led": "0" + digits(0),
        "power": ["2", "3", "²", "³"],
        "roman": list(ordinal_romans()),
        "roman-ordinal": [
            "Ier",
            *(each + end for each in ordinal_romans() for end in ("e", "ème")),
        ],
        "unit": list(units()),
        "cut-unit": [sign[:-1] for sign in units() if sign.endswith(".")],
        "scale-letter": [sign[:-1] for sign in units() if len(sign) > 1 and sign[-1] in "€$£"],
        "digraph": ["Ch", "Ph", "Th", "Chr", "Cl"],
        "=monsieur": ["M"],
        "thermometer": ["C", "F"],
    }


def _with_apostrophe(words: list[str]) -> list[str]:
    """A piece `l` and a token `l'` are both openers."""
    elided = set(cues("elided")["elided"])
    return [*words, *(f"{word}'" for word in words if word in elided)]


def _cut_short(use: str) -> list[str]:
    """The abbreviations that are one piece and a full stop, without it."""
    return [word[:-1] for word in abbreviations()[use] if word[-1] == "." and word[:-1].isalpha()]
