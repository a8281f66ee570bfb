"""The spoken form of each English token: numbers, abbreviations and symbols in words."""

import pynini
from pynini import Fst

from fst.cache import cached
from fst.characters.notation import chain, costing, delete, either, insert, mapping
from fst.en.lexicon import abbreviations, profiles
from fst.en.numbers import number_words
from fst.fields import Fields
from fst.lookups import lookup
from fst.machines import frozen
from fst.rules import Rule, Unless, rules
from fst.stages import stage, table, word_stage
from fst.strings import ANYTHING, label
from fst.tables import read_table
from fst.tiers import NULL, Tier

AS_WRITTEN = 10  # The weight that makes any other reading win over the token's own spelling.
BEFORE = (NULL, "name")  # What a token stands before.


def spoken_forms(fields: Fields) -> Fields:
    reading = _readings(fields["key"], fields["shape"], fields["sign"])
    before = table("before_name", [fields["shape"].at(+1)], _before, BEFORE)
    said = stage("said", "word", _speaker(), [before, fields["plain"]], None)
    return {"spoken": word_stage("spoken", _finisher(reading.inventory), [reading, said])}


def _before(next_shape: str) -> str:
    return "name" if next_shape in ("capitalised", "capitals", "letter") else NULL


def _symbols() -> tuple[dict[str, str], dict[str, tuple[str, str]]]:
    """How each symbol is said alone, and each currency's singular and plural."""
    rows = read_table("en/symbols.tsv", ["symbol", "spoken"], ["singular"])
    currencies = {
        row["symbol"]: (row["singular"], row["spoken"]) for row in rows if row["singular"]
    }
    return {row["symbol"]: row["spoken"] for row in rows}, currencies


def _readings(key: Tier, shape: Tier, sign: Tier) -> Tier:
    """How a token's neighbours bear on it. `+dollars` is a word to say after the token."""
    symbols, currencies = _symbols()
    scales = read_table("en/numbers.tsv", ["value", "cardinal", "ordinal"])
    classes = dict.fromkeys(symbols, "symbol") | {each: each for each in currencies} | {"1": "one"}
    classes |= {row["cardinal"]: "scale" for row in scales if row.integer("value") >= 1000}
    word = lookup("reading_class", key, classes, NULL)
    number, scale, currency = shape("number"), word("scale"), word(*currencies)
    entries = [
        Rule("currency-first", currency, "silent", before=number, example="It cost <$>5."),
        Rule("punctuation", ~sign(NULL, "clitic"), "silent", example="Yes<,> sir."),
        Rule("other-symbol", shape("symbol") & word(NULL), "silent", example="a <*> b"),
    ]
    for symbol, (one, many) in currencies.items():
        entries[:0] = [
            Rule(
                f"scale-of-{many}",
                scale,
                f"+{many}",
                after=word(symbol) + number,
                example=f"{symbol}2 <million>",
            ),
            Rule(
                f"one-{one}",
                word("one"),
                f"+{one}",
                after=word(symbol),
                unless=Unless(before=scale),
                example=f"{symbol}<1>",
            ),
            Rule(
                f"amount-of-{many}",
                number,
                f"+{many}",
                after=word(symbol),
                unless=Unless(before=scale),
                example=f"{symbol}<12>",
            ),
        ]
    return rules("reading", entries, NULL)


@cached
def _speaker() -> bytes:
    """Reads whether a name follows, then the token."""
    symbols, _ = _symbols()
    numbers = pynini.compose(number_words(), chain(delete(" "), ANYTHING))
    alike = either(numbers, mapping(symbols), costing(AS_WRITTEN, ANYTHING))
    readings = [chain(delete(label(BEFORE, *BEFORE)), alike)]
    for following in BEFORE:
        said = {
            spelling: each.before_name if following == "name" else each.spoken
            for word, each in abbreviations().items()
            for spelling in _spellings(word, each.kind)
        }
        readings.append(chain(delete(label(BEFORE, following)), mapping(said)))
    return frozen(either(*readings).rmepsilon())


def _spellings(word: str, kind: str) -> list[str]:
    """With no dot, an abbreviation counts only if it is no ordinary word: `Mr`, not `rep`."""
    dotted = [f"{each}." for each in (word, word.capitalize(), word.upper())]
    if kind == "numbered" or word in profiles():
        return dotted
    return [*dotted, word.capitalize(), *([word] if len(word) > 2 else [])]


def _finisher(readings: tuple[str, ...]) -> Fst:
    """Silences a token, or says a currency after it."""
    paths = []
    for reading in readings:
        words = delete(ANYTHING) if reading == "silent" else ANYTHING
        currency = f" {reading[1:]}" if reading.startswith("+") else ""
        paths.append(chain(delete(label(readings, reading)), words, insert(currency)))
    return either(*paths).rmepsilon()
