"""Cuts bytes into pieces: runs of letters, runs of digits, and single symbols."""

from collections.abc import Collection
from dataclasses import dataclass

import pynini

from fst.cache import cached
from fst.characters import markup as marks
from fst.characters.alphabet import (
    COMBINING_MARKS,
    DIGITS,
    EMOJI,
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
from fst.strings import NUL, any_label, costing, one_of, without
from fst.tiers import TEXT, Tier

LETTERS = LATIN + SUPERSCRIPT_LETTERS + OTHER_SCRIPTS + "\xb5"
# Each state says what came last, and gives this mark to a piece that starts next.
GAP_AFTER = {
    **{"spaced": "spaced", "tab": "newline", "return": "newline", "newline": "newline"},
    **{"blank-line": "blank-line", "clinging": "inside"},
    **dict.fromkeys(("letter", "digit", "other"), "glued"),
}

BROKEN_BYTE = 3  # The weight that makes a byte stand alone only if it is part of no character.
# A mark is read as a mark where it can be: else as one that opens after a sign, else as a symbol.
OPENS_LATE, SYMBOL = 1, 2
SOFT_HYPHEN = "\xad"
LEADING_SIGNS = "({«“‹„\"'’-–—"  # After these, a single star opens emphasis.

Move = tuple[pynini.Fst, str, str]  # What is read, the mark of its first byte, and the next state.
Moves = dict[str, list[Move]]


def pieces(*, markup: bool = False) -> Tier:
    """The `gap` tier: what stands before each piece.

    A tab counts as `newline`, since it too separates things that a space might join. A combining
    mark or an invisible character belongs to the piece before it, or else to the piece after it.
    With `markup`, so do the silent marks, which the stage `unmarked` must then take out.
    """
    return stage("gap", "split", _splitter(markup), [TEXT], GAPS)


@dataclass(frozen=True)
class _Characters:
    space: pynini.Fst
    letter: pynini.Fst
    digit: pynini.Fst
    clinging: pynini.Fst
    other: pynini.Fst


@cached
def _splitter(markup: bool) -> bytes:
    letter, digit = one_of(LETTERS), one_of(DIGITS + OTHER_DIGITS)
    clinging = one_of(COMBINING_MARKS + INVISIBLE)
    other = without(_character(), one_of(SPACES), letter, digit, clinging)
    plain = _Characters(one_of(set(marks.BLANKS) - {"\t"}), letter, digit, clinging, other)
    if not markup:
        return frozen(
            _assemble({state: _moves(state, GAP_AFTER[state], plain) for state in GAP_AFTER})
        )
    return frozen(_assemble(_marked_moves(plain), unfinished={"opening"}))


def _moves(state: str, gap: str, kinds: _Characters) -> list[Move]:
    line = {"return": "newline", "newline": "newline", "blank-line": "blank-line"}.get(state)
    in_piece = gap in ("glued", "inside")
    broken_byte = costing(BROKEN_BYTE, any_label(range(0x80, NUL)))
    return [
        (kinds.space, "space", line or ("tab" if state == "tab" else "spaced")),
        (one_of("\t"), "space", line or "tab"),
        (
            one_of(marks.LINE_ENDS),
            "space",
            "blank-line" if line and state != "return" else "newline",
        ),
        (one_of("\r"), "space", "blank-line" if line else "return"),
        (one_of(marks.PARAGRAPH_END), "space", "blank-line"),
        (kinds.clinging, "inside" if in_piece else gap, state if in_piece else "clinging"),
        (kinds.letter, "inside" if state == "letter" else gap, "letter"),
        (kinds.digit, "inside" if state == "digit" else gap, "digit"),
        (kinds.other | broken_byte, gap, "other"),
    ]


def _marked_moves(plain: _Characters) -> Moves:
    """Emphasis closes where no word follows it, and opens where one does, as in Markdown.

    The state `closed` must not be followed by a word, nor `opening` by a space. After an emoji or a
    note mark, a word is `parted` from the one before.
    """
    kinds = _with_stand_ins(plain)
    single, strong = one_of(marks.EMPHASIS), one_of(marks.STRONG_EMPHASIS)
    emphasis, parting = single | strong, marks.picture() | marks.note_mark()
    leading = {False: one_of(LEADING_SIGNS), True: one_of(LEADING_SIGNS.replace("(", ""))}
    # A soft hyphen that ends a line, or the sign that scanned books have for it.
    broken = marks.hyphen_at_line_end(SOFT_HYPHEN + "¬")
    moves: Moves = {}
    glued = dict.fromkeys(("leading", "symbols", "closed", "parted", "number"), "glued")
    for state, gap in (GAP_AFTER | glued | {"opening": "inside"}).items():
        *spaces, cling, letter, digit, other = _moves(state, gap, kinds)
        in_piece = gap in ("glued", "inside")
        own = moves[state] = [cling, other]
        own += spaces if state != "opening" else []
        own += [(leading[state == "closed"], gap, "leading")]  # `3*(4+5)` is a product.
        if state == "parted":
            own += [(kinds.letter, "spaced", "letter"), (kinds.digit, "spaced", "digit")]
        elif state != "closed":
            own += [letter, digit] if state != "number" else [letter]
        after_parting = {"letter": "parted", "digit": "parted"}.get(state, state)
        own += [(parting, "inside", after_parting) if in_piece else (parting, gap, "clinging")]
        if state == "symbols":
            own += [(single, gap, "symbols")]
            continue
        if state not in ("opening", "closed"):
            own += [(costing(SYMBOL, single), gap, "symbols")]
        if not in_piece or state in ("opening", "clinging"):
            own += [(emphasis, gap, "opening")]
        if in_piece and state != "opening":
            own += [(emphasis, "inside", "closed")]
        if state in ("leading", "other", "parted"):
            own += [
                (costing(OPENS_LATE, emphasis if state == "leading" else strong), gap, "opening")
            ]
    moves["letter"] += [(strong, "inside", "letter"), (broken + kinds.letter, "inside", "letter")]
    moves["digit"] += [(strong, "inside", "number")]  # `2**8` is a power.
    return moves


def _with_stand_ins(plain: _Characters) -> _Characters:
    """Entities and styled characters are of the kind that they stand for."""
    stand_ins = marks.entities() | marks.styled()

    def those_for(characters: str) -> pynini.Fst:
        wanted = set(characters)
        return one_of(old for old, new in stand_ins.items() if new[0] in wanted)

    space, letter, digit = those_for(marks.BLANKS), those_for(LETTERS), those_for(DIGITS)
    invisible = those_for(INVISIBLE)
    signs = without(one_of(stand_ins), space, letter, digit, invisible)
    silent = invisible | marks.colour_code() | marks.code_fence()
    # These may start a longer mark, which is then cheaper.
    starters = one_of("&[~¬\x1b")
    taken = one_of([*marks.styled(), *marks.EMPHASIS, *LEADING_SIGNS, *EMOJI])
    return _Characters(
        plain.space | space,
        plain.letter | letter,
        plain.digit | digit,
        without(plain.clinging, SOFT_HYPHEN) | costing(SYMBOL, one_of(SOFT_HYPHEN)) | silent,
        without(plain.other, starters, taken) | signs | costing(SYMBOL, starters),
    )


def _character() -> pynini.Fst:
    """Any one UTF-8 character."""
    tail = any_label(range(0x80, 0xC0))
    return pynini.union(
        any_label([*range(1, 0x80), NUL]),
        any_label(range(0xC2, 0xE0)) + tail,
        any_label(range(0xE0, 0xF0)) + tail**2,
        any_label(range(0xF0, 0xF5)) + tail**3,
    ).optimize()


def _assemble(moves: Moves, unfinished: Collection[str] = ()) -> pynini.Fst:
    machine = pynini.Fst()
    hubs = {state: machine.add_state() for state in moves}
    machine.set_start(0)
    for state, hub in hubs.items():
        if state not in unfinished:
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
