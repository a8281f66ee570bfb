"""The engine's shortcuts for lists of words give the reference's results."""

import random

import pytest

from fst.lookups import lookup, suffix_lookup
from fst.machines import from_arcs
from fst.stages import word_stage
from fst.tiers import TEXT
from support.scratch_grammar import columns_of, engines_for
from troncon import ArchiveError

LABELS = ["w", "x", "y", "z"]


def words(draw, count, letters="abé"):
    return ["".join(draw.choices(letters, k=draw.randint(1, 6))) for _ in range(count)]


@pytest.mark.parametrize("seed", range(6))
def test_a_list_of_words(seed):
    draw = random.Random(seed)
    entries = {word: draw.choice(LABELS) for word in words(draw, 10 * seed**2)}
    texts = words(draw, 400)
    found = columns_of(lookup("result", TEXT, entries, "other"), texts)
    assert found == [[entries.get(word, "other")] for word in texts]


@pytest.mark.parametrize("stem", range(4))
def test_a_list_of_suffixes(stem):
    draw = random.Random(stem)
    entries = {word: draw.choice(LABELS) for word in words(draw, 40, "abc")}
    texts = words(draw, 400, "abc")

    def label(word):
        suffixes = (word[at:] for at in range(stem, len(word)))
        return next((entries[each] for each in suffixes if each in entries), "other")

    found = columns_of(suffix_lookup("result", TEXT, entries, "other", stem=stem), texts)
    assert found == [[label(word)] for word in texts]


@pytest.mark.parametrize("seed", range(8))
def test_endings_and_prefixes_that_tie_in_a_cyclic_list(seed):
    draw = random.Random(seed)
    end, rest = 5, 6
    arcs = [(state, byte, 0, 0, draw.randrange(5)) for state in range(5) for byte in b"ab"]
    arcs += [(rest, byte, 0, 0, rest) for byte in range(1, 257)]
    arcs += [(0, 0, draw.randint(1, 4), 1, rest)]
    arcs += [(state, 0, draw.randint(1, 4), draw.randint(-1, 1), end) for state in (0, 1, 2)]
    arcs += [(state, 0, draw.randint(1, 4), draw.randint(0, 1), rest) for state in (2, 3)]
    tier = word_stage("result", from_arcs(arcs, [end, rest]), [TEXT], LABELS, backward=seed < 4)
    assert len(columns_of(tier, words(draw, 100, "aabbc"))) == 100


def test_a_word_that_a_list_without_a_default_lacks_is_refused():
    machine = from_arcs([(0, ord("a"), 2, 0, 1), (1, ord("b"), 0, 0, 2)], [2])
    for engine in engines_for(word_stage("result", machine, [TEXT], LABELS)):
        assert engine.columns("ab", [(0, 2)], ["result"]) == [["x"]]
        for word in ("a", "abb", "b"):
            with pytest.raises(ArchiveError, match="gives no result"):
                engine.columns(word, [(0, len(word))], ["result"])


@pytest.mark.parametrize("spread", [1, 50], ids=["ties", "few ties"])
def test_a_stage_as_large_as_a_dictionary(spread):
    """A long chain makes it large. Words take the few states before it, by several paths."""
    draw = random.Random(spread)
    states, chain = 12, 1 << 16
    writes = [0, *b"xyz"]
    arcs = [
        (state, read, draw.choice(writes), draw.randint(0, spread), draw.randrange(states))
        for state in range(states)
        for read in b"abc"
        for _ in range(draw.randint(1, 2))
    ]
    arcs += [(state, 0, ord("w"), draw.randint(0, spread), state + 1) for state in (0, 4, 5)]
    arcs += [(state, ord("d"), 0, 0, state + 1) for state in range(states - 1, chain)]
    tier = word_stage("result", from_arcs(arcs, [*range(states), chain]), [TEXT])
    assert len(columns_of(tier, [*words(draw, 400, "abc"), "abc" * 40])) == 401

    # Beside a given column, the stage runs on tokens, and remembers each word's result.
    text, spans = "ab c ab", [(0, 2), (3, 4), (5, 7)]
    native, reference = (
        [engine.columns(text, spans, ["result"], {"key": ["a", "b", "c"]}) for _ in range(2)]
        for engine in engines_for(tier)
    )
    assert native == reference
