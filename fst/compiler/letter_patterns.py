"""Parses the contexts of rewrite rules, which are small regular expressions.

A pattern has letters, `[sets]`, `(groups|with|choices)`, `?`, `*` and `+`. `#` is the edge of a
word and `.` is any letter.
"""

from dataclasses import dataclass

from fst.compiler.expressions import Compound, Pattern, Predicate

EDGE = "#"
ANY_LETTER = "."


@dataclass(frozen=True)
class Symbols(Predicate):
    """Matches one of these symbols."""

    symbols: str


def parse(text: str, alphabet: str) -> Pattern:
    unread = list(reversed(text))
    pattern = _choice(unread, alphabet + EDGE + ANY_LETTER)
    if unread:
        raise ValueError("a closing bracket has no opening one")
    return pattern


def _choice(unread: list[str], known: str) -> Pattern:
    options: list[list[Pattern]] = [[]]
    while unread and unread[-1] != ")":
        if unread[-1] == "|":
            unread.pop()
            options.append([])
            continue
        item = _atom(unread, known)
        if unread and unread[-1] in "?*+":
            item = {"?": item.optional, "*": item.star, "+": item.plus}[unread.pop()]
        options[-1].append(item)
    return Compound("choice", tuple(Compound("sequence", tuple(each)) for each in options))


def _atom(unread: list[str], known: str) -> Pattern:
    symbols = unread.pop()
    if symbols == "(":
        group = _choice(unread, known)
        if not unread:
            raise ValueError("`(` is not closed")
        unread.pop()
        return group
    if symbols == "[":
        if "]" not in unread:
            raise ValueError("`[` is not closed")
        symbols = "".join(iter(unread.pop, "]"))
    if strangers := set(symbols) - set(known):
        raise ValueError(f"`{min(strangers)}` is neither a letter nor a class")
    return Symbols(symbols)
