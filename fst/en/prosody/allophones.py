"""Writes a token's sounds for MBROLA's voice us1, which has aspirated stops and a flapped t."""

from typing import NamedTuple

from fst.cache import cached, once
from fst.en.phones.network import walker
from fst.en.phones.notation import said_codes, symbol_of
from fst.en.phones.sounds import SEAM, SPACE, UNSTRESSED, phone_of, stress_of
from fst.machines import frozen
from fst.tables import Row, read_table

APPROXIMANTS = ("L", "R", "W", "Y")
# What follows a sound in its word.
STRESS, WEAK_VOWEL, N, OTHER = "stress", "weak vowel", "n", "other"


class Seen(NamedTuple):
    """What lies ahead, and a stop before that whose symbol waits for the sound before it."""

    ahead: str
    stop: str = ""


@once
def phone_facts() -> dict[str, Row]:
    columns = ["ipa", "class", "inherent", "least", "mbrola"]
    rows = read_table("en/prosody/phones.tsv", columns, ["aspirated", "flapped"])
    return {row["ipa"]: row for row in rows}


@cached
def mbrola_machine() -> bytes:
    """Runs backward, and writes a space after each phone."""

    def step(seen: Seen, name: str) -> tuple[str, Seen]:
        settled = _stop(seen, before=name)
        if name in (SEAM, SPACE):
            return settled, Seen(OTHER)
        ahead = OTHER if seen.stop else seen.ahead
        row = phone_facts()[symbol_of(name, "ipa")]
        if row["aspirated"]:
            return settled, Seen(ahead, name)
        return row["mbrola"] + SPACE + settled, Seen(_ahead(name, ahead))

    return frozen(walker(said_codes(), Seen(OTHER), step, _stop, backward=True))


def _ahead(name: str, ahead: str) -> str:
    if stress_of(name) == UNSTRESSED:
        return OTHER if (phone_of(name), ahead) == ("AH", N) else WEAK_VOWEL  # no flap in `button`
    if stress_of(name) or (name in APPROXIMANTS and ahead == STRESS):
        return STRESS
    return N if name == "N" else OTHER


def _stop(seen: Seen, before: str = SPACE) -> str:
    if not seen.stop:
        return ""
    row = phone_facts()[symbol_of(seen.stop, "ipa")]
    if seen.ahead == STRESS and before != "S":  # top, but stop
        return row["aspirated"] + SPACE
    if seen.ahead == WEAK_VOWEL and row["flapped"] and (stress_of(before) or before == "R"):
        return row["flapped"] + SPACE  # later, party
    return row["mbrola"] + SPACE
