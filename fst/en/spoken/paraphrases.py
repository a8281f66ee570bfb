"""For each reading, the FST from a token's plain spelling to words and bare numbers."""

from string import ascii_uppercase

from pynini import Fst

from fst.cache import cached
from fst.characters.numerals import natural, roman_values
from fst.characters.paraphrases import USUAL, by_reading
from fst.en.spoken import dates, figures, parts
from fst.en.spoken.numbers import ORDINAL, PLURAL
from fst.en.tokens.tables import KINDS, abbreviations, cased, cues, currencies, symbols
from fst.machines import frozen
from fst.strings import (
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

# Readings that say their own name whatever the token is, and one that says nothing.
_WORDS = (
    *("to", "by", "per", "times", "minus", "divided by", "to the power of", "approximately"),
    *("less than", "greater than", "number", "hashtag", "sharp", "slash", "underscore"),
    *("and", "feet", "inch", "inches", "minutes", "seconds"),
)
WORDINGS = {words: words for words in _WORDS} | {"silent": ""}
SUMS = ("sum", "sum before noun")  # The layer adds the currency to these.
READINGS = (
    *(USUAL, *WORDINGS, *SUMS, *KINDS, "word", "letters", "direction", "state", "modifier"),
    *("count", "digits", "pairs", "plural", "version", "verse", "exponent", "added fraction"),
    *("scaled", "measure before noun", "unit", "units", "roman", "ordinal", "the ordinal"),
    *(
        "day",
        "the day",
        "day of",
        "the day of",
        "day and month",
        "hour",
        "span",
        "division",
        "address",
    ),
)
LAST_ROMAN = 89  # Past this, only long numerals are told from acronyms: MCMXC, not MD or MIX.
# Weights, by which the more specific wins. Each part of a code costs more again.
LISTED, SPECIAL_NUMBER, ANY_NUMBER, GENERAL_FORM, WORD = 2, 4, 6, 8, 10


def readings_with_currencies() -> tuple[str, ...]:
    """`address` comes last, since it fits any token and needs no usual reading behind it."""
    sums = (f"{name} in {each.plural}" for each in currencies() for name in SUMS)
    return (*READINGS[:-1], *sums, READINGS[-1])


def sure_romans() -> dict[str, int]:
    """Those that are no word or acronym: `III` and `XIV`, not `IV`, `XL` or `XXX`."""
    small = roman_values(39)
    sure = {each: small[each] for each in small if len(each) > 2 and set(each) != {"X"}} | {"II": 2}
    long = {each: value for each, value in roman_values(2099).items() if len(each) > 4}
    return long | sure | {each.lower(): value for each, value in sure.items()}


@cached
def paraphraser() -> bytes:
    """Reads one of `readings_with_currencies`, then a token."""
    in_context = {name: said.copy().optimize() for name, said in _in_context().items()}
    readings = readings_with_currencies()
    any_other = by_reading(readings[:-1], WORDINGS, in_context, _anywhere())
    address = delete(label(readings, "address")) + parts.address()
    return frozen(either(any_other, address).rmepsilon())


def _numerals(values: dict[str, int]) -> Fst:
    return mapping({letters: str(value) for letters, value in values.items()})


def _in_context() -> dict[str, Fst]:
    values = roman_values(LAST_ROMAN)
    roman = _numerals(values | {each.lower(): value for each, value in values.items()})
    roman += maybe(delete("."))
    the, of = insert("the "), insert(" of")
    upper = mapping({form: letter for letter in ascii_uppercase for form in cased(letter.lower())})
    readings = {
        "word": repeated(mapping({each: each.lower() for each in ascii_uppercase}), 1),
        "letters": repeated(upper + insert(" ") + maybe(delete(".")), 1),
        "direction": mapping(symbols("direction")) + maybe(delete(".")),
        "state": mapping(symbols("state")),
        "modifier": mapping(symbols("modifier")) + maybe(delete(".")),
        "count": figures.amount(),
        "digits": figures.telephone(),
        "pairs": figures.in_pairs(),
        "plural": either(natural(2), figures.in_pairs()) + insert(PLURAL),
        "version": figures.version(),
        "verse": figures.chapter_and_verse(),
        "division": figures.division(),
        "exponent": figures.exponent(),
        "added fraction": figures.added_fraction(),
        "scaled": figures.scaled(),
        "measure before noun": figures.measure(plural=False),
        "unit": figures.unit(plural=False),
        "units": figures.unit(plural=True),
        "roman": roman,
        "ordinal": roman + insert(ORDINAL),
        "the ordinal": chain(the, roman, insert(ORDINAL)),
        "day": dates.day(),
        "the day": the + dates.day(),
        "day of": dates.day() + of,
        "the day of": chain(the, dates.day(), of),
        "day and month": dates.day_and_month(),
        "hour": dates.hour(),
    }
    for kind in KINDS:
        said = {each.written: each.spoken for each in abbreviations() if each.kind == kind}
        readings[kind] = mapping(said) + maybe(delete("."))
    readings["span"] = either(readings["weekday"], readings["month"], replace(one_of("-–"), "to"))
    for each in currencies():
        for name, plural in zip(SUMS, (True, False), strict=True):
            readings[f"{name} in {each.plural}"] = figures.money(each, plural=plural)
    return readings


def _listed() -> Fst:
    """Of the kinds that an abbreviation has, the first in the table is its usual one."""
    said = symbols("token")
    for written, _, spoken, wordlike in reversed(abbreviations()):
        said[f"{written}."] = spoken
        if not wordlike:
            said[written] = spoken
    ordinals = {each: f"{value}{ORDINAL}" for each, value in roman_values(39).items() if value > 3}
    said |= {f"{each}th": words for each, words in ordinals.items()}
    rule_line = delete(repeated("=", 3))
    return either(mapping(said), _numerals(sure_romans()), rule_line)


def _anywhere() -> Fst:
    special = either(
        dates.date(),
        dates.time(),
        figures.ordinal(),
        figures.plural(),
        figures.span(),
        figures.amount() + mapping({"k": " thousand"}),
        parts.initials(),
    )
    numbers = either(
        figures.bare_number(),
        figures.measure(),
        figures.dimensions(),
        figures.scientific(),
        figures.dialed() @ figures.telephone(),
        figures.internet_address(),
        dates.two_years(),
        dates.fiscal_period(),
    )
    free_units = one_of(cues()["free-unit"]) + maybe(".")
    general = either(figures.fraction(), figures.ratio(), free_units @ figures.unit(plural=True))
    return either(
        costing(LISTED, _listed().optimize()),
        costing(SPECIAL_NUMBER, special.optimize()),
        costing(ANY_NUMBER, numbers.optimize()),
        costing(GENERAL_FORM, general.optimize()),
        costing(WORD, parts.ordinary_word()),
        costing(WORD, parts.code()),
    )
