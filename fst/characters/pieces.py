"""Cuts bytes into pieces: runs of letters, runs of digits, and single symbols."""

import pynini

from fst.cache import cached
from fst.characters.alphabet import (
    COMBINING_MARKS,
    DIGITS,
    INVISIBLE,
    LATIN,
    OTHER_DIGITS,
    OTHER_SCRIPTS,
    SPACES,
    SUPERSCRIPT_LETTERS,
)
from fst.fields import GAPS
from fst.machines import from_arcs, frozen
from fst.stages import stage
from fst.strings import NUL, any_label, one_of, without
from fst.tiers import TEXT, Tier

BROKEN_BYTE = 1  # The weight that makes a byte stand alone only if it is part of no character.
LINE_ENDS = "\n\x85\u2028"
PARAGRAPH_END = "\u2029"


def pieces() -> Tier:
    """The `gap` tier: what stands before each piece.

    A tab counts as `newline`, since it too separates things that a space might join. A combining
    mark or an invisible character belongs to the piece before it, or else to the piece after it.
    """
    return stage("gap", "split", _splitter(), [TEXT], GAPS)


@cached
def _splitter() -> bytes:
    space = one_of(set(SPACES) - set(f"{LINE_ENDS}{PARAGRAPH_END}\r\t"))
    letter = one_of(LATIN + SUPERSCRIPT_LETTERS + OTHER_SCRIPTS + "\xb5")
    digit, clinging = one_of(DIGITS + OTHER_DIGITS), one_of(COMBINING_MARKS + INVISIBLE)
    line_end, paragraph_end = one_of(LINE_ENDS), one_of(PARAGRAPH_END)
    tab, carriage_return = one_of("\t"), one_of("\r")
    other = without(_character(), one_of(SPACES), letter, digit, clinging)
    other |= any_label(range(0x80, NUL)) + pynini.accep("", weight=BROKEN_BYTE)

    # Each state says what came last. A move is a character, its mark and a state.
    gaps = {"spaced": "spaced", "tab": "newline", "return": "newline", "newline": "newline"}
    gaps |= {"blank-line": "blank-line", "clinging": "inside"}
    gaps |= dict.fromkeys(("letter", "digit", "other"), "glued")
    moves = {}
    for state, gap in gaps.items():
        line = {"return": "newline", "newline": "newline", "blank-line": "blank-line"}.get(state)
        in_piece = gap in ("glued", "inside")
        next_line = "blank-line" if line and state != "return" else "newline"
        moves[state] = [
            (space, "space", line or ("tab" if state == "tab" else "spaced")),
            (tab, "space", line or "tab"),
            (line_end, "space", next_line),
            (carriage_return, "space", "blank-line" if line else "return"),
            (paragraph_end, "space", "blank-line"),
            (clinging, "inside" if in_piece else gap, state if in_piece else "clinging"),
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
