"""Ordered rewrite rules over letters, as a bimachine.

At each place the first rule whose letters, contexts and category match is applied, and reading
goes on after its letters. A pass from the right finds the rules whose letters and right context
match. A pass from the left takes the first of these whose left context matches too. Each pass
is small, where their composition would not be.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from fst.errors import GrammarError
from fst.fr.phones.alphabet import EDGES, LETTERS, MARKS, WORD
from fst.fr.phones.contexts import Contexts, Fragment

CATEGORY_OF_MARK = {mark: category for category, mark in MARKS.items()}

RightState = tuple[int, str]  # The matched positions, and the category of the word being read.
Candidates = tuple[int, ...]


@dataclass(frozen=True)
class Rewrite:
    letters: str
    after: str
    before: str
    categories: frozenset[str]
    output: str
    example: str = ""
    place: str = ""


class Rewriter:
    """The two automata of a list of rules. Their states are made as they are needed."""

    def __init__(self, rules: Sequence[Rewrite]) -> None:
        self.rules = rules
        self._left = Contexts(LETTERS + EDGES, backward=False)
        self._right = Contexts(LETTERS + EDGES, backward=True)
        self._afters: list[Fragment] = []
        self._befores: list[Fragment] = []
        self._left_starts = 0
        self._right_starts = dict.fromkeys(MARKS, 0)
        self._by_letter: dict[tuple[str, str], list[int]] = {}
        for rule in rules:
            self._add(rule)
        self._left_steps: dict[tuple[int, str], int] = {}
        self._right_steps: dict[tuple[RightState, str], tuple[RightState, Candidates]] = {}
        self.left_start = self.step_left(0, " ")
        self.right_start = self.step_right((0, WORD), " ")[0]

    def _add(self, rule: Rewrite) -> None:
        try:
            after = self._left.add(rule.after)
            before = self._right.add(f"{rule.letters}({rule.before})")
        except ValueError as error:
            raise GrammarError(f"bad context: {error}", rule.place) from None
        self._left_starts |= after.first
        for category in rule.categories:
            self._right_starts[category] |= before.first
            self._by_letter.setdefault((category, rule.letters[0]), []).append(len(self._afters))
        self._afters.append(after)
        self._befores.append(before)

    def step_left(self, state: int, symbol: str) -> int:
        if (step := (state, symbol)) not in self._left_steps:
            self._left_steps[step] = self._left.step(
                state, self._left_starts, symbol in EDGES, symbol
            )
        return self._left_steps[step]

    def step_right(self, state: RightState, symbol: str) -> tuple[RightState, Candidates]:
        if (step := (state, symbol)) not in self._right_steps:
            self._right_steps[step] = self._step_right(state, symbol)
        return self._right_steps[step]

    def _step_right(self, state: RightState, symbol: str) -> tuple[RightState, Candidates]:
        category = CATEGORY_OF_MARK.get(symbol, state[1])
        matched = self._right.step(state[0], self._right_starts[category], symbol in EDGES, symbol)
        candidates = []
        for index in self._by_letter.get((category, symbol), ()):
            if matched & self._befores[index].last:
                candidates.append(index)
                if self._afters[index].optional:
                    break
        return (matched, category), tuple(candidates)

    def choose(self, left_state: int, candidates: Candidates) -> Rewrite | None:
        for index in candidates:
            after = self._afters[index]
            if after.optional or left_state & after.last:
                return self.rules[index]
        return None

    def fired(self, marked: str) -> Iterator[Rewrite]:
        """The rules that apply to a marked word, in order. The compiled passes do the same."""
        right, found = self.right_start, []
        for symbol in reversed(marked):
            right, candidates = self.step_right(right, symbol)
            found.append(candidates)
        left, resume = self.left_start, 0
        for position, symbol in enumerate(marked):
            candidates = found.pop()
            if position >= resume and (rule := self.choose(left, candidates)):
                resume = position + len(rule.letters)
                yield rule
            left = self.step_left(left, symbol)
