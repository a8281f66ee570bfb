"""What happens where two words meet: `the` before a vowel, and the sounds of `'s` and its like."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from fst.cache import cached
from fst.en.phones.network import Network
from fst.en.phones.notation import said_codes
from fst.en.phones.sounds import (
    SIBILANTS,
    SPACE,
    UNSTRESSED,
    coded,
    is_voiceless,
    sounds,
    stress_of,
)
from fst.fields import Fields
from fst.machines import frozen
from fst.stages import scan, stage, table
from fst.tiers import EDGE, NULL, Tier

SILENT, VOWEL, CONSONANT, SIBILANT, VOICELESS = (
    "silent",
    "vowel",
    "consonant",
    "sibilant",
    "voiceless",
)
EDGES = (SILENT, VOWEL, CONSONANT, SIBILANT, VOICELESS)
PAUSE = "pause"
# What can follow a word. The last two start with a vowel.
FOLLOWING = (PAUSE, "consonant-word", "stressed-word", "weak-word")
ONSETS = (SILENT, *FOLLOWING[1:])
STOPS = ("comma", "bracket", "dash", "colon", "terminal", "ellipsis")

# The sounds that each joint changes, if they are the whole token. `+` is a seam.
JOINTS = {
    NULL: {},
    "before-vowel": {"DH AH0": "DH IY0", "T AH0": "T UW0"},  # the end, to eat
    "after-voiceless": {"Z": "S"},  # Pat's
    "after-sibilant": {"Z": "+ IH0e Z"},  # the judge's
    "after-consonant": {"R": "+ ER0"} | {clitic: f"+ AH0 {clitic}" for clitic in "LDVM"},  # it'll
}
KEPT = 1  # The weight that makes a change win.


class Connected(NamedTuple):
    """Each token's coded sounds in context, how it starts, and what follows it."""

    said: Tier
    first: Tier
    following: Tier


def connected_speech(fields: Fields, word: Tier, alone: Tier) -> Connected:
    first = stage("phones.first", "word", _edge_machine(ONSETS, following_of), [alone], ONSETS)
    last = stage("phones.last", "word-backward", _edge_machine(EDGES, _kind), [alone], EDGES)
    reads = [first, fields["sign"]]
    following = scan("phones.following", reads, _next_sound, PAUSE, FOLLOWING, backward=True)
    joint = table("joint", [word, last.at(-1), following], _joint, JOINTS)
    return Connected(
        stage("phones.said", "word", _joint_machine(), [joint, alone], None), first, following
    )


def _next_sound(ahead: str, first: str, sign: str) -> tuple[str, str]:
    if first == SILENT:
        return (PAUSE if sign in STOPS else ahead), ahead
    return first, ahead


def following_of(sound: str) -> str:
    """What a word that starts with this sound is to the word before it."""
    _, consonant, stressed, weak = FOLLOWING
    return {"": consonant, UNSTRESSED: weak}.get(stress_of(sound), stressed)


def _joint(word: str, before: str, following: str) -> str:
    if word in ("the", "to") and following in FOLLOWING[2:]:
        return "before-vowel"
    if word == "'s" and before in (SIBILANT, VOICELESS):
        return f"after-{before}"
    if word in ("clitic", "'re") and before not in (VOWEL, SILENT, EDGE):
        return "after-consonant"
    return NULL


@cached
def _edge_machine(labels: Sequence[str], kind: Callable[[str], str]) -> bytes:
    """Writes the kind of the first sound that it reads."""
    network = Network("start")
    network.end("start", chr(labels.index(SILENT) + 1))
    for name, code in said_codes().items():
        if name in sounds():
            network.add("start", code, chr(labels.index(kind(name)) + 1), "rest")
        else:
            network.add("start", code, "", "start")
        network.add("rest", code, "", "rest")
    network.end("rest")
    return frozen(network.fst())


def _kind(sound: str) -> str:
    if stress_of(sound):
        return VOWEL
    return SIBILANT if sound in SIBILANTS else VOICELESS if is_voiceless(sound) else CONSONANT


@cached
def _joint_machine() -> bytes:
    """Reads a joint and a token's sounds. Inside a token, it finds words before a vowel itself."""
    network = Network("joint")
    for number, changes in enumerate(JOINTS.values(), 1):
        network.add("joint", number, "", number)
        network.add(number, "", "", "word", KEPT)
        for old, new in changes.items():
            network.add(number, coded(old.split()), coded(new.split()), "changed")
    for old, new in JOINTS["before-vowel"].items():
        network.add("word", coded([*old.split(), SPACE]), coded([*new.split(), SPACE]), "vowel")
    network.copy("vowel", coded(filter(stress_of, sounds())), "inside")
    network.add("word", "", "", "inside", KEPT)
    network.copy("inside", [code for code in said_codes().values() if code != SPACE], "inside")
    network.copy("inside", SPACE, "word")
    network.end("inside")
    network.end("changed")
    return frozen(network.fst())
