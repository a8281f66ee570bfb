"""The traits of pieces and tokens that the rules for joins and sentence ends ask about."""

from fst.characters.alphabet import CAPITALS, DIGITS, SMALL_LETTERS
from fst.characters.joins import piece_traits
from fst.characters.numerals import VULGAR_FRACTIONS, digits
from fst.characters.traits import Definitions
from fst.fr.tokens.broken_words import stems
from fst.fr.tokens.numerals import area_code, ordinal_romans
from fst.fr.tokens.tables import USES, abbreviations, cents, cues, currency_signs, signs, units
from fst.strings import chain, either, maybe, one_of, repeated


def definitions() -> Definitions:
    small, capital = one_of(SMALL_LETTERS), one_of(CAPITALS)
    sets, money = cues(), [each for sign in cents() for each in currency_signs(sign)]
    return {
        **piece_traits(),
        **signs("tokens"),
        **sets,
        **{name: _with_apostrophe(sets[name]) for name in ("opener", "pronoun-opener")},
        **{f"cut-{use}": _cut_short(use) for use in USES if _cut_short(use)},
        "stem": _stems([word for word in sets["inverted"] + sets["pointer"] if word.islower()]),
        "letter": small | capital,
        "two-letters": (small | capital) + small,
        "consonant-capital": one_of("BCDFGJKLMNPQRSTVWZ") + repeated(small, 2),
        "long": repeated(small, 3),
        "very-long": repeated(small, 6),
        "plural": repeated(small, 2) + one_of("sx"),
        "lead": one_of(DIGITS[1:]) + maybe(digits(1, 2)),
        "short-number": digits(1, 2),
        "pair": digits(2, 2),
        "group": digits(3, 3),
        "four-digits": digits(4, 4),
        "area-code": area_code(),
        "decade": chain(either("19", "20"), digits(1, 1), "0"),
        "fraction-sign": list(VULGAR_FRACTIONS),
        "money": [each.removesuffix(".") for each in money],
        "cut-money": [each[:-1] for each in money if each.endswith(".")],
        "zero-led": "0" + digits(0),
        "roman": list(ordinal_romans()),
        "roman-ordinal": [
            "Ier",
            *(each + end for each in ordinal_romans() for end in ("e", "ème")),
        ],
        "unit": list(units()),
        "cut-unit": [sign[:-1] for sign in units() if sign.endswith(".")],
        "scale-letter": [sign[:-1] for sign in units() if len(sign) > 1 and sign[-1] in "€$£"],
    }


def _with_apostrophe(words: list[str]) -> list[str]:
    """A piece `l` and a token `l'` are both openers."""
    elided = set(cues()["elided"])
    return [*words, *(f"{word}'" for word in words if word in elided)]


def _stems(pronouns: list[str]) -> list[str]:
    return [form for stem in stems(pronouns) for form in (stem, stem.capitalize())]


def _cut_short(use: str) -> list[str]:
    """The abbreviations that are one piece and a full stop, without it."""
    return [word[:-1] for word in abbreviations()[use] if word[-1] == "." and word[:-1].isalpha()]
