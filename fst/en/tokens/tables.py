"""Reads the tables of English abbreviations, units, currencies, symbols and cue words."""

from typing import NamedTuple

from fst.cache import once
from fst.tables import read_table
from fst.word_sets import read_sets

KINDS = ("title", "numbered", "dated", "month", "weekday", "street", "name", "plain")
PLACES = ("text", "address", "token", "magnitude", "direction", "modifier", "state", "prefix")


class Abbreviation(NamedTuple):
    written: str
    kind: str
    spoken: str
    wordlike: bool


class Unit(NamedTuple):
    singular: str
    plural: str
    sure: bool = True


class Currency(NamedTuple):
    signs: str
    singular: str
    plural: str
    cent: str
    cents: str


def cased(*words: str) -> list[str]:
    """Each word as it is, with a capital, and in capitals."""
    forms = ((word, word[0].upper() + word[1:], word.upper()) for word in words)
    return list(dict.fromkeys(form for each in forms for form in each))


@once
def abbreviations() -> list[Abbreviation]:
    """One for each spelling and case. In capitals, any of them may be an acronym."""
    found = []
    for row in read_table("en/tokens/abbreviations.tsv", ["spellings", "kind", "spoken"], ["word"]):
        kind, wordlike = row.one_of("kind", KINDS), bool(row.one_of("word", ("", "word")))
        listed = row["spellings"].split()
        for written in (each for each in cased(*listed) if each in listed or len(each) > 1):
            found.append(Abbreviation(written, kind, row["spoken"], wordlike or written.isupper()))
    return found


@once
def currencies() -> list[Currency]:
    rows = read_table("en/spoken/currencies.tsv", Currency._fields[:3], Currency._fields[3:])
    return [Currency(*row.cells) for row in rows]


@once
def units() -> dict[str, Unit]:
    """Currencies are among them, for `5 €`."""
    found = {
        sign: Unit(each.singular, each.plural)
        for each in currencies()
        for sign in each.signs.split()
    }
    for row in read_table("en/spoken/units.tsv", ["spellings", "singular", "plural"], ["kind"]):
        kind = row.one_of("kind", ("", "length", "unsure"))
        singular, plural = row["singular"], row["plural"]
        for written in row["spellings"].split():
            if written in found:
                raise row.error(f"{written} is already listed")
            found[written] = Unit(singular, plural, kind != "unsure")
            for power, marks in {"square": "²2", "cubic": "³3"}.items() if kind == "length" else ():
                raised = Unit(f"{power} {singular}", f"{power} {plural}")
                found |= {written + mark: raised for mark in marks}
    return found


def symbols(place: str) -> dict[str, str]:
    rows = read_table("en/spoken/symbols.tsv", ["spellings", "spoken", "where"])
    return {
        written: row["spoken"]
        for row in rows
        if row.one_of("where", PLACES) == place
        for written in row["spellings"].split()
    }


@once
def cues() -> dict[str, list[str]]:
    return read_sets("en/spoken/cues.tsv")
