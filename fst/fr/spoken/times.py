"""Paraphrases of dates and times."""

from itertools import combinations

from pynini import Fst

from fst.characters.numerals import (
    digits,
    in_range,
    natural,
)
from fst.fr.spoken.figures import decimal_part, signed, unpadded
from fst.fr.spoken.numbers import FEMININE_MARK
from fst.fr.tokens import numerals
from fst.fr.tokens.tables import cased, cue_words
from fst.strings import (
    ANYTHING,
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


def _day() -> Fst:
    return either(replace(one_of(["1", "01"]), "premier"), in_range(2, 31) @ unpadded())


def _months() -> dict[str, str]:
    names = enumerate(cue_words()["month"], 1)
    return {form: name for number, name in names for form in (str(number), f"{number:02}")}


def day_of_month() -> Fst:
    """`1` gives `premier`, and `02` gives `2`."""
    return _day().optimize()


def days() -> Fst:
    """`1er-5` gives `premier au 5`, and `17/18` gives `17 et 18`."""
    first = either(_day(), replace("1er", "premier"))
    return chain(first, replace(one_of("-–"), " au ") | replace("/", " et "), _day()).optimize()


def day_and_month() -> Fst:
    """`14/07` gives `14 juillet`."""
    return chain(_day(), replace(one_of("/.-"), " "), mapping(_months())).optimize()


def date() -> Fst:
    """`02/03/2003` gives `2 mars 2003`, and `03/2003` gives `mars 2003`."""
    mark, year = replace(one_of("/.-"), " "), numerals.full_year()
    short_year = either(
        chain(insert("20"), one_of("0123"), digits(1, 1)), one_of("456789") + digits(1, 1)
    )
    day_first = either(
        chain(day_and_month(), mark, year | short_year), chain(mapping(_months()), mark, year)
    )
    return (numerals.date().optimize() @ day_first).optimize()


def year_first_date() -> Fst:
    """`2003-03-02` gives `03/02 2003`.

    An FST must remember what it moves. This one moves the year and `numbers.py` the month, since
    one that moved both would hold every day of every year.
    """
    mark, two = one_of("-/"), digits(2, 2)
    month, day = in_range(1, 12) @ two, in_range(1, 31) @ two
    middle = chain(delete(mark), month, replace(mark, "/"), day).optimize()
    years = map(str, range(1800, 2100))
    moved = either(*(chain(delete(year), middle, insert(f" {year}")) for year in years))
    return (moved.optimize() + maybe(replace("T", " à "), _time_in_a_zone())).optimize()


def _time_in_a_zone() -> Fst:
    """`07:15:00+01:00` gives `7f heures 15f U T C plus 1`. Parts of a second are silent."""
    two = digits(2, 2)
    clock = chain(two, ":", two, maybe(":", two, maybe(delete(one_of(".,") + digits())))) @ time()
    hours = signed(two @ unpadded())
    offset = hours + maybe(
        maybe(delete(":")), delete("00") | (insert(" heures ") + without(two, "00"))
    )
    signed_offset = (one_of("+-") + ANYTHING).optimize() @ offset
    return clock + maybe(insert(" U T C "), delete("Z") | signed_offset)


def minutes() -> Fst:
    """Those after an hour: `05` gives `5f`, and `00` is silent."""
    return either(delete("00"), (in_range(1, 59) @ unpadded()) + insert(FEMININE_MARK))


def _count(noun: str) -> Fst:
    """A number of hours, minutes or seconds."""
    few = unpadded() @ one_of("01")
    many = unpadded() @ without(digits(), one_of("01"))
    return either(
        few + insert(f"{FEMININE_MARK} {noun} "), many + insert(f"{FEMININE_MARK} {noun}s ")
    )


def time() -> Fst:
    """`16h30` gives `16f heures 30f`. Two times make a range."""
    mark = delete(one_of("hH:"))
    clock = chain(_count("heure"), mark, maybe(minutes()))
    seconds = without(digits(2, 2), "00") @ _count("seconde")
    precise = chain(_count("heure"), mark, _count("minute"), mark, seconds)
    one = numerals.time().optimize() @ either(clock + maybe(delete(":00")), precise)
    start = either(one, natural(2))
    return chain(maybe(start, replace(one_of("-–"), " à ")), one).optimize()


def time_count() -> Fst:
    """Before a unit of time: `03` gives `3f`."""
    return unpadded() + insert(FEMININE_MARK)


def stopwatch() -> Fst:
    """`1'43"21` and `1:43.21` give `1f minute 43f secondes 21`."""
    double_prime, point = delete(numerals.double_prime()), one_of(",.")
    seconds = either(
        chain(_count("seconde"), double_prime, maybe(digits())),
        chain(unpadded(), replace(point, " virgule "), decimal_part(), insert(" secondes "))
        + maybe(double_prime, maybe(digits())),
    )
    hours = maybe(_count("heure"), delete(one_of("hH:")))
    with_primes = chain(_count("minute"), delete("'"), seconds | minutes() | _past_sixty())
    with_colon = chain(_count("minute"), delete(":"), _count("seconde"), delete(point), digits())
    said = either(hours + (with_primes | with_colon), seconds)
    return (numerals.stopwatch().optimize() @ said).optimize()


def _past_sixty() -> Fst:
    return either("0", in_range(60, 99))


def duration() -> Fst:
    """`3:45` gives `3f minutes 45f`."""
    return chain(_count("minute"), delete(":"), minutes())


def feet_and_inches() -> Fst:
    feet = natural(2) + replace("'", " pieds ")
    return chain(feet, natural(2), insert(" pouces"), maybe(delete(numerals.double_prime())))


def decade() -> Fst:
    """`80s` and `80's` give `80`."""
    return chain(digits(2, 4), delete(maybe("'") + one_of("sS")))


def span_of_weekdays() -> Fst:
    """`lun-ven` and `Lu-Ve` give `lundi au vendredi`."""
    return mapping(
        {
            written: f"{first} au {last}"
            for first, last in combinations(cue_words()["weekday"], 2)
            for letters in (2, 3)
            for written in cased(f"{first[:letters]}-{last[:letters]}")
        }
    )
