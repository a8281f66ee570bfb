"""The engine finds the reference's path through random weighted FSTs, ties included."""

import random

import pytest

from fst.lookups import lookup
from fst.machines import from_arcs
from fst.stages import Factor, choice, sequence_stage, word_stage
from fst.tiers import TEXT
from scratch_grammar import columns_of, engines_for

LETTER = lookup("letter", TEXT, {letter: letter for letter in "ab"}, "c")
OUTPUTS = ["w", "x", "y", "z"]
SEEDS = range(25)


def lines(draw, separator):
    words = [draw.choices("abc", k=draw.randint(1, 12)) for _ in range(80)]
    return [separator.join(word) for word in words]


def random_arcs(draw, states, reads, writes):
    """At least one arc for each state and label, and weights that often tie."""
    return [
        (state, read, draw.choice(writes), draw.randint(-1, 1), draw.randrange(states))
        for state in range(states)
        for read in reads
        for _ in range(draw.randint(1, 3))
    ]


@pytest.mark.parametrize("seed", SEEDS)
def test_word_stages(seed):
    draw = random.Random(seed)
    states = draw.randint(1, 24)
    writes = [0, *b"xyz"]
    arcs = random_arcs(draw, states, b"abc", writes)
    for state in range(states - 1):
        arcs.append(
            (state, 0, draw.choice(writes), draw.randint(-1, 2), draw.randrange(state + 1, states))
        )
    machine = from_arcs(arcs, {state: draw.randint(0, 1) for state in range(states)})
    stage = word_stage("result", machine, [TEXT], backward=seed % 2 == 0)
    assert len(columns_of(stage, lines(draw, ""))) == 80


@pytest.mark.parametrize("seed", SEEDS)
def test_sentence_stages(seed):
    draw = random.Random(seed)
    states = draw.randint(1, 6)
    machine = from_arcs(random_arcs(draw, states, (1, 2, 3), (1, 2, 3, 4)), range(states))
    stage = sequence_stage("result", machine, [LETTER], OUTPUTS)
    assert len(columns_of(stage, lines(draw, " "))) == 80


def random_factor(draw, name, states, read):
    """It rules out some labels, but never the first."""
    inputs = range(1, len(read.inventory) + 1) if read else [None]
    arcs = [
        (state, label or output, output, draw.randint(-1, 1), draw.randrange(states))
        for state in range(states)
        for label in inputs
        for output in range(1, len(OUTPUTS) + 1)
        if output == 1 or draw.random() < 0.9
    ]
    machine = from_arcs(arcs, {state: draw.randint(0, 1) for state in range(states)})
    return Factor(name, machine, [read] if read else [])


@pytest.mark.parametrize("seed", SEEDS)
def test_choices_and_their_weights(seed):
    draw = random.Random(seed)
    reads = [LETTER, LETTER.at(1), LETTER.at(-1), None]
    factors = [random_factor(draw, "first", 1, draw.choice(reads[:3]))]
    for number in range(draw.randint(0, 4)):
        factors.append(random_factor(draw, str(number), draw.randint(1, 5), draw.choice(reads)))
    stage = choice("result", OUTPUTS, factors)
    text = "a b c c a b"
    chosen, *_ = columns_of(stage, [text, *lines(draw, " ")])

    spans = [(at, at + 1) for at in range(0, len(text), 2)]
    native, reference = (engine.weigh(text, spans, "result") for engine in engines_for(stage))
    assert native == reference
    for label, weights in zip(chosen, native, strict=True):
        sums = [sum(each) for each in weights.values() if None not in each]
        assert sum(weights[label]) == min(sums)
