"""Reads the tables of `lexicon/fr/tokens/` and `lexicon/fr/spoken/`."""

from typing import NamedTuple

from fst.cache import once
from fst.characters.folding import normal_forms, unaccented
from fst.tables import Row, read_table
from fst.word_sets import read_sets

USES = (
    *("title", "lead-in", "always", "name", "street", "bearing", "number", "label"),
    *("count", "rank", "date", "weekday", "era", "christ", "example"),
)


class Unit(NamedTuple):
    singular: str
    plural: str
    feminine: bool
    anywhere: bool


@once
def _variants() -> set[str]:
    return normal_forms().keys() - {" "}


def _spellings(row: Row) -> list[str]:
    if variants := _variants().intersection(row["written"]):
        raise row.error(f"{min(variants)!r} is normalised away: write its plain form")
    return row["written"].split()


@once
def abbreviations() -> dict[str, dict[str, str]]:
    """For each use, what is said for each spelling."""
    found: dict[str, dict[str, str]] = {use: {} for use in USES}
    for row in read_table("fr/tokens/abbreviations.tsv", ["written", "said", "use"]):
        of_use = found[row.one_of("use", USES)]
        for written in _spellings(row):
            if written in of_use:
                raise row.error(f"{written} is already listed for this use")
            of_use[written] = row["said"]
    return found


@once
def units() -> dict[str, Unit]:
    found: dict[str, Unit] = {}
    columns = ["written", "singular", "plural", "gender", "where"]
    for row in read_table("fr/spoken/units.tsv", columns):
        feminine = row.one_of("gender", ("m", "f")) == "f"
        anywhere = row.one_of("where", ("counted", "anywhere")) == "anywhere"
        for written in _spellings(row):
            if written in found:
                raise row.error(f"{written} is already listed")
            found[written] = Unit(row["singular"], row["plural"], feminine, anywhere)
    return found


def symbols(where: str) -> dict[str, str]:
    rows = read_table("fr/spoken/symbols.tsv", ["written", "said", "where"])
    return {
        written: row["said"]
        for row in rows
        if row.one_of("where", ("text", "address")) == where
        for written in _spellings(row)
    }


def acronyms(how: str) -> list[str]:
    return read_sets("fr/spoken/acronyms.tsv", ("spelled", "read", "prefix"))[how]


def wordings() -> dict[str, str]:
    rows = read_table("fr/spoken/wordings.tsv", ["reading"], ["said"])
    return {row["reading"]: row["said"] for row in rows}


def cents() -> dict[str, str]:
    """The name of each currency's hundredth."""
    rows = read_table("fr/spoken/cents.tsv", ["sign", "hundredth"])
    return {row.one_of("sign", units()): row["hundredth"] for row in rows}


def currency_signs(sign: str) -> list[str]:
    """All the spellings of a currency."""
    return [each for each, unit in units().items() if unit.singular == units()[sign].singular]


def number_words(series: str) -> list[str]:
    return read_sets("fr/spoken/numbers.tsv")[series]


def cue_words(folder: str = "tokens") -> dict[str, list[str]]:
    """Each set of cue words of `tokens` or `spoken`, as its table has it."""
    return read_sets(f"fr/{folder}/cues.tsv")


def cues(folder: str = "tokens") -> dict[str, list[str]]:
    """Each set, with its words in lower case, capitalised and in capitals."""
    sets = _unquoted(cue_words(folder)).items()
    return {name: [form for word in words for form in cased(word)] for name, words in sets}


def signs(folder: str) -> dict[str, list[str]]:
    return _unquoted(read_sets(f"fr/{folder}/signs.tsv"))


def _unquoted(sets: dict[str, list[str]]) -> dict[str, list[str]]:
    """Each word of the set `quoted` becomes a set of its own: `=est`."""
    return {f"={word}": [word] for word in sets.pop("quoted", [])} | sets


def cased(word: str) -> list[str]:
    """The ways of writing a lower-case word. Capitals may lack their accents."""
    capitalised = [word.title(), word.capitalize(), word.upper()]
    bare = [unaccented(form[0]) + form[1:] for form in capitalised]
    return sorted({word, *capitalised, *bare, unaccented(word.upper())})


def letter_names() -> dict[str, str]:
    rows = read_table("fr/spoken/letters.tsv", ["letter", "name"])
    return {row["letter"]: row["name"] for row in rows}
