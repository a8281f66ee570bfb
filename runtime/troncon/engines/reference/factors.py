"""What one factor of a choice says of each candidate."""

from collections.abc import Sequence

import pynini


class FactorPath:
    """The path of the chosen labels through one factor."""

    def __init__(
        self, machine: pynini.Fst, inputs: Sequence[tuple[int | bytes, ...]], chosen: list[int]
    ) -> None:
        self._machine = machine
        self._inputs = inputs
        self._chosen = chosen
        self._states = [machine.start()]
        self._weights = []
        for token, label in enumerate(chosen):
            weight, state = min(self._moves(self._states[-1], token, label))
            self._weights.append(weight)
            self._states.append(state)

    def effect(self, token: int, label: int) -> int | None:
        """The weight of a label at a token, plus what it changes later. None rules it out."""
        state, cost = self._states[token], self._weights[token]
        for at in range(token, len(self._chosen)):
            moves = self._moves(state, at, label if at == token else self._chosen[at])
            if not moves:
                return None
            weight, state = min(moves)
            cost += weight - self._weights[at]
            if state == self._states[at + 1]:
                return cost
        last, usual = (float(self._machine.final(end)) for end in (state, self._states[-1]))
        return None if last == float("inf") else cost + int(last - usual)

    def _moves(self, source: int, token: int, label: int) -> list[tuple[int, int]]:
        """The weight and the end of each path that reads a token's input and writes `label`."""
        read = int(self._inputs[token][0]) if self._inputs[token] else label
        moves, pending = [], [(0, source, read, label)]
        while pending:
            cost, state, unread, unwritten = pending.pop()
            if not unread and not unwritten:
                moves.append((cost, state))
                continue
            for arc in self._machine.arcs(state):
                if arc.ilabel in (0, unread) and arc.olabel in (0, unwritten):
                    weight = cost + int(float(arc.weight))
                    rest = unread - arc.ilabel, unwritten - arc.olabel
                    pending.append((weight, arc.nextstate, *rest))
        return moves
