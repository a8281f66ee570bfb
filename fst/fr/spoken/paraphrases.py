"""For each reading, the FST from a token's plain spelling to words and bare numbers.

A token that its reading does not fit, like most tokens, is read as it would be anywhere.
"""

from pynini import Fst

from fst.cache import cached
from fst.characters.alphabet import CAPITALS
from fst.fr.spoken import figures, parts
from fst.fr.spoken.numbers import ORDINAL_MARK
from fst.fr.tokens import numerals
from fst.fr.tokens.tables import USES, abbreviations, cues, symbols, units, wordings
from fst.machines import frozen
from fst.strings import (
    ANYTHING,
    chain,
    costing,
    delete,
    either,
    insert,
    label,
    mapping,
    maybe,
    one_of,
    repeated,
    replace,
)

USUAL = "usual"
# The currencies that have a hundredth, with a sign that `units.tsv` lists.
CURRENCIES = {"€": "centime", "$": "cent", "£": "penny", "CHF": "centime", "¥": "sen"}
READINGS = (
    *(USUAL, *wordings(), "as-written", "word", "spelled", "address"),
    *("feminine", "count-de", "count-d'", "thousands", "in-groups", "version", "exponent"),
    *("ordinal", "day", "day-and-month", "minutes", "side-by-side", "between", "out-of"),
    *("added-fraction", "difference", "roman", "king", "queen", "one-unit", "units", "of-units"),
    *(f"sum-{sign}" for sign in CURRENCIES),
    *(f"abbreviation-{use}" for use in USES),
)
# Weights, by which the more specific wins. A reading part by part always costs more.
# They go by twos, which leaves room for `figures.GENERAL_CASE`.
LISTED, SPECIAL_NUMBER, ANY_NUMBER, LAST_RESORT = 2, 4, 6, 8


def of(noun: str) -> str:
    return f"d'{noun}" if noun[0] in "aeéiouh" and not noun.startswith("hertz") else f"de {noun}"


def without_stop(said: dict[str, str]) -> dict[str, str]:
    """What is left of abbreviations whose full stop ends the sentence."""
    return {word[:-1]: words for word, words in said.items() if word.endswith(".")}


@cached
def paraphraser() -> bytes:
    """Reads a label of READINGS, then a token."""
    branches = [delete(label(READINGS, name)) + said for name, said in _in_context().items()]
    own = {*wordings(), "as-written", "address"}  # These fit any token.
    usual = delete(label(READINGS, *sorted(set(READINGS) - own))) + _anywhere()
    return frozen(either(*branches, usual))


def _units(forms: dict[str, str]) -> Fst:
    """A unit, or a rate such as `km/h`."""
    each = mapping({sign: unit.singular for sign, unit in units().items()})
    return mapping(forms) + repeated(replace("/", " par ") + each)


def _in_context() -> dict[str, Fst]:
    romans = {letters: str(value) for letters, value in numerals.roman_values().items()}
    later = {letters: romans[letters] for letters in numerals.ordinal_romans() if letters != "I"}
    plurals = {sign: unit.plural for sign, unit in units().items()}
    bare = either(one_of(numerals.ordinal_romans()), numerals.digits())
    lower_roman = repeated(mapping({letter.lower(): letter for letter in "IVX"}), 1) + ANYTHING
    queens = mapping(later | dict.fromkeys(["I", "1", "Ie"], "première"))
    readings = {
        "as-written": ANYTHING,
        "word": mapping({"A": "a", "Y": "y", "Ire": "Ire"}),
        "spelled": either(
            parts.spelled(repeated(one_of(CAPITALS), 1)),
            _initials(),
            replace("ÇA", "C A"),
            numerals.digits() + replace("E", " E"),
        ),
        "feminine": figures.feminine_quantity() | figures.ordinal("première"),
        "count-de": figures.quantity() + insert(" de"),
        "count-d'": figures.quantity() + insert(" d'"),
        "thousands": figures.ungrouped(numerals.grouped(".")),
        "in-groups": figures.in_groups(),
        "version": figures.version(),
        "exponent": figures.exponent(),
        "ordinal": (
            either(bare + insert(ORDINAL_MARK), lower_roman, _upper_ending()) @ figures.ordinal()
        ),
        "day": figures.day_of_month() | figures.days(),
        "day-and-month": figures.day_and_month(),
        "minutes": figures.minutes(),
        "side-by-side": figures.pair("-–/", ""),
        "difference": figures.pair("-–", "moins"),
        "between": figures.pair("-–", "et"),
        "out-of": figures.pair("/", "sur"),
        "added-fraction": figures.added_fraction(),
        "roman": mapping(romans),
        "king": mapping(later | {"I": "premier"}),
        "queen": queens,
        "one-unit": _units({sign: unit.singular for sign, unit in units().items()}),
        "units": _units(plurals),
        "of-units": _units({sign: of(plural) for sign, plural in plurals.items()}),
    }
    for sign, cent in CURRENCIES.items():
        unit = units()[sign]
        said = (unit.singular, unit.plural, of(unit.plural), cent)
        readings[f"sum-{sign}"] = figures.money(*said, unit.feminine)
    for use, listed in abbreviations().items():
        readings[f"abbreviation-{use}"] = mapping(without_stop(listed) | listed)
    fixed = {name: delete(ANYTHING) + insert(words) for name, words in wordings().items()}
    optimized = {name: said.copy().optimize() for name, said in readings.items()}
    return optimized | fixed | {"address": parts.address()}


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
    values = numerals.roman_values()
    listed |= {letters: str(values[letters]) for letters in numerals.sure_romans()}
    free_units = {sign: unit.plural for sign, unit in units().items() if unit.anywhere}
    rate = _units({sign: unit.plural for sign, unit in units().items()}).optimize()
    special = either(
        figures.date(),
        figures.year_first_date(),
        figures.time(),
        figures.telephone(),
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
        costing(LAST_RESORT, figures.version()),
        parts.word_or_code(),
    )


def _clitic() -> Fst:
    """`QU'` and `-Y` are words, whatever their letters would be alone."""
    elided = maybe(delete("-")) + one_of(cues()["elided"]) + "'"
    return either(elided, mapping({"-Y": "y"}))
