"""The engine finds the reference's path through random weighted FSTs, ties included."""

import random

import pytest

from fst.lookups import lookup
from fst.machines import from_arcs, frozen
from fst.stages import Factor, choice, sequence_stage, stage, table, word_stage
from fst.tiers import TEXT
from support.scratch_grammar import columns_of, engines_for
from troncon import ArchiveError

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
    tier = word_stage("result", machine, [TEXT], backward=seed % 2 == 0)
    assert len(columns_of(tier, lines(draw, ""))) == 80


@pytest.mark.parametrize("seed", SEEDS)
def test_sentence_stages(seed):
    draw = random.Random(seed)
    states = draw.randint(1, 6)
    machine = from_arcs(random_arcs(draw, states, (1, 2, 3), (1, 2, 3, 4)), range(states))
    tier = sequence_stage("result", machine, [LETTER], OUTPUTS)
    assert len(columns_of(tier, lines(draw, " "))) == 80


@pytest.mark.parametrize("kind", ["sentence", "sentence-backward"])
@pytest.mark.parametrize("seed", SEEDS[:3])
def test_a_renamed_table_on_a_large_batch(seed, kind):
    """Each label permutes the states, so only a sentence's end mends a lane's wrong start."""
    draw = random.Random(seed)
    arcs = [
        (state, read, draw.randint(1, 4), 0, target)
        for read in (1, 2, 3)
        for state, target in enumerate(draw.sample(range(5), 5))
    ]
    labelled = stage("labelled", kind, frozen(from_arcs(arcs, range(5))), [LETTER], OUTPUTS)
    renamed = table("result", [labelled], lambda label: "early" if label in "wx" else label)
    texts = [" ".join(draw.choices("abc", k=size)) for size in (700, 3, 0, 90, 900, 300, 1, 650)]
    assert len(columns_of(renamed, texts)) == len(texts)


@pytest.mark.parametrize("seed", SEEDS)
def test_word_stages_that_write_a_label_anywhere(seed):
    """A path writes its label on the one arc that takes it to the second half of the states."""
    draw = random.Random(seed)
    half = draw.randint(1, 8)
    arcs = random_arcs(draw, half, b"abc", [0])
    arcs += [
        (half + a, b, c, d, half + e) for a, b, c, d, e in random_arcs(draw, half, b"abc", [0])
    ]
    crossings = random_arcs(draw, half, (0, *b"ab"), (1, 2, 3, 4))
    arcs += [(*arc[:-1], half + arc[-1]) for arc in crossings]
    machine = from_arcs(arcs, range(half, 2 * half))
    labelled = word_stage("result", machine, [TEXT], OUTPUTS, backward=seed % 2 == 0)
    assert len(columns_of(labelled, lines(draw, ""))) == 80


@pytest.mark.parametrize("seed", SEEDS)
def test_word_stages_that_read_a_neighbour_and_write_at_length(seed):
    draw = random.Random(seed)
    states = draw.randint(1, 6)
    arcs = random_arcs(draw, states, (1, 2, 3, 4, *b"abc"), [0, *b"xyz"])
    # A cheap detour writes seven bytes for one.
    arcs += [(0, ord("a"), ord("w"), -2, states)]
    arcs += [(states + at, 0, byte, 0, states + at + 1) for at, byte in enumerate(b"xyzzy")]
    arcs += [(states + 5, 0, ord("w"), 0, 0)]
    machine = from_arcs(arcs, range(states))
    spelled = word_stage("result", machine, [LETTER.at(1), TEXT], backward=seed % 2 == 0)
    texts = [" ".join(draw.choices(["a", "b", "c", "abc", "caab"], k=6)) for _ in range(40)]
    assert len(columns_of(spelled, texts)) == 40


@pytest.mark.parametrize("kind", ["sentence", "sentence-backward"])
@pytest.mark.parametrize("seed", SEEDS[:10])
def test_sentence_stages_of_two_reads_between_empty_lines(seed, kind):
    draw = random.Random(seed)
    half = draw.randint(1, 4)
    first = random_arcs(draw, half, (1, 2, 3), [0])
    second = random_arcs(draw, half, (1, 2, 3, 4), (1, 2, 3, 4))
    arcs = [(*arc[:-1], half + arc[-1]) for arc in first]
    arcs += [(half + arc[0], *arc[1:]) for arc in second]
    machine = frozen(from_arcs(arcs, range(half)))
    labelled = stage("result", kind, machine, [LETTER, LETTER.at(-1)], OUTPUTS)
    texts = [draw.choice([line, line, ""]) for line in lines(draw, " ")]
    assert list(map(len, columns_of(labelled, texts))) == [len(line.split()) for line in texts]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_word_is_refused_just_if_its_best_path_writes_more_or_less_than_one_label(seed):
    draw = random.Random(seed)
    states = draw.randint(2, 5)
    arcs = random_arcs(draw, states, b"abc", [0, 0, 0, 1, 2])
    arcs += [(state, 0, draw.choice([0, 3]), 0, state + 1) for state in range(states - 1)]
    tier = word_stage("result", from_arcs(arcs, range(states)), [TEXT], OUTPUTS)
    native, reference = engines_for(tier)
    for word in lines(draw, "")[:30]:
        assert label_or_refusal(native, word) == label_or_refusal(reference, word)


def test_a_word_stage_that_writes_two_labels_far_apart_is_refused():
    arcs = [(0, ord("a"), 1, 0, 1), (1, ord("b"), 0, 0, 1), (1, ord("c"), 2, 0, 2)]
    for engine in engines_for(word_stage("result", from_arcs(arcs, [1, 2]), [TEXT], OUTPUTS)):
        assert label_or_refusal(engine, "abb") == "w"
        assert label_or_refusal(engine, "abbc").startswith("gives no result, or the wrong number")


def label_or_refusal(engine, word):
    try:
        return engine.columns(word, [(0, len(word))], ["result"])[0][0]
    except ArchiveError as error:
        return str(error).partition("stage result ")[2]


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
    reads = [LETTER, LETTER.at(1), LETTER.at(-1), LETTER.at(2), LETTER.at(-2), None]
    factors = [random_factor(draw, "first", 1, draw.choice(reads[:3]))]
    for number in range(draw.randint(0, 4)):
        states = draw.choice([1, 1, 2, 3, 5])
        factors.append(random_factor(draw, str(number), states, draw.choice(reads)))
    tier = choice("result", OUTPUTS, factors)
    text = "a b c c a b"
    chosen, *_ = columns_of(tier, [text, *lines(draw, " ")])

    spans = [(at, at + 1) for at in range(0, len(text), 2)]
    native, reference = (engine.weigh(text, spans, "result") for engine in engines_for(tier))
    assert native == reference
    for label, weights in zip(chosen, native, strict=True):
        sums = [sum(each) for each in weights.values() if None not in each]
        assert sum(weights[label]) == min(sums)
