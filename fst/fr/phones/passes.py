"""Compiles a `Rewriter` to two deterministic byte transducers.

The backward pass follows each letter with a code for its candidate rules, unless that letter
always has the same ones. The forward pass reads letters and codes, and writes the result.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import NamedTuple, TypeVar

import pynini

from fst.fr.phones.alphabet import CLOSE, EDGES, LETTERS, OPEN, PHONE_CHARACTERS
from fst.fr.phones.rewriting import Candidates, Rewriter, RightState
from fst.machines import Arc, from_arcs, frozen, minimized

State = TypeVar("State", bound=Hashable)
Move = tuple[str, str, State]  # The character read, the text written, and the next state.
Codes = dict[str, dict[Candidates, str]]

SYMBOLS = LETTERS + EDGES
FIRST_CODE = ord("!")


class Looking(NamedTuple):
    right: RightState
    in_brackets: bool = False


class Reading(NamedTuple):
    left: int
    rewritten: str = ""  # Letters to come that the last rule has covered.
    in_brackets: bool = False


Choosing = tuple[Move[Reading], ...]  # After a letter: what each of its codes leads to.


def passes(rewriter: Rewriter, kept: str) -> tuple[bytes | None, bytes]:
    """The backward pass, if one is needed, and the forward pass, both frozen.

    Of what no rule covers, only the symbols in `kept` are copied.
    """
    codes: Codes = {symbol: {} for symbol in SYMBOLS}
    looks = _explore(Looking(rewriter.right_start), lambda state: _look(rewriter, codes, state))
    coded = {symbol for symbol in SYMBOLS if len(codes[symbol]) > 1}
    for moves in looks.values():
        moves[:] = [(read, text if read in coded else read, to) for read, text, to in moves]

    start: Reading | Choosing = Reading(rewriter.left_start)
    reads = _explore(start, lambda state: _read(rewriter, codes, kept, state))
    backward = frozen(_over_bytes(looks, backward=True)) if coded else None
    return backward, frozen(_over_bytes(reads, backward=False))


def _look(rewriter: Rewriter, codes: Codes, state: Looking) -> Iterator[Move[Looking]]:
    if state.in_brackets:
        yield from ((phone, phone, state) for phone in PHONE_CHARACTERS)
        yield OPEN, OPEN, Looking(state.right)
        return
    yield CLOSE, CLOSE, Looking(rewriter.right_start, in_brackets=True)
    for symbol in SYMBOLS:
        right, candidates = rewriter.step_right(state.right, symbol)
        code = codes[symbol].setdefault(candidates, chr(FIRST_CODE + len(codes[symbol])))
        yield symbol, symbol + code, Looking(right)


def _read(
    rewriter: Rewriter, codes: Codes, kept: str, state: Reading | Choosing
) -> Iterator[Move[Reading | Choosing]]:
    def copy(symbol: str) -> str:
        return symbol if symbol in kept else ""

    if not isinstance(state, Reading):
        yield from state
        return
    if state.in_brackets:
        yield from ((phone, phone, state) for phone in PHONE_CHARACTERS)
        yield CLOSE, copy(CLOSE), Reading(state.left)
        return
    if not state.rewritten:
        yield OPEN, copy(OPEN), Reading(rewriter.left_start, in_brackets=True)
    for symbol in state.rewritten[:1] or SYMBOLS:
        left = rewriter.step_left(state.left, symbol)
        choices = []
        for candidates, code in codes[symbol].items():
            if state.rewritten:
                choices.append((code, "", Reading(left, state.rewritten[1:])))
            elif rule := rewriter.choose(state.left, candidates):
                choices.append((code, rule.output, Reading(left, rule.letters[1:])))
            else:
                choices.append((code, copy(symbol), Reading(left)))
        yield (symbol, "", tuple(choices)) if len(choices) > 1 else (symbol, *choices[0][1:])


def _explore(
    start: State, moves: Callable[[State], Iterable[Move[State]]]
) -> dict[State, list[Move[State]]]:
    found: dict[State, list[Move[State]]] = {}
    pending = [start]
    while pending:
        state = pending.pop()
        if state not in found:
            found[state] = list(moves(state))
            pending += [target for _, _, target in found[state]]
    return found


def _over_bytes(moves: dict[State, list[Move[State]]], *, backward: bool) -> pynini.Fst:
    """Spell each move out in UTF-8. The first state is the start, and all states are final."""
    numbers: dict[Hashable, int] = {state: number for number, state in enumerate(moves)}
    arcs: list[Arc] = []
    order = -1 if backward else 1

    def reading(source: int, byte: int) -> int:
        if (key := ("reading", source, byte)) not in numbers:
            numbers[key] = len(numbers)
            arcs.append((source, byte, 0, 0, numbers[key]))
        return numbers[key]

    def writing(byte: int, target: int) -> int:
        if (key := ("writing", byte, target)) not in numbers:
            numbers[key] = len(numbers)
            arcs.append((numbers[key], 0, byte, 0, target))
        return numbers[key]

    for number, state_moves in enumerate(moves.values()):
        for character, text, state in state_moves:
            *lead, last = character.encode()[::order]
            first, *rest = text.encode()[::order] or b"\0"
            source, target = number, numbers[state]
            for byte in lead:
                source = reading(source, byte)
            for byte in reversed(rest):
                target = writing(byte, target)
            arcs.append((source, last, first, 0, target))
    return minimized(from_arcs(arcs, range(len(moves))))
