"""A token's sounds before it meets its neighbours: a chain of small stages on its words."""

from typing import NamedTuple

from fst.cache import cached
from fst.en.phones.derivation import derivation_machine
from fst.en.phones.letter_to_sound import letter_to_sound_machine
from fst.en.phones.network import walker
from fst.en.phones.notation import dotted
from fst.en.phones.readings import reading_machine
from fst.en.phones.sounds import (
    ACUTE,
    COMPOUND,
    PAST,
    PLURAL,
    SEAM,
    SIBILANTS,
    SINGLE_L,
    SPACE,
    codes,
    demoted,
    is_voiceless,
    plural_after,
    stress_of,
)
from fst.machines import frozen
from fst.stages import stage
from fst.tiers import Tier


class Heard(NamedTuple):
    """What the rest of a word depends on."""

    last: str = SPACE  # A sound that stands for all that are followed by the same endings.
    in_last_part: bool = False


def citation_form(reading: Tier, pronounceable: Tier) -> Tier:
    """`two wugs` gives `T.UW1 W.AH1.G.Z`."""
    read = reading_machine(reading.inventory)
    marked = stage("phones.marked", "word", read, [reading, pronounceable], None)
    derived = stage("phones.derived", "word", derivation_machine(), [marked], None)
    guessed = stage("phones.guessed", "word", letter_to_sound_machine(), [derived], None)
    return stage("phones", "word", _settling(), [guessed], None)


@cached
def _settling() -> bytes:
    return frozen(walker(codes(), Heard(), _settle))


def _settle(heard: Heard, name: str) -> tuple[str, Heard]:
    if name == SPACE:
        return SPACE, Heard()
    said = _sounds_of(name, heard.last)
    if heard.in_last_part:
        said = list(map(demoted, said))
    last = _likeness(said[-1]) if said else heard.last
    return dotted(said, heard.last == SPACE), Heard(last, heard.in_last_part or name == COMPOUND)


def _sounds_of(name: str, last: str) -> list[str]:
    if name == PLURAL:
        return plural_after(last)
    if name == PAST:
        return ["IH0e", "D"] if last in ("T", "D") else ["T" if is_voiceless(last) else "D"]
    if name == SINGLE_L:
        return [] if last == "L" else ["L"]
    if name == ACUTE:
        return [] if stress_of(last) else ["EY2"]
    return [SEAM if name == COMPOUND else name]


def _likeness(sound: str) -> str:
    if sound in ("T", "D", "L"):
        return sound
    if sound in SIBILANTS:
        return "S" if is_voiceless(sound) else "Z"
    return "AH0" if stress_of(sound) else "P" if is_voiceless(sound) else "B"
