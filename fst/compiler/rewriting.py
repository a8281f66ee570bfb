"""Ordered rewrite rules over letters, as a bimachine.

At each place the first rule whose letters, contexts and category match is applied, and reading
goes on after its letters. A pass from the right finds the rules whose letters and right context
match. A pass from the left takes the first of these whose left context matches too. Each pass
is small, where their composition would not be.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from fst.compiler.errors import GrammarError
from fst.compiler.letter_patterns import ANY_LETTER, EDGE, Symbols, parse
from fst.compiler.positions import Positions

OPEN, CLOSE = "[", "]"

RightState = tuple[int, str]  # The allowed positions, and the category of the word being read.
Candidates = tuple[int, ...]


@dataclass(frozen=True)
class Alphabet:
    """The symbols of a language's marked words. Each word ends with the mark of its category."""

    letters: str
    separators: str  # A space is one of them.
    marks: Mapping[str, str]  # By category. The first is the default.
    settled: str  # What may stand in brackets, where no rule applies.

    @property
    def symbols(self) -> str:
        return self.letters + self.separators + "".join(self.marks.values())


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

    def __init__(self, rules: Sequence[Rewrite], alphabet: Alphabet) -> None:
        self.rules, self.alphabet = rules, alphabet
        self._categories = {mark: category for category, mark in alphabet.marks.items()}
        self._positions = Positions()
        self._targets: list[int] = []
        self._by_letter: dict[str, list[int]] = defaultdict(list)
        self._of_category = dict.fromkeys(alphabet.marks, 0)
        for rule in rules:
            self._add(rule)
        self._matched = {symbol: self._matching(symbol) for symbol in alphabet.symbols}
        self._left_steps: dict[tuple[int, str], int] = {}
        self._right_steps: dict[tuple[RightState, str], tuple[RightState, Candidates]] = {}
        self.left_start = self.step_left(self._positions.first, " ")
        default = next(iter(alphabet.marks))
        self.right_start = self.step_right((self._positions.last, default), " ")[0]

    def _add(self, rule: Rewrite) -> None:
        texts = rule.after, rule.letters[0], f"{rule.letters[1:]}({rule.before})"
        try:
            patterns = [parse(text, self.alphabet.symbols) for text in texts]
        except ValueError as error:
            raise GrammarError(f"bad context: {error}", rule.place) from None
        earlier = len(self._positions.follow)
        self._by_letter[rule.letters[0]].append(len(self._targets))
        self._targets.append(self._positions.add(*patterns))
        for category in rule.categories:
            self._of_category[category] |= (1 << len(self._positions.follow)) - (1 << earlier)

    def _matching(self, symbol: str) -> int:
        names = {symbol, ANY_LETTER if symbol in self.alphabet.letters else EDGE}
        return sum(
            positions
            for test, positions in self._positions.predicates.items()
            if isinstance(test, Symbols) and not names.isdisjoint(test.symbols)
        )

    def step_left(self, state: int, symbol: str) -> int:
        if (step := (state, symbol)) not in self._left_steps:
            self._left_steps[step] = self._positions.forward(state, self._matched[symbol])
        return self._left_steps[step]

    def step_right(self, state: RightState, symbol: str) -> tuple[RightState, Candidates]:
        if (step := (state, symbol)) not in self._right_steps:
            self._right_steps[step] = self._step_right(state, symbol)
        return self._right_steps[step]

    def _step_right(self, state: RightState, symbol: str) -> tuple[RightState, Candidates]:
        category = self._categories.get(symbol, state[1])
        matched = self._matched[symbol] & self._of_category[category]
        possible, following = self._positions.backward(state[0], matched)
        candidates = []
        for index in self._by_letter[symbol]:
            if possible & self._targets[index]:
                candidates.append(index)
                if self._targets[index] & self._positions.first:  # It has no left context.
                    break
        return (following, category), tuple(candidates)

    def choose(self, left_state: int, candidates: Candidates) -> Rewrite | None:
        return next((self.rules[at] for at in candidates if left_state & self._targets[at]), None)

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
