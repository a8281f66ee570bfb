"""Marks the words of each fixed phrase, which no boundary may cut: `en tout cas`, `parce qu'`."""

import re

import pynini

from fst.cache import cached
from fst.characters.folding import key_of
from fst.fields import Fields
from fst.lookups import lookup
from fst.machines import Arc, from_arcs, minimized
from fst.stages import sequence_stage, table
from fst.tables import read_table
from fst.tiers import NULL
from fst.word_sets import read_sets

FIRST, INSIDE, LAST = "first", "inside", "last"
PLACES = (NULL, FIRST, INSIDE, LAST)
KINDS = (
    *("adverb", "connective", "preposition", "conjunction"),
    *("pronoun", "determiner", "noun", "interjection"),
)
# The labels of the field `locution_part`: `first-adverb`, `inside`, `last-preposition`…
PARTS = (NULL, INSIDE, *(f"{place}-{kind}" for place in (FIRST, LAST) for kind in KINDS))

# Locutions cover as many words as they can, and one long one beats two short ones.
FREE_WORD = 2
LOCUTION = 1

# As the tokeniser cuts them: after an apostrophe, and before `-ci` and `-là`.
TOKEN = re.compile(r"[^ ']+?(?:'|(?=-ci\b|-là\b| |$))")

Phrases = dict[tuple[str, ...], str]


def locutions(fields: Fields) -> Fields:
    phrases = read_locutions()
    listed = {word: word for phrase in phrases for word in phrase}
    written = lookup("locution.written", fields["key"], listed, NULL)
    word = table("locution.word", [written, fields["shape"]], _accented, written.inventory)
    part = sequence_stage("locution_part", _trie(phrases, word.inventory), [word], PARTS)
    place = table("locution", [part], lambda label: label.partition("-")[0], PLACES)
    return {"locution": place, "locution_part": part}


def _accented(word: str, shape: str) -> str:
    """A capital `À` often goes without its accent: `A cause de`."""
    return "à" if (word, shape) == ("a", "letter") else word


def read_locutions() -> Phrases:
    """The kind of each locution, by the keys of its tokens. `a priori` also gives `à priori`."""
    phrases: Phrases = {}
    contractions = read_sets("fr/words/last_words.tsv")
    for row in read_table("fr/words/locutions.tsv", ["phrase", "kind"]):
        *words, last = TOKEN.findall(key_of(row["phrase"]))
        if not words:
            raise row.error("a locution has two words or more")
        if (*words, last) in phrases:
            raise row.error("an earlier line already gives this locution")
        for form in (last, *contractions.get(last, ())):
            phrases[*words, form] = row.one_of("kind", KINDS)
    return phrases | {
        ("à", *phrase[1:]): kind for phrase, kind in phrases.items() if phrase[0] == "a"
    }


@cached
def _trie(phrases: Phrases, words: tuple[str, ...]) -> pynini.Fst:
    """Each locution is a loop through the start state, and so is each word taken alone."""
    read = {word: number for number, word in enumerate(words, 1)}
    write = {part: number for number, part in enumerate(PARTS, 1)}
    arcs: list[Arc] = [(0, number, write[NULL], FREE_WORD, 0) for number in read.values()]
    nodes: dict[tuple[str, ...], int] = {}
    for phrase, kind in phrases.items():
        state = 0
        for length, word in enumerate(phrase[:-1], 1):
            prefix = (kind, *phrase[:length])
            if prefix not in nodes:
                nodes[prefix] = len(nodes) + 1
                part = INSIDE if state else f"{FIRST}-{kind}"
                arcs.append((state, read[word], write[part], 0, nodes[prefix]))
            state = nodes[prefix]
        arcs.append((state, read[phrase[-1]], write[f"{LAST}-{kind}"], LOCUTION, 0))
    return minimized(from_arcs(arcs, [0]))
