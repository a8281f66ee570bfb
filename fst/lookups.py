"""Word stages made from lists: dictionaries and suffix tables."""

from collections.abc import Iterable, Mapping

import pynini

from fst.cache import cached
from fst.machines import Arc, from_arcs, frozen, minimized
from fst.stages import stage
from fst.strings import ANYTHING, NUL, literal
from fst.tiers import Tier

UNLISTED = 1  # The weight that makes the default lose to any entry.


def lookup(
    name: str,
    words: Tier,
    entries: Mapping[str, str],
    default: str,
    labels: Iterable[str] | None = None,
) -> Tier:
    """Give each word the label of its entry, or `default`."""
    output = _output(name, entries, default, labels)
    written = {label: f"[{output.number(label)}]" for label in output.inventory}
    pairs = {word: written[label] for word, label in entries.items()}
    machine = dictionary_machine(name, pairs, written[default])
    return stage(name, "word", machine, [words], output.labels)


def respelling(
    name: str, words: Tier, entries: Mapping[str, str], default: str | None = None
) -> Tier:
    """Give each word the string of its entry. Others get `default`, or stay as they are."""
    pairs = {word: pynini.escape(text) for word, text in entries.items()}
    machine = dictionary_machine(name, pairs, default and pynini.escape(default))
    return stage(name, "word", machine, [words], None)


@cached
def dictionary_machine(_name: str, pairs: dict[str, str], default: str | None) -> bytes:
    """A minimal trie beside a catch-all. Outputs are in pynini's string syntax."""
    others = ANYTHING if default is None else pynini.cross(ANYTHING, literal("")) + _insert(default)
    machine = others + pynini.accep("", weight=UNLISTED)
    machine.rmepsilon()
    if pairs:
        trie = pynini.string_map((pynini.escape(word), pairs[word]) for word in sorted(pairs))
        machine = pynini.union(minimized(trie), machine)
    return frozen(machine)


def _insert(text: str) -> pynini.Fst:
    return pynini.cross("", text)


def suffix_lookup(
    name: str,
    words: Tier,
    entries: Mapping[str, str],
    default: str,
    labels: Iterable[str] | None = None,
    *,
    stem: int = 0,
) -> Tier:
    """Give each word the label of its longest listed suffix that leaves `stem` bytes before it."""
    output = _output(name, entries, default, labels)
    numbers = {suffix: output.number(label) for suffix, label in entries.items()}
    machine = _suffix_machine(name, numbers, output.number(default), stem)
    return stage(name, "word-backward", machine, [words], output.labels)


@cached
def _suffix_machine(_name: str, entries: dict[str, int], default: int, stem: int) -> bytes:
    # States 1 to `rest` skip the stem. A shorter suffix weighs more.
    rest = stem + 1
    arcs: list[Arc] = [
        (state, byte, 0, 0, min(state + 1, rest))
        for state in range(1, rest + 1)
        for byte in range(1, NUL + 1)
    ]
    longest = max((len(suffix.encode()) for suffix in entries), default=0)
    arcs.append((0, 0, default, longest + UNLISTED, rest))
    nodes = {b"": 0}
    for suffix, number in sorted(entries.items()):
        path = suffix.encode()[::-1]
        for length in range(1, len(path) + 1):
            if path[:length] not in nodes:
                nodes[path[:length]] = node = rest + len(nodes)
                arcs.append((nodes[path[: length - 1]], path[length - 1], 0, 0, node))
        arcs.append((nodes[path], 0, number, longest - len(path), 1))
    return frozen(from_arcs(arcs, [rest]))


def _output(
    name: str, entries: Mapping[str, str], default: str, labels: Iterable[str] | None
) -> Tier:
    used = [default, *sorted(set(entries.values()) - {default})]
    return Tier(name, tuple(used if labels is None else labels))
