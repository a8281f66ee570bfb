"""Compiles a `Rewriter` to two deterministic byte transducers.

The backward pass follows each letter with a code for its candidate rules, unless that letter
always has the same ones. The forward pass reads letters and codes, and writes the result.
"""

from collections.abc import Hashable, Iterator
from functools import partial
from typing import NamedTuple

import pynini

from fst.compiler.machines import Arc, State, explore, from_arcs, frozen, minimized
from fst.compiler.rewriting import CLOSE, OPEN, Candidates, Rewriter, RightState

Move = tuple[str, str, State]  # The character read, the text written, and the next state.
Codes = dict[str, dict[Candidates, str]]

FIRST_CODE = ord("!")


class Looking(NamedTuple):
    right: RightState
    in_brackets: bool = False


class Writing(NamedTuple):
    left: int
    rewritten: str = ""  # Letters to come that the last rule has covered.
    in_brackets: bool = False


Choosing = tuple[Move[Writing], ...]  # After a letter: what each of its codes leads to.


def passes(name: str, rewriter: Rewriter, kept: str) -> tuple[bytes | None, bytes]:
    """The backward pass, if one is needed, and the forward pass, both frozen.

    Of what no rule covers, only the symbols in `kept` are copied.
    """
    codes: Codes = {symbol: {} for symbol in rewriter.alphabet.symbols}
    looking, looks = explore(name, Looking(rewriter.right_start), partial(_look, rewriter, codes))
    coded = {symbol for symbol in codes if len(codes[symbol]) > 1}
    looks = [(at, read, text if read in coded else read, to) for at, read, text, to in looks]

    start: Writing | Choosing = Writing(rewriter.left_start)
    writing, writes = explore(name, start, partial(_read, rewriter, codes, kept))
    backward = frozen(_over_bytes(len(looking), looks, backward=True)) if coded else None
    return backward, frozen(_over_bytes(len(writing), writes, backward=False))


def _look(rewriter: Rewriter, codes: Codes, state: Looking) -> Iterator[Move[Looking]]:
    if state.in_brackets:
        yield from ((phone, phone, state) for phone in rewriter.alphabet.settled)
        yield OPEN, OPEN, Looking(state.right)
        return
    yield CLOSE, CLOSE, Looking(rewriter.right_start, in_brackets=True)
    for symbol in codes:
        right, candidates = rewriter.step_right(state.right, symbol)
        code = codes[symbol].setdefault(candidates, chr(FIRST_CODE + len(codes[symbol])))
        yield symbol, symbol + code, Looking(right)


def _read(
    rewriter: Rewriter, codes: Codes, kept: str, state: Writing | Choosing
) -> Iterator[Move[Writing | Choosing]]:
    def copy(symbol: str) -> str:
        return symbol if symbol in kept else ""

    if not isinstance(state, Writing):
        yield from state
        return
    if state.in_brackets:
        yield from ((phone, phone, state) for phone in rewriter.alphabet.settled)
        yield CLOSE, copy(CLOSE), Writing(state.left)
        return
    if not state.rewritten:
        yield OPEN, copy(OPEN), Writing(rewriter.left_start, in_brackets=True)
    for symbol in state.rewritten[:1] or codes:
        left = rewriter.step_left(state.left, symbol)
        choices = []
        for candidates, code in codes[symbol].items():
            if state.rewritten:
                choices.append((code, "", Writing(left, state.rewritten[1:])))
            elif rule := rewriter.choose(state.left, candidates):
                choices.append((code, rule.output, Writing(left, rule.letters[1:])))
            else:
                choices.append((code, copy(symbol), Writing(left)))
        yield (symbol, "", tuple(choices)) if len(choices) > 1 else (symbol, *choices[0][1:])


def _over_bytes(
    states: int, moves: list[tuple[int, str, str, int]], *, backward: bool
) -> pynini.Fst:
    """Spell each move out in UTF-8. The first state is the start, and all states are final."""
    numbers: dict[Hashable, int] = {state: state for state in range(states)}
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

    for source, character, text, target in moves:
        *lead, last = character.encode()[::order]
        first, *rest = text.encode()[::order] or b"\0"
        for byte in lead:
            source = reading(source, byte)
        for byte in reversed(rest):
            target = writing(byte, target)
        arcs.append((source, last, first, 0, target))
    return minimized(from_arcs(arcs, range(states)))
