"""Every French form with all its readings, from the closed and the open classes."""

from fst.fr.words.closed_classes import closed_readings
from fst.fr.words.open_classes import frequencies, open_readings
from fst.fr.words.reading import Reading


def readings() -> dict[str, tuple[Reading, ...]]:
    """By lower-case form, closed-class readings first.

    An FST built from this is rebuilt after any edit to the word lists. To keep closed-class edits
    quick, build one FST from `open_readings` and another from `closed_readings`.
    """
    found = open_readings()
    counts = frequencies()
    for form, closed in closed_readings().items():
        counted = (
            reading._replace(frequency=counts.get(reading.upos, {}).get(form, 0.0))
            for reading in closed
        )
        found[form] = (*counted, *found.get(form, ()))
    return found
