"""How each word starts and ends, as far as its neighbours are concerned."""

import pynini

from fst.cache import cached
from fst.fr.phones.alphabet import CLUSTER_HEADS, GLIDES, LIQUIDS, SEPARATORS, VOWELS
from fst.fr.phones.joints import LIAISONS
from fst.machines import frozen
from fst.stages import stage, table
from fst.strings import ANYTHING, label, one_of
from fst.tables import read_table
from fst.tiers import NULL, Tier
from fst.word_sets import set_of_words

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
    starts = set_of_words("fr/phones/aspirated.tsv", (ASPIRATED, VOWEL))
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
    longest = max(map(len, starts), default=0)
    edge = (one_of(SEPARATORS) + ANYTHING).ques
    choices = [pynini.accep("", weight=longest + 1) + _writing(ANYTHING, labels, default)]
    for name in dict.fromkeys(starts.values()):
        for whole, rest in ((True, edge), (False, ANYTHING)):
            listed = [start for start in starts if (starts[start], "#" in start) == (name, whole)]
            # A shorter string weighs more.
            weighted = pynini.string_map(
                (start.strip("#"), "", str(longest - len(start))) for start in listed
            )
            read = pynini.reverse(weighted) if backward else weighted
            choices.append(read + _writing(rest, labels, name))
    return pynini.union(*choices).optimize()


def _writing(words: pynini.Fst, labels: tuple[str, ...], name: str) -> pynini.Fst:
    return pynini.cross("", label(labels, name)) + pynini.cross(words, "")
