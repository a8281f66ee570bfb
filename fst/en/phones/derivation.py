"""Finds each word in the dictionary, or else builds it from the words that are there.

`retweeters` is a prefix, a stem and two suffixes, and `snowfields` a compound. A word that cannot
be built stays in letters, for letter-to-sound.
"""

import re
from collections.abc import Container, Iterable, Iterator, Mapping
from string import ascii_lowercase

import pynini

from fst.cache import cached
from fst.en.phones.dictionary import Shares, dictionary
from fst.en.phones.network import Network
from fst.en.phones.sounds import (
    ACUTE,
    BY_NAME,
    COMPOUND,
    MARKS,
    PLURAL,
    SEAM,
    SIBILANTS,
    SPACE,
    WORD_END,
    coded,
    demoted,
    sounds,
    sounds_in,
)
from fst.machines import frozen
from fst.tables import read_table

# The forms in which a stem meets a suffix, and the other places that a listed word leads to.
STEMS = ("whole", "bound", "sibilant", "i", "le", "ic")
WHOLE, BOUND, SIBILANT, Y_AS_I, WITHOUT_LE, IN_IC = STEMS
WORD, SAID, FIRST_PART, LAST_PART = "word", "said", "first", "last"
CLOSED = "closed"  # A syllable that must double its end before a vowel: `smiting` is not of `smit`.

# The cheapest account of a word wins. A listed word costs less than any suffix.
COSTS = {
    "dropped e": 1,
    "undoubled": 2,  # So that `hiding` is of `hide`, and not of `hid`.
    "rare stem": 3,
    "inferred stem": 6,
    "suffix": 10,
    "prefix": 14,
    "compound": 17,
    "spelled": 38,
    "guess": 40,
}
SHORTEST_STEM = 3
SHORTEST_PART = 4  # Of a compound, or after a prefix.

VOWEL_LETTERS = "aeiouy"
_DOUBLES_ITS_END = re.compile(r"(?:[^aeiou]|qu)[aeiou][bdfgklmnprstvz]$")
_CAN_END_A_WORD = re.compile(r"(?:[aeiou]{2}[dklmnprt]|[^aeiou][dkmnpt]|[cst]h|ll|ss|[wx]|er)$")
_FIRST_SYMBOL = 0x100
_SOUNDED_TOGETHER = 4

Entry = tuple[str, Shares, str, int]  # Letters, their sounds, the state that they lead to, a cost.


@cached
def derivation_machine() -> bytes:
    """Reads words in letters or in coded sounds. It writes sounds, or letters and `WORD_END`."""
    words = dictionary()
    parts = {word: words[word] for word in _common_words() if word in words}
    network = Network(WORD)
    _add_entries(network, WORD, [*_entries(words, parts), *_inferred_stems(words)])
    _add_entries(network, LAST_PART, _entries(parts, ()))
    network.add(FIRST_PART, "", coded([COMPOUND]), LAST_PART, COSTS["compound"])
    network.add(FIRST_PART, "", "", WHOLE)
    network.add(WHOLE, "", "", SAID)
    network.add(CLOSED, "", "", SAID)
    _add_affixes(network)
    _add_spelling(network)
    _add_unlisted(network)
    network.add(SAID, SPACE, SPACE, WORD)
    network.copy(SAID, coded([ACUTE]), SAID)
    network.end(SAID)
    return frozen(network.fst())


def _common_words() -> list[str]:
    """The lemmas, other than names, that WordNet's texts use. Only these make compounds."""
    rows = read_table(
        "en/words/open-classes.tsv", ["lemma", "category", "count"], ["frames", "forms"]
    )
    return [
        row["lemma"]
        for row in rows
        if row["category"] != "name" and row.integer("count") and len(row["lemma"]) >= SHORTEST_PART
    ]


def _entries(words: Mapping[str, Shares], common: Container[str]) -> Iterator[Entry]:
    """Each word, and the forms that it takes before a suffix."""
    sibilants = tuple(coded(SIBILANTS))
    for word, shares in words.items():
        if len(word) < SHORTEST_STEM or _is_inflected(word, words):
            yield word, shares, SAID, 0
            continue
        cost = 0 if word in common else COSTS["rare stem"]
        doubles = bool(_DOUBLES_ITS_END.search(word))
        is_closed = doubles and not re.search("[aeiouy]", word[:-2].replace("qu", ""))
        whole = FIRST_PART if word in common else CLOSED if is_closed else WHOLE
        yield word, shares, whole, cost + doubles * COSTS["undoubled"]
        if doubles:
            yield word + word[-1], (*shares, ""), BOUND, cost
        elif word.endswith("e") and word[-2] not in "aeio" and not shares[-1]:
            yield word[:-1], shares[:-1], BOUND, cost + COSTS["dropped e"]
            if word.endswith("le") and word[-3] not in VOWEL_LETTERS:
                before_le = "".join(shares[-3:])[:-2]  # Without AH0 and L.
                yield word[:-2], (*shares[:-3], before_le), WITHOUT_LE, cost
        elif word.endswith("y") and word[-2] not in VOWEL_LETTERS:
            yield word[:-1] + "i", shares, Y_AS_I, cost
        elif word.endswith("ic"):
            yield word, shares, IN_IC, 0
        if word.endswith("o") or (word[-1] in "shxz" and "".join(shares).endswith(sibilants)):
            yield word, shares, SIBILANT, cost


