"""The spoken form of each English token: numbers, abbreviations and symbols in words."""

from typing import NamedTuple

import pynini
from pynini import Fst

from fst.cache import cached
from fst.en.spoken.numbers import Numbers, number_words
from fst.en.words.lexicon import abbreviations, profiles
from fst.fields import Fields
from fst.lookups import lookup
from fst.machines import frozen
from fst.rules import Rule, Unless, rules
from fst.stages import stage, table
from fst.strings import ANYTHING, chain, costing, delete, either, insert, label, mapping, replace
from fst.tables import read_table
from fst.tiers import NULL, Tier

AS_WRITTEN = 10  # The weight that makes any other reading win over the token's own spelling.
CONTEXTS = (NULL, "name", "amount")


class Currency(NamedTuple):
    many: str
    one: str
    hundredths: str
    hundredth: str


def spoken_forms(fields: Fields) -> Fields:
    """First each token's own words, then what its neighbours add or take away."""
    reading = _readings(fields["key"], fields["shape"], fields["sign"])
    context = table("spoken_context", [fields["shape"].at(+1), reading], _context, CONTEXTS)
    said = stage("said", "word", _speaker(), [context, fields["plain"]], None)
    return {"spoken": stage("spoken", "word", _finisher(reading.inventory), [reading, said], None)}


def _context(next_shape: str, reading: str) -> str:
    """`St.` is Saint before a name, and `1999` is no year if it is an amount of money."""
    if reading.startswith("in "):
        return "amount"
    return "name" if next_shape in ("capitalised", "capitals", "letter") else NULL


def _symbols() -> tuple[dict[str, str], dict[str, Currency]]:
    rows = read_table("en/spoken/symbols.tsv", ["symbol", "many"], Currency._fields[1:])
    currencies = {row["symbol"]: Currency(*row.cells[1:]) for row in rows if row["one"]}
    return {row["symbol"]: row["many"] for row in rows}, currencies


def _readings(key: Tier, shape: Tier, sign: Tier) -> Tier:
    """How a token's neighbours bear on it. `in $` marks the last word of an amount in dollars."""
    symbols, currencies = _symbols()
    classes = dict.fromkeys(symbols, "symbol") | {each: each for each in currencies}
    classes["–"] = "en-dash"
    word = lookup("reading_class", key, classes | dict.fromkeys(Numbers.scales(), "scale"), NULL)
    number, scale, hyphen = shape("number"), word("scale"), sign("hyphen")
    entries = [
        Rule(
            "currency-first", word(*currencies), "silent", before=number, example="It cost <$/_>5."
        ),
        Rule(
            "range",
            hyphen | word("en-dash"),
            "to",
            after=number,
            before=number,
            unless=[Unless(after=hyphen + number), Unless(before=number + hyphen + number)],
            example="Read pages 10<-/to>20.",
        ),
        Rule("punctuation", ~sign(NULL, "clitic"), "silent", example="Yes<,/_> sir."),
        Rule("other-symbol", shape("symbol") & word(NULL), "silent", example="a <*/_> b"),
    ]
    for symbol, currency in currencies.items():
        name, reading = currency.many, f"in {symbol}"
        entries += [
            Rule(
                f"scale-of-{name}",
                scale,
                reading,
                after=word(symbol) + number,
                example=f"{symbol}2 <million/million {name}>",
            ),
            Rule(
                f"amount-of-{name}",
                number,
                reading,
                after=word(symbol),
                unless=Unless(before=scale),
                example=f"{symbol}<12/twelve {name}>",
            ),
        ]
    return rules("reading", entries, NULL)


@cached
def _speaker() -> bytes:
    """Reads a label of `CONTEXTS`, then the token."""
    unspaced = chain(delete(" "), ANYTHING)
    numbers = pynini.compose(number_words(), unspaced)
    alike = either(costing(1, numbers), mapping(_symbols()[0]), costing(AS_WRITTEN, ANYTHING))
    whole = pynini.compose(Numbers().cardinal, unspaced)
    readings = [
        chain(delete(label(CONTEXTS, *CONTEXTS)), alike),
        chain(delete(label(CONTEXTS, "amount")), whole),
    ]
    for context in (NULL, "name"):
        said = {
            spelling: each.before_name if context == "name" else each.spoken
            for word, each in abbreviations().items()
            for spelling in _spellings(word, each.kind)
        }
        readings.append(chain(delete(label(CONTEXTS, context)), mapping(said)))
    return frozen(either(*readings).rmepsilon())


def _spellings(word: str, kind: str) -> list[str]:
    """With no dot, an abbreviation counts only if it is no ordinary word: `Mr`, not `rep`."""
    dotted = [f"{each}." for each in (word, word.capitalize(), word.upper())]
    if kind == "numbered" or word in profiles():
        return dotted
    return [*dotted, word.capitalize(), *([word] if len(word) > 2 else [])]


@cached
def _finisher(readings: tuple[str, ...]) -> bytes:
    """Reads one of `readings`, then the token's own words."""
    edits = {NULL: ANYTHING, "silent": delete(ANYTHING), "to": replace(ANYTHING, "to")}
    edits |= {f"in {symbol}": _money(currency) for symbol, currency in _symbols()[1].items()}
    paths = [chain(delete(label(readings, reading)), edits[reading]) for reading in readings]
    return frozen(either(*paths).rmepsilon())


def _money(currency: Currency) -> Fst:
    """From "five point five zero" to "five dollars and fifty cents"."""
    numbers = Numbers()
    units = either(
        chain("one", insert(f" {currency.one}")),
        costing(1, chain(ANYTHING, insert(f" {currency.many}"))),
    )
    cents = {
        f" point{numbers.name(count // 10)}{numbers.name(count % 10)}": (
            f"{numbers.name(count)} {currency.hundredth if count == 1 else currency.hundredths}"
        )
        for count in range(1, 100)
    }
    return either(
        chain(delete("zero"), mapping({digits: said.strip() for digits, said in cents.items()})),
        chain(units, delete(f" point{numbers.name(0) * 2}")),
        chain(units, insert(" and"), mapping(cents)),
        costing(2, units),
    )
