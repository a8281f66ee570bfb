"""What a model is given to say: a sentence's words with their marks and pauses, in short pieces."""

import math
import textwrap
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from troncon.formats.text import RIGHT, written_tokens
from troncon.sentences import Sentence

# The least silence at the normal rate, in milliseconds.
BOUNDARY_PAUSES = {"FI": 150, "FM": 200, "FT": 450}
CUT_PAUSE, PARAGRAPH_PAUSE, HEADING_PAUSE = 80, 850, 1100

_STRENGTHS = {None: 0, "fm": 1, "FI": 2, "FM": 3, "FT": 4}
_PAUSING_MARKS = ",;:.!?—…"
_COMMA, _STOP, _QUESTION = ",.?"
_OPENING = ("Ps", "Pi")  # Unicode's classes of opening brackets and quotes
_ROOM_FOR_MARKS = 16


@dataclass(frozen=True, slots=True)
class Unit:
    """A word, with the marks on either side of it and what follows it."""

    token: int
    before: str  # the space, if there is one, and opening marks
    symbols: str
    after: str
    text: str  # as written, with its marks and the space that follows
    boundary: str | None = None
    linked: bool = False  # to the next word, by a liaison or an elision
    pause_ms: int = 0
    exact: bool = False  # the pause was asked for, so a longer one will not do

    def __str__(self) -> str:
        return self.before + self.symbols + self.after


def units_of(sentence: Sentence, fit: Callable[[str], str]) -> list[Unit]:
    """The words of a sentence in a voice's alphabet. `fit` gives the model's own symbols."""
    tokens, spacing = sentence.tokens, sentence._spacing or [None] * len(sentence.tokens)
    units: list[Unit] = []
    before = ""
    for index, space in written_tokens(tokens, spacing):
        symbols = fit(tokens[index].ipa or "")
        if any(map(str.isalpha, symbols)):
            word = symbols.rstrip(_PAUSING_MARKS)  # `etc.` may hold the sentence's stop
            units.append(Unit(index, before + space, word, symbols[len(word) :], ""))
            before = ""
        elif before or spacing[index] == RIGHT or not units:
            before += space + symbols if symbols else ""
        elif symbols:
            units[-1] = replace(units[-1], after=units[-1].after + space + symbols)
    ends = [*(unit.token for unit in units[1:]), len(tokens)]
    cuts = [0, *(_written_start(sentence, a.token, b.token) for a, b in pairwise(units)), None]
    for number, (unit, end) in enumerate(zip(units, ends, strict=False)):
        glued = end < len(tokens) and not units[number + 1].before
        units[number] = replace(
            unit,
            text=sentence.text[cuts[number] : cuts[number + 1]],
            boundary=max(
                (t.boundary for t in tokens[unit.token : end]), key=_STRENGTHS.__getitem__
            ),
            linked=glued or bool(tokens[unit.token].liaison),
        )
    return units


def _written_start(sentence: Sentence, previous: int, word: int) -> int:
    """Where a word's text starts, with the opening marks and the signs that lean on it."""
    tokens = sentence.tokens
    while word - 1 > previous and (
        unicodedata.category(tokens[word - 1].text[0]) in _OPENING
        or tokens[word - 2].end
        < tokens[word - 1].start
        < tokens[word - 1].end
        == tokens[word].start
    ):
        word -= 1
    return tokens[word].start


def with_pauses(
    units: Sequence[Unit], breaks: Mapping[int, int], last_ms: int, rate: float, question: bool
) -> list[Unit]:
    """Plan the silences, and put a mark at each, since a mark is what makes a model close a phrase.

    `breaks` has the milliseconds that a document asks for after a token.
    """
    planned: list[Unit] = []
    for unit, following in zip(units, [*units[1:], None], strict=False):
        end = following.token if following else math.inf
        asked = [ms for token, ms in breaks.items() if unit.token <= token < end]
        usual = BOUNDARY_PAUSES.get(unit.boundary or "", 0) if following else last_ms
        unit = replace(
            unit, pause_ms=sum(asked) if asked else round(usual / rate), exact=bool(asked)
        )
        if not following:
            unit = _marked(unit, _QUESTION if question else _STOP)
        elif unit.pause_ms:
            unit = _marked(unit, _COMMA)
        elif asked:
            unit = replace(unit, after=unit.after.strip(_PAUSING_MARKS + " "))
        if planned and planned[-1].pause_ms and not unit.before.startswith(" "):
            unit = replace(unit, before=f" {unit.before}")
        planned.append(unit)
    return planned


def _marked(unit: Unit, mark: str) -> Unit:
    is_marked = any(each in _PAUSING_MARKS for each in unit.after)
    return unit if is_marked else replace(unit, after=unit.after + mark)


def pieces_of(units: Sequence[Unit], most_symbols: int) -> Iterator[list[Unit]]:
    """Runs of units that each fit the model."""
    short = [part for unit in units for part in _shortened(unit, most_symbols - _ROOM_FOR_MARKS)]
    for run in cut(short, [len(str(unit)) for unit in short], most_symbols - len(_COMMA)):
        piece = short[run]
        piece[0] = replace(piece[0], before=piece[0].before.lstrip())
        last = piece[-1]
        if not last.pause_ms and not last.exact:
            piece[-1] = replace(_marked(last, _COMMA), pause_ms=CUT_PAUSE)
        yield piece


def _shortened(unit: Unit, most: int) -> list[Unit]:
    """One token, such as an address that is spelled out, may be too long for the model.

    Only its last part has its text.
    """
    if len(str(unit)) <= most:
        return [unit]
    marks = _ROOM_FOR_MARKS // 3
    *first, last = textwrap.wrap(unit.symbols, most, break_on_hyphens=False)
    parts = [Unit(unit.token, " ", symbols, "", "") for symbols in first]
    parts.append(replace(unit, before=" ", symbols=last, after=unit.after[:marks]))
    parts[0] = replace(parts[0], before=unit.before[:marks])
    return parts


def cut(units: Sequence[Unit], lengths: Sequence[int], most: int) -> Iterator[slice]:
    """Runs no longer than `most`, ended at the strongest boundaries and then as even as can be."""
    reach = [0, *accumulate(lengths)]
    first = 0
    while (rest := reach[-1] - reach[first]) > most and first + 1 < len(units):
        ideal = rest / math.ceil(rest / most)
        merits: dict[int, tuple[bool, bool, int, float]] = {}
        for end in range(first + 1, len(units)):
            length, last = reach[end] - reach[first], units[end - 1]
            if length > most and merits:
                break
            is_stub = min(length, rest - length) < most / 5
            strength = _STRENGTHS[last.boundary]
            merits[end] = (not last.linked, not is_stub, strength, -abs(length - ideal))
        end = max(merits, key=merits.__getitem__)
        yield slice(first, end)
        first = end
    if units:
        yield slice(first, len(units))
