"""How each word starts and ends, as far as its neighbours are concerned."""

import pynini

from fst.cache import cached
from fst.fr.phones.alphabet import CLUSTER_HEADS, GLIDES, LIQUIDS, VOWELS
from fst.fr.phones.joints import LIAISONS
from fst.machines import Arc, from_arcs, frozen, minimized
from fst.stages import stage, table
from fst.strings import NUL, label
from fst.tables import read_table
from fst.tiers import NULL, Tier

VOWEL, CONSONANT, SILENT = "vowel", "consonant", "silent"
ASPIRATED = "aspirated"  # It starts with a vowel, yet takes no liaison: hibou, onze, yaourt.
SCHWA, CLUSTER = "schwa", "cluster"
MUTE_E = "mute-e"

ONSETS = (CONSONANT, VOWEL, ASPIRATED, SILENT)
ENDINGS = (CONSONANT, VOWEL, SCHWA, CLUSTER, SILENT, "s", "t")
LATENT = (NULL, MUTE_E, *LIAISONS)


def onset(phones: Tier, pronounceable: Tier) -> Tier:
    sound = stage("phones.first", "word", _first_sound(), [phones], ONSETS)
    spelling = stage("phones.aspirated", "word", _aspiration(), [pronounceable], ONSETS)
    return table(
        "phones.onset",
        [sound, spelling],
        lambda sound, spelling: spelling if sound == VOWEL else sound,
        ONSETS,
    )


def ending(phones: Tier) -> Tier:
    return stage("phones.ending", "word-backward", _last_sound(), [phones], ENDINGS)


def latent_consonant(ending: Tier, pronounceable: Tier) -> Tier:
    """The liaison that a word could make. A final letter that is sounded anyway makes none."""
    return stage("phones.latent", "word-backward", _latent(), [ending, pronounceable], LATENT)


@cached
def _first_sound() -> bytes:
    starts = {phone[0]: VOWEL for phone in (*VOWELS, *GLIDES)}
    return frozen(_by_start(starts | {"#": SILENT}, CONSONANT, ONSETS))


@cached
def _aspiration() -> bytes:
    rows = read_table("fr/phones/aspirated.tsv", ["onset", "beginnings"])
    starts = {
        beginning: row.one_of("onset", (ASPIRATED, VOWEL))
        for row in rows
        for beginning in row["beginnings"].split()
    }
    return frozen(_by_start(starts, VOWEL, ONSETS))


@cached
def _last_sound() -> bytes:
    ends = dict.fromkeys(VOWELS, VOWEL) | {"ə": SCHWA, "s": "s", "t": "t", "#": SILENT}
    ends |= {head + liquid: CLUSTER for head in CLUSTER_HEADS for liquid in LIQUIDS}
    return frozen(_by_start(ends, CONSONANT, ENDINGS, backward=True))


@cached
def _latent() -> bytes:
    rows = read_table("fr/phones/latent_consonants.tsv", ["liaison", "sounds", "endings"])
    machine = pynini.Fst()
    for sound in ENDINGS:
        ends = {
            spelling: row.one_of("liaison", LATENT)
            for row in rows
            if sound in row["sounds"].split()
            for spelling in row["endings"].split()
        }
        chosen = _by_start(ends, NULL, LATENT, backward=True)
        machine |= pynini.cross(label(ENDINGS, sound), "") + chosen
    return frozen(machine.optimize())


def _by_start(
    starts: dict[str, str], default: str, labels: tuple[str, ...], *, backward: bool = False
) -> pynini.Fst:
    """Write the label of the longest listed string that the input starts (or ends) with.

    `#` is the far edge of the word.
    """
    listed = {start.encode()[:: -1 if backward else 1]: name for start, name in starts.items()}
    prefixes = sorted(
        {start[:length] for start in [*listed, b""] for length in range(len(start) + 1)}
    )
    states = {prefix: number for number, prefix in enumerate(prefixes)}
    done = len(states)
    arcs: list[Arc] = [(done, byte, 0, 0, done) for byte in range(1, NUL + 1)]

    def best(read: bytes) -> int:
        found = (listed[read[:n]] for n in range(len(read), 0, -1) if read[:n] in listed)
        return labels.index(next(found, default)) + 1

    for prefix, state in states.items():
        at_edge = best(prefix + b"#")
        arcs.append((state, 0, at_edge, 0, done + 1))
        for byte in range(1, NUL + 1):
            read = prefix + bytes([byte % NUL])
            if read in states and chr(byte) != "#":
                arcs.append((state, byte, 0, 0, states[read]))
            else:
                arcs.append((state, byte, at_edge if chr(byte) in " -" else best(prefix), 0, done))
    return minimized(from_arcs(arcs, [done, done + 1]))
