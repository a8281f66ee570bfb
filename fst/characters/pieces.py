"""Cuts bytes into pieces: runs of letters, runs of digits, and single symbols."""

import pynini

from fst.cache import cached
from fst.fields import GAPS
from fst.machines import from_arcs, frozen
from fst.stages import stage
from fst.strings import NUL, any_label, one_of
from fst.tiers import TEXT, Tier

BROKEN_BYTE = 1  # The weight that makes a byte stand alone only if it is part of no character.
CHARACTERS = [chr(code) for code in range(1, 0x3100)]
LINE_ENDS = "\n\x85\u2028\u2029"


def pieces() -> Tier:
    """The `gap` tier: what stands before each piece."""
    return stage("gap", "split", _splitter(), [TEXT], GAPS)


@cached
def _splitter() -> bytes:
    space = one_of(char for char in CHARACTERS if char.isspace() and char not in LINE_ENDS)
    line_end = one_of(LINE_ENDS)
    letter = one_of(char for char in CHARACTERS if char.isalpha() and ord(char) < 0x530)
    digit = one_of("0123456789")
    other = pynini.difference(_character(), (space | line_end | letter | digit).optimize())
    other |= any_label(range(0x80, NUL)) + pynini.accep("", weight=BROKEN_BYTE)

    # Each state says what the last character was. A move is a character, its mark and a state.
    moves = {}
    for state in ("spaced", "newline", "blank-line", "letter", "digit", "other"):
        gap = state if state in GAPS else "glued"
        below_a_line = state in ("newline", "blank-line")
        moves[state] = [
            (space, "space", state if below_a_line else "spaced"),
            (line_end, "space", "blank-line" if below_a_line else "newline"),
            (letter, "inside" if state == "letter" else gap, "letter"),
            (digit, "inside" if state == "digit" else gap, "digit"),
            (other, gap, "other"),
        ]
    return frozen(_assemble(moves))


def _character() -> pynini.Fst:
    """Any one UTF-8 character."""
    tail = any_label(range(0x80, 0xC0))
    return pynini.union(
        any_label([*range(1, 0x80), NUL]),
        any_label(range(0xC2, 0xE0)) + tail,
        any_label(range(0xE0, 0xF0)) + tail**2,
        any_label(range(0xF0, 0xF5)) + tail**3,
    ).optimize()


def _assemble(moves: dict[str, list[tuple[pynini.Fst, str, str]]]) -> pynini.Fst:
    machine = pynini.Fst()
    hubs = {state: machine.add_state() for state in moves}
    machine.set_start(0)
    for state, hub in hubs.items():
        machine.set_final(hub)
        for characters, mark, target in moves[state]:
            rest = _each_byte("space" if mark == "space" else "inside").star
            marked = (characters @ (_each_byte(mark) + rest)).optimize()
            base = machine.num_states()
            machine.add_states(marked.num_states())
            machine.add_arc(hub, pynini.Arc(0, 0, 0, base + marked.start()))
            for source in marked.states():
                for arc in marked.arcs(source):
                    moved = pynini.Arc(arc.ilabel, arc.olabel, arc.weight, base + arc.nextstate)
                    machine.add_arc(base + source, moved)
                if marked.final(source) != pynini.Weight.zero("tropical"):
                    leaving = pynini.Arc(0, 0, marked.final(source), hubs[target])
                    machine.add_arc(base + source, leaving)
    return machine.optimize()


def _each_byte(mark: str) -> pynini.Fst:
    number = GAPS.index(mark) + 1
    return from_arcs([(0, byte, number, 0, 1) for byte in range(1, NUL + 1)], [1])
