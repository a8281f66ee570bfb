"""For each reading, the FST from a token's plain spelling to words and bare numbers.

A token that its reading does not fit, like most tokens, is read as it would be anywhere.
"""

from pynini import Fst

from fst.cache import cached
from fst.characters.alphabet import CAPITALS
from fst.characters.numerals import (
    digits,
    grouped,
    roman_values,
)
from fst.characters.paraphrases import USUAL, by_reading, spelled
from fst.fr.spoken import codes, figures, parts, times
from fst.fr.spoken.money import money
from fst.fr.spoken.numbers import ORDINAL_MARK
from fst.fr.tokens import numerals
from fst.fr.tokens.tables import abbreviations, cents, cues, signs, symbols, units, wordings
from fst.machines import frozen
from fst.strings import (
    ANYTHING,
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
)

# The fractions of a mixed number that follow its noun: un litre et demi.
TAILS = ("½", "¼", "¾", "⅓", "⅔")
FEMININE_HALF = "½f"
# Weights, by which the more specific wins. A reading part by part always costs more.
# They go by twos, which leaves room for `figures.GENERAL_CASE`.
LISTED, SPECIAL_NUMBER, ANY_NUMBER, LAST_RESORT = 2, 4, 6, 8


def of(noun: str) -> str:
    return f"d'{noun}" if noun[0] in "aeéiouh" and not noun.startswith("hertz") else f"de {noun}"


def without_stop(said: dict[str, str]) -> dict[str, str]:
    """What is left of abbreviations whose full stop ends the sentence."""
    return {word[:-1]: words for word, words in said.items() if word.endswith(".")}


@cached
def paraphraser() -> tuple[bytes, tuple[str, ...]]:
    """An FST that reads a reading, then a token, and the readings that it knows."""
    in_context = _in_context()
    readings = (USUAL, *wordings(), *in_context)
    return frozen(by_reading(readings, wordings(), in_context, _anywhere())), readings


def _tails() -> dict[str, str]:
    said = {tail: f" {figures.added_fractions()[tail]}" for tail in TAILS}
    return said | {FEMININE_HALF: f" {wordings()['et-demie']}"}


def _units(forms: dict[str, str]) -> Fst:
    """A unit, or a rate such as `km/h`."""
    each = mapping({sign: unit.singular for sign, unit in units().items()})
    return mapping(forms) + repeated(replace("/", " par ") + each)


def _in_context() -> dict[str, Fst]:
    romans = {letters: str(value) for letters, value in roman_values().items()}
    later = {letters: romans[letters] for letters in numerals.ordinal_romans() if letters != "I"}
    plurals = {sign: unit.plural for sign, unit in units().items()}
    bare = either(one_of(numerals.ordinal_romans()), digits())
    lower_roman = repeated(mapping({letter.lower(): letter for letter in "IVX"}), 1) + ANYTHING
    queens = mapping(later | dict.fromkeys(["I", "1", "Ie"], "première"))
    count = figures.quantity() | mapping(figures.simple_fractions())
    readings = {
        "as-written": ANYTHING,
        "word": mapping({"A": "a", "Y": "y", "Ire": "Ire"}),
        "spelled": either(
            spelled(repeated(one_of(CAPITALS), 1)),
            _initials(),
            replace("ÇA", "C A"),
            digits() + replace("E", " E"),
        ),
        "feminine": figures.feminine_quantity() | figures.ordinal("première"),
        "count-de": count + insert(" de"),
        "count-d'": count + insert(" d'"),
        "thousands": figures.ungrouped(grouped(".")),
        "in-groups": figures.in_groups(),
        "digit-by-digit": codes.digit_by_digit(),
        "item-number": figures.item_number(),
        "time-count": times.time_count(),
        "duration": times.duration(),
        "feet-and-inches": times.feet_and_inches(),
        "version": codes.version(),
        "exponent": figures.exponent(),
        "ordinal": (
            either(bare + insert(ORDINAL_MARK), lower_roman, _upper_ending()) @ figures.ordinal()
        ),
        "day": times.day_of_month() | times.days(),
        "day-and-month": times.day_and_month(),
        "minutes": times.minutes(),
        "side-by-side": figures.pair("-–/:", ""),
        "difference": figures.pair("-–", "moins"),
        "between": figures.pair("-–", "et"),
        "out-of": figures.pair("/", "sur"),
        "added-fraction": mapping(figures.added_fractions()),
        "roman": mapping(romans),
        "king": mapping(later | {"I": "premier"}),
        "queen": queens,
        "one-unit": _units({sign: unit.singular for sign, unit in units().items()}),
        "units": _units(plurals),
        "of-units": _units({sign: of(plural) for sign, plural in plurals.items()}),
    }
    for sign, cent in cents().items():
        unit = units()[sign]
        said = (unit.singular, unit.plural, of(unit.plural), cent)
        readings[f"sum-{sign}"] = money(*said, unit.feminine)
    divisible = {sign: units()[sign] for sign in signs("spoken")["divisible"]}
    for tail, words in _tails().items():
        one = {sign: unit.singular + words for sign, unit in divisible.items()}
        many = {sign: unit.plural + words for sign, unit in divisible.items()}
        readings[f"noun-and-{tail}"] = ANYTHING + insert(words)
        readings |= {f"one-unit-and-{tail}": mapping(one), f"units-and-{tail}": mapping(many)}
    for use, listed in abbreviations().items():
        readings[f"abbreviation-{use}"] = mapping(without_stop(listed) | listed)
    optimized = {name: said.copy().optimize() for name, said in readings.items()}
    return optimized | {"address": parts.address()}


def _upper_ending() -> Fst:
    """`XXE` gives `XXe`."""
    return one_of(numerals.ordinal_romans()) + replace("E", "e")


def _initials() -> Fst:
    """`J.-P.` and `J-P` give `J P`."""
    capital, mark = one_of(CAPITALS), replace(repeated(one_of(".-"), 1), " ")
    return chain(capital, repeated(mark + capital, 1), maybe(mark))


def _anywhere() -> Fst:
    words = abbreviations()
    listed = words["title"] | words["lead-in"] | words["always"] | symbols("text")
    listed |= {"'": "", "A": "à", "À": "à", "Ô": "ô"}
    values = roman_values()
    listed |= {letters: str(values[letters]) for letters in numerals.sure_romans()}
    free_units = {sign: unit.plural for sign, unit in units().items() if unit.anywhere}
    rate = _units({sign: unit.plural for sign, unit in units().items()}).optimize()
    special = either(
        times.date(),
        times.year_first_date(),
        times.time(),
        times.stopwatch(),
        times.decade(),
        times.span_of_weekdays(),
        codes.telephone(),
        codes.canadian_telephone(),
        codes.ip_address(),
        codes.named_version(),
        codes.map_scale(),
        codes.countdown(),
        figures.english_ordinal(),
        figures.proper_fraction(),
        figures.ordinal(),
        (ANYTHING + "/" + ANYTHING).optimize() @ rate,
        _initials(),
    )
    numbers = either(
        figures.quantity(), figures.pair("-–", "à"), figures.pair("/", "sur"), figures.dimensions()
    )
    return either(
        costing(LISTED, either(mapping(free_units | listed), _clitic())),
        costing(SPECIAL_NUMBER, special),
        costing(ANY_NUMBER, numbers),
        costing(LAST_RESORT, codes.version()),
        parts.word_or_code(),
    )


def _clitic() -> Fst:
    """`QU'` and `-Y` are words, whatever their letters would be alone."""
    elided = maybe(delete("-")) + one_of(cues()["elided"]) + "'"
    return either(elided, mapping({"-Y": "y"}))
