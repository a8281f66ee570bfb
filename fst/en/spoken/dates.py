"""Paraphrases of dates and times. A date in figures has its month first, if it can."""

from pynini import Fst

from fst.characters.numerals import digits, in_range, natural, one_by_one
from fst.en.spoken.figures import ordinal, two_digits, year
from fst.en.spoken.numbers import MONTH, ORDINAL
from fst.en.tokens.tables import cased, cues
from fst.strings import (
    chain,
    delete,
    either,
    insert,
    mapping,
    maybe,
    one_of,
    replace,
    without,
)

MARKS = "/-."
YEARS_FIRST = range(1600, 2100)  # An FST must remember a year to say it last, so these are listed.


def _unpadded(first: int, last: int) -> Fst:
    return in_range(first, last) @ (maybe(delete("0")) + natural(2))


def day(first: int = 1) -> Fst:
    """`03` and `3rd` give `3th`."""
    bare = _unpadded(first, 31) + insert(ORDINAL)
    return either(bare, ordinal() @ (in_range(first, 31) + ORDINAL)).optimize()


def _month() -> Fst:
    return in_range(1, 12) + insert(MONTH)


def day_and_month(mark: str = "/") -> Fst:
    """`12/25` gives `12m 25th`, and `25/12` gives `the 25th of 12m`."""
    return either(
        chain(_month(), replace(mark, " "), day()),
        chain(insert("the "), day(13), replace(mark, " of "), _month()),
    ).optimize()


def date() -> Fst:
    short_year = either(two_digits(), replace("00", "2000"))
    spellings = [chain(day_and_month(mark), replace(mark, " "), year()) for mark in MARKS]
    spellings.append(chain(day_and_month(), replace("/", " "), short_year))
    padded = chain(digits(2, 2), "-", digits(2, 2), "-", digits(2, 2))
    spellings.append(padded @ chain(day_and_month("-"), replace("-", " "), short_year))
    spellings.append(chain(digits(2, 2) @ _month(), replace("/", " "), year()))
    stamp = chain(replace("T", " at "), time(), maybe(replace("Z", " U T C")))
    return either(*spellings, _year_first() + maybe(stamp)).optimize()


def _year_first() -> Fst:
    """`2019-11-30` gives `11m 30th 20 19`."""
    mark, say = one_of(MARKS), year()
    bare_day = _unpadded(1, 31) + insert(f"{ORDINAL} ")
    middle = chain(delete(mark), _month(), replace(mark, " "), bare_day).optimize()
    said = {str(each): (str(each) @ say).string() for each in YEARS_FIRST}
    return either(*(chain(delete(each), middle, insert(words)) for each, words in said.items()))


def two_years() -> Fst:
    """`1999/2000` and `1922/33`."""
    second = either(year(), two_digits(), natural(1))
    return chain(year(), replace("/", " to "), second).optimize()


def fiscal_period() -> Fst:
    """`2Q22` gives `the 2th quarter of 22`."""
    part = either(
        one_of("1234") + replace("Q", f"{ORDINAL} quarter of "),
        one_of("12") + replace("H", f"{ORDINAL} half of "),
    )
    return chain(insert("the "), part, either(year(), two_digits()))


def meridiem() -> Fst:
    """`p.m.` gives `P M`."""
    half, dot = mapping({"a": "A", "A": "A", "p": "P", "P": "P"}), maybe(delete("."))
    return chain(half, dot, replace(one_of("mM"), " M"), dot).optimize()


def _minutes() -> Fst:
    return insert(" ") + (in_range(1, 59) @ two_digits())


def hour() -> Fst:
    """A time before `am` or `pm`: `9:00` gives `9`, and `10.30` and `1030` give `10 30`."""
    minutes = either(_minutes(), delete("00"))
    early = _unpadded(0, 12) + maybe(maybe(delete(one_of(":."))), minutes)
    return either(early, chain(_unpadded(13, 24), delete(":"), minutes)).optimize()


def _count(noun: str, last: int) -> Fst:
    number = _unpadded(0, last)
    several = (number @ without(digits(), "1")) + insert(f" {noun}s")
    return either((number @ one_of("1")) + insert(f" {noun}"), several)


def time() -> Fst:
    """`9:07`, `11:00`, `5pm`, `1:02:03`, `1h30m`, and the time of a race: `3:45.67`."""
    clock = chain(_unpadded(0, 24), delete(":"), either(_minutes(), replace("00", " o'clock")))
    hundredths = replace(".", " point") + one_by_one()
    seconds = either(_count("second", 59), chain(_unpadded(0, 59), hundredths, insert(" seconds")))
    minutes = chain(_count("minute", 59), replace(":", " and "))
    duration = chain(_count("hour", 99), replace(":", " "), minutes, seconds)
    race = chain(minutes, _unpadded(0, 59), hundredths, insert(" seconds"))
    lettered = chain(_count("hour", 99), replace("h", " "), _count("minute", 59))
    lettered += delete(one_of(["m", "min"]))
    half = insert(" ") + meridiem()
    zone = insert(" ") + mapping({each: " ".join(each.upper()) for each in cased(*cues()["zone"])})
    said = either(clock, hour() + half, duration + maybe(half), race, lettered)
    return (said + maybe(zone)).optimize()
