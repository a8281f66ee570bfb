"""Whole numbers in words, in the traditional spelling: `vingt et un`, `deux cent trois`.

This is the last step of reading. Earlier steps leave numbers as digits between spaces, with
`f` after a feminine one and `e` after an ordinal, so that one FST says the numbers of dates,
times, sums and codes alike.
"""

import pynini
from pynini import Fst

from fst.characters.alphabet import DIGITS
from fst.fr.tokens.tables import cue_words, number_words
from fst.strings import (
    BYTE,
    chain,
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
from fst.tiers import NULL

FEMININE_MARK = "f"
ORDINAL_MARK = "e"
MOST_DIGITS = 18
UNSAID_DIGIT = 1  # The weight that leaves a digit as it is only if it is part of no number.

_IRREGULAR_STEMS = {"cinq": "cinqu", "neuf": "neuv", "trois": "trois"}


def _below_hundred(tens: str) -> dict[int, str]:
    """`tens` names a series of `numbers.tsv`."""
    small, said = number_words("small"), {}
    for ten, word in enumerate(number_words(tens), 2):
        for rest in range(20) if word != NULL else ():
            link = " et " if rest in (1, 11) and "-" not in word else "-"
            said[10 * ten + rest] = word + link + small[rest] if rest else word
    return {number: small[number] if number < 20 else said[number] for number in range(100)}


def _group(tens: str, plural: bool, padded: bool) -> Fst:
    """2 to 999. `cent` and `vingt` take their plural s except before `mille`."""
    s = "s" * plural
    words = {n: word + s * word.endswith("-vingt") for n, word in _below_hundred(tens).items() if n}
    hundreds = {str(n): f"{words[n]} cent" for n in range(2, 10)}
    short = mapping({(f"{n:03}" if padded else str(n)): words[n] for n in range(2, 100)})
    round_ones = mapping({f"{n}00": said + s for n, said in hundreds.items()} | {"100": "cent"})
    rest = mapping({f"{n:02}": f" {said}" for n, said in words.items()})
    return either(short, round_ones, mapping(hundreds | {"1": "cent"}) + rest).optimize()


def _scale(tens: str, one: str, many: str, padded: bool) -> Fst:
    """A group of three digits with the name of its rank."""
    several = _group(tens, plural=one != "mille", padded=padded) + insert(many)
    if padded:
        return either(delete("000"), insert(" ") + (replace("001", one) | several))
    return replace("1", one) | several


def cardinal(tens: str) -> Fst:
    """`71` gives `soixante et onze`. Up to MOST_DIGITS digits, with no leading zero."""
    ranks = [(f"un {scale}", f" {scale}s") for scale in reversed(number_words("scales"))]
    numbers = Fst()
    for one, many in [*ranks, ("mille", " mille"), ("un", "")]:
        lower_rank = numbers + _scale(tens, one, many, padded=True)
        numbers = lower_rank | _scale(tens, one, many, padded=False)
    return (numbers | replace("0", "zéro")).rmepsilon()


def _last_word(changes: dict[str, str]) -> Fst:
    before = maybe(repeated(BYTE), one_of(" -"))
    return chain(before, mapping(changes)).optimize()


def _ordinal(word: str) -> str:
    return _IRREGULAR_STEMS.get(word, word.removesuffix("s").removesuffix("e")) + "ième"


def ordinal(tens: str) -> Fst:
    """`21` gives `vingt et unième`. `1` gives `unième`: `premier` depends on gender."""
    scales = number_words("scales")
    simple = [word for word in _below_hundred(tens).values() if word.isalpha()]
    words = [
        *simple,
        "cent",
        "mille",
        *scales,
        *(f"{word}s" for word in ("vingt", "cent", *scales)),
    ]
    round_ones = mapping({f"1{'000' * (rank + 2)}": _ordinal(s) for rank, s in enumerate(scales)})
    others = without(repeated(one_of(DIGITS), 1), pynini.project(round_ones, "input"))
    return round_ones | others @ cardinal(tens) @ _last_word({w: _ordinal(w) for w in words})


def _month_and_day(tens: str) -> Fst:
    """`03/02` gives `deux mars`."""
    days = {day: word for day, word in _below_hundred(tens).items() if 1 < day < 32} | {
        1: "premier"
    }
    months = enumerate(cue_words()["month"], 1)
    return mapping(
        {f"{n:02}/{day:02}": f"{days[day]} {month}" for n, month in months for day in days}
    )


def number_sayer(tens: str) -> Fst:
    """Says every number of a text: `21f heures 05` gives `vingt et une heures zéro cinq`.

    Words come out with one space between them, and lose a hyphen that stands at their edge.
    """
    digit, cardinals = one_of(DIGITS), cardinal(tens)
    said = _below_hundred(tens)
    with_un = one_of(f"{number:02}" for number in said if said[number].endswith("un"))
    ends_in_un = either("1", repeated(digit) + with_un)
    unmarked = without(repeated(digit), ends_in_un) + maybe(delete(FEMININE_MARK))
    marked_if_audible = either(unmarked, ends_in_un + maybe(FEMININE_MARK)).optimize()
    counted = marked_if_audible @ (cardinals + maybe(replace(FEMININE_MARK, "e")))
    number = chain(
        repeated(replace("0", "zéro ")),
        either(
            counted,
            ordinal(tens) + delete(ORDINAL_MARK) + maybe(either("s", "ment")),
        ),
    )
    edge = without(BYTE, digit, one_of(" -")) | costing(UNSAID_DIGIT, digit)
    word = edge + maybe(repeated(edge | "-"), edge)
    blank = delete(repeated(one_of(" -")))
    gap = chain(delete(repeated("-")), " ", blank).optimize()
    return blank + maybe(separated(either(word, number, _month_and_day(tens)), gap), blank)
