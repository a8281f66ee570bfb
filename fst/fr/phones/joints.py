"""What can happen to the end of a word when it meets the next one."""

from typing import NamedTuple

import pynini

from fst.cache import cached
from fst.fr.phones.alphabet import CLUSTER_HEADS, LIQUIDS
from fst.machines import frozen
from fst.strings import ANYTHING, WORD_END, label, one_of, rewrite
from fst.tiers import NULL


class Joint(NamedTuple):
    """The word's end is replaced if it is in `changes`, and then `added` is added."""

    added: str = ""
    changes: tuple[tuple[str, str], ...] = ()


CLIPPED = "clipped"
SCHWA_ADDED = "schwa-added"
SCHWA_DROPPED = "schwa-dropped"

LIAISONS = {
    "z": Joint("z"),  # les amis
    "weak-z": Joint("z"),  # belles années: after a consonant, or written -as or -es
    "t": Joint("t"),  # grand homme
    "t-after-r": Joint("t"),  # dort-il
    "t-after-t": Joint("t"),  # sortent-ils
    "n": Joint("n"),  # mon ami
    "p": Joint("p"),  # trop aimable
    "g": Joint("ɡ"),  # long été
    "r": Joint("ʁ", (("e", "ɛ"),)),  # premier acte
    "oral-n": Joint("n", (("ɔ̃", "ɔ"), ("ɛ̃", "ɛ"))),  # bon ami, plein air
    "oral-in": Joint("n", (("ɛ̃", "i"),)),  # divin enfant
    "s-to-z": Joint("z", (("s", ""),)),  # dix ans
    "f-to-v": Joint("v", (("f", ""),)),  # neuf ans
    "sounded-t": Joint("t", (("t", ""),)),  # huit ans
    "kept-t": Joint("t", (("t", ""),)),  # sept ans: unlike huit, it is never clipped
}
JOINTS = {
    NULL: Joint(),
    **LIAISONS,
    CLIPPED: Joint("", (("s", ""), ("t", ""))),  # six livres, huit jours
    SCHWA_ADDED: Joint("ə"),  # quatre pattes, une hache
    SCHWA_DROPPED: Joint("", (("ə", ""),)),  # tu le sais
}


@cached
def joint_machine() -> bytes:
    """Reads a joint and a word's phones: `(oral-n, bɔ̃)` gives `bɔn`."""
    cluster = one_of(CLUSTER_HEADS) + one_of(LIQUIDS)
    supporting_schwa = rewrite(pynini.cross("", "ə"), after=cluster, before=WORD_END)
    machine = pynini.Fst()
    for name, (added, changes) in JOINTS.items():
        word = rewrite(pynini.string_map(changes), before=WORD_END) if changes else ANYTHING
        if name in LIAISONS:
            word = word @ supporting_schwa  # autres amis
        machine |= pynini.cross(label(tuple(JOINTS), name), "") + word + pynini.cross("", added)
    return frozen(machine.optimize())
