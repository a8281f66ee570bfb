"""What a voice's symbols for a token depend on, beside its sounds."""

from collections.abc import Collection
from typing import NamedTuple

from fst.en.phones.joints import SILENT, Connected
from fst.en.phones.readings import STRONG
from fst.fields import Fields
from fst.lookups import lookup, suffix_lookup
from fst.stages import scan, table
from fst.tables import Row, read_table
from fst.tiers import EDGE, NULL, Tier

CONTENT, FUNCTION = "content", "function"
OPENER = "opener"  # A function word that starts its sentence, where a voice may stress it more.
WEAK_ROLES = (FUNCTION, OPENER)
FULL_STOP = "full-stop"  # A word whose own dot ends the sentence: `etc.`
ALWAYS_CONTENT = ("NOUN", "PROPN", "ADJ", "NUM", "SYM", "X")
CLOSERS = (EDGE, "close-quote", "quote", "close-bracket")
JOINED = "‿"  # `‿the` is the first word of a pair, and `of‿` the second.

Pairs = Collection[tuple[str, str]]


class Roles(NamedTuple):
    """A word's kind, or the name of a mark, and whether a hyphen ties it to the word before."""

    role: Tier
    hyphenated: Tier


def punctuation() -> dict[str, Row]:
    columns = ["mark", "espeak", "espeak spacing", "misaki", "misaki spacing"]
    return {row["mark"]: row for row in read_table("en/phones/voices/punctuation.tsv", columns)}


def roles(fields: Fields, reading: Tier, connected: Connected) -> Roles:
    shape, sign, marks = fields["shape"], fields["sign"], punctuation()

    def mark(own: str, sign: str, following: str) -> str:
        if own == "ellipsis" and following in CLOSERS:
            return "last-ellipsis"
        return next((name for name in (sign, own) if name in marks), NULL)

    def kind(upos: str, reading: str, before: str) -> str:
        if upos in ALWAYS_CONTENT or reading == STRONG:
            return CONTENT
        return OPENER if before == EDGE else FUNCTION

    def role(mark: str, kind: str, ending: str, first: str) -> str:
        if first == SILENT:
            return "semicolon" if ending == "semicolon" else mark
        return FULL_STOP if ending == FULL_STOP else kind

    def ending(last: str, following: str) -> str:
        return NULL if last == FULL_STOP and following != EDGE else last

    def part(shape: str, sign: str, first: str) -> str:
        if first == SILENT:
            return "hyphen" if sign == "hyphen" else NULL
        return NULL if shape == "number" else "word"  # A figure stands apart: `12-year`.

    def hyphenated(*parts: str) -> str:
        return "yes" if parts == ("word", "hyphen", "word") else NULL

    first = connected.first
    last = suffix_lookup("voice.last", fields["key"], {".": FULL_STOP, ";": "semicolon"}, NULL)
    reads = [
        table("voice.mark", [shape, sign, shape.at(+1)], mark),
        table("voice.kind", [fields["upos"], reading, first.at(-1)], kind),
        table("voice.ending", [last, first.at(+1)], ending),
        first,
    ]
    parts = table("voice.part", [shape, sign, first], part)
    return Roles(
        table("voice.role", reads, role),
        table("voice.hyphenated", [parts.at(-2), parts.at(-1), parts], hyphenated),
    )


def own_roles(name: str, key: Tier, role: Tier, listed: Collection[str], pairs: Pairs) -> Tier:
    """A voice's function words are those that it lists. It may write two as one: `ʌvðə`."""
    names = dict.fromkeys(listed, FUNCTION) | {each: each for pair in pairs for each in pair}
    word = lookup(f"{name}.word", key, names, NULL)

    def kept(word: str, role: str) -> str:
        return CONTENT if word == NULL and role in WEAK_ROLES else role

    def starts(own: str, following: str, role: str) -> str:
        return f"{own} {following}" if (own, following) in pairs and role in WEAK_ROLES else NULL

    def step(first: str, pair: str, role: str) -> tuple[str, str]:
        if first:
            return "", role if role == FULL_STOP else first + JOINED
        own, _, following = pair.partition(" ")
        return (own, JOINED + following) if following else ("", role)

    role = table(f"{name}.listed", [word, role], kept)
    if not pairs:
        return role
    pair = table(f"{name}.pair", [word, word.at(+1), role], starts)
    return scan(f"{name}.role", [pair, role], step, "")


def settings(name: str, role: Tier, following: Tier) -> Tier:
    """A word's role and what follows it, as in `function pause`. A mark has only its role."""
    marks = [NULL, *punctuation()]

    def setting(role: str, following: str) -> str:
        return role if role in marks else f"{role} {following}"

    return table(f"{name}.setting", [role, following], setting)