def _is_inflected(word: str, words: Mapping[str, Shares]) -> bool:
    return word.endswith("s") and not word.endswith("ss") and word[:-1] in words


def _inferred_stems(words: Mapping[str, Shares]) -> Iterator[Entry]:
    """The unlisted stems of listed inflections: `hafts` gives `haft`, and `abetting` `abett-`."""
    for word, shares in words.items():
        if not (found := re.fullmatch(r"(.{3,}[^isue])s|(.{4,})(?:ed|ing)", word)):
            continue
        stem = found[1] or found[2]
        if stem in words or stem + "e" in words or stem.endswith("i"):
            continue
        kind = WHOLE if found[1] or _CAN_END_A_WORD.search(stem) else BOUND
        yield stem, shares[: len(stem)], kind, COSTS["inferred stem"]


def _add_entries(network: Network, start: str, entries: Iterable[Entry]) -> None:
    """Entries share their beginnings and their ends. Of two alike but in sound, the first stays."""
    symbols: dict[tuple[str, str], str] = {}
    paths: dict[tuple[str, str], str] = {}

    def symbol(pair: tuple[str, str]) -> str:
        return symbols.get(pair) or symbols.setdefault(pair, chr(_FIRST_SYMBOL + len(symbols)))

    for letters, shares, target, cost in entries:
        moves = [*zip(letters, _delayed(shares), strict=True), ("", f"{target} {cost}")]
        path = "".join(map(symbol, moves))
        paths.setdefault((letters, target), path)
    trie = pynini.string_map(paths.values(), input_token_type="utf8", output_token_type="utf8")
    graph = trie.rmepsilon().minimize()
    pairs = list(symbols)
    network.add(start, "", "", (start, graph.start()))
    for state in graph.states():
        for arc in graph.arcs(state):
            letter, value = pairs[arc.ilabel - _FIRST_SYMBOL]
            if letter:
                network.add((start, state), letter, value, (start, arc.nextstate))
            else:
                target, cost = value.split()
                network.add((start, state), "", "", target, int(cost))


def _delayed(shares: Shares) -> Shares:
    """The first letters have many sounds. A search stays narrow if those wait for a later one."""
    first = shares[:_SOUNDED_TOGETHER]
    return (*[""] * (len(first) - 1), "".join(first), *shares[_SOUNDED_TOGETHER:])


def _add_affixes(network: Network) -> None:
    for row in read_table("en/phones/prefixes.tsv", ["prefix", "phones"]):
        said = coded([*sounds_in(row), SEAM])
        network.add(WORD, row["prefix"], said, LAST_PART, COSTS["prefix"])
    for row in read_table("en/phones/suffixes.tsv", ["suffix", "stems", "phones"], ["makes"]):
        said = coded(sounds_in(row, marks=MARKS))
        made = row.one_of("makes", STEMS) if row["makes"] else SAID
        for stem in row["stems"].split():
            if stem not in STEMS:
                raise row.error(f"unknown stem {stem!r} (known: {', '.join(STEMS)})")
            network.add(stem, row["suffix"], said, made, COSTS["suffix"])
            if stem == WHOLE and row["suffix"][0] not in VOWEL_LETTERS:
                network.add(CLOSED, row["suffix"], said, made, COSTS["suffix"])


def _add_spelling(network: Network) -> None:
    """Capitals, and unlisted words with no vowel, are spelled. The last letter has the stress."""
    network.add(WORD, "", "", "capitals")
    network.add(WORD, "", "", "consonants", COSTS["spelled"])
    for row in read_table("en/phones/letter_names.tsv", ["letter", "phones"]):
        letter, name = row["letter"], sounds_in(row)
        inner = coded([*map(demoted, name), SEAM])
        network.add("capitals", BY_NAME + letter + SPACE, inner, "capitals")
        network.add("capitals", BY_NAME + letter, coded(name), "last capital")
        if letter not in VOWEL_LETTERS:
            network.add("consonants", letter, inner, "consonants")
            network.add("consonants", letter, coded(name), SAID)
    network.add("last capital", "", "", SAID, 1)  # So that a run of capitals is one word.
    network.add("last capital", "'s", coded([PLURAL]), SAID)


def _add_unlisted(network: Network) -> None:
    """Sounds pass as they are, and so do the letters of a word that nothing else accounts for."""
    network.add(WORD, "", "", "sounds")
    network.copy("sounds", coded(sounds()), "sounds")
    network.add("sounds", "", "", SAID)
    network.add(WORD, "", "", "letters", COSTS["guess"])
    network.copy("letters", ascii_lowercase, "letters")
    network.add("letters", "'", "", "letters", 1)
    network.add("letters", "", WORD_END, SAID)
    network.add("letters", "'s", coded([WORD_END, PLURAL]), SAID)
