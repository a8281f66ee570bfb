"""The engine's shortcuts for large batches give the reference's labels on random stages."""

import itertools
import random

import pytest

from fst.fields import JOINS, SENTENCE_ENDS
from fst.lookups import lookup
from fst.machines import from_arcs
from fst.stages import Factor, choice, scan, sequence_stage, table
from fst.tiers import TEXT
from support.scratch_grammar import columns_of, engines_with
from troncon.engines.streams import analyses

LETTER = lookup("letter", TEXT, {letter: letter for letter in "ab"}, "c")
LABELS = ["u", "v", "w", "x", "y", "z"]
NUMBERS = range(1, len(LABELS) + 1)


def lines(draw, tokens):
    return [" ".join(draw.choices("abc", k=draw.randint(0, 60))) for _ in range(tokens // 30)]


def random_scan(draw, name, reads, labels):
    cases = itertools.product(range(3), *(read.labels for read in reads))
    moves = {case: (draw.randrange(3), draw.choice(labels)) for case in cases}
    return scan(name, reads, lambda *case: moves[case], 0, labels, backward=draw.random() < 0.5)


def random_tables(draw, name, gap, labels):
    """Scans both ways and tables, each of which reads any two earlier tiers."""
    tiers = [LETTER, gap]
    for number in range(draw.randint(1, 6)):
        reads = draw.sample(tiers, 2)
        tiers.append(random_scan(draw, f"{name}.{number}", reads, LABELS[:3]))
    reads = [tiers[-1], draw.choice(tiers[:-1])]
    return table(name, reads, lambda *_: draw.choice(labels), labels)


@pytest.mark.parametrize("seed", range(12))
def test_fused_tables_cut_tokens_and_sentences(seed):
    draw = random.Random(seed)

    def cutting(fields):
        return {
            "join": random_tables(draw, "join", fields["gap"], JOINS),
            "sentence": random_tables(draw, "sentence", fields["gap"], SENTENCE_ENDS),
        }

    parts = draw.choices(["a ", "b ", "c ", "a-", ",", "b.", "\n\n"], [99] * 6 + [1], k=3000)
    native, reference = (
        list(analyses(engine, "".join(parts), ["key"], lines=False))
        for engine in engines_with(cutting)
    )
    assert native == reference


@pytest.mark.parametrize("spread", [1, 1000], ids=["ties", "no ties"])
@pytest.mark.parametrize("seed", range(4))
def test_a_weighted_sentence_stage(seed, spread):
    draw = random.Random(seed)
    arcs = [
        (state, read, written, draw.randint(0, spread), draw.randrange(4))
        for state in range(4)
        for read in (1, 2, 3)
        for written in draw.sample(NUMBERS, 2)
    ]
    machine = from_arcs(arcs, {state: draw.randint(0, spread) for state in range(4)})
    texts = lines(draw, 3000)
    assert len(columns_of(sequence_stage("result", machine, [LETTER], LABELS), texts)) == len(texts)


def ngrams(draw, name, classes, order):
    """An acceptor that remembers the classes of the last labels."""
    contexts = list(itertools.product(range(max(classes) + 1), repeat=order - 1))
    weights = {
        each: draw.randint(0, 2) for each in itertools.product(contexts, range(max(classes) + 1))
    }
    arcs = [
        (state, label, label, weights[context, kind], contexts.index((*context[1:], kind)))
        for state, context in enumerate(contexts)
        for label, kind in zip(NUMBERS, classes, strict=True)
    ]
    finals = {state: weights[context, 0] for state, context in enumerate(contexts)}
    return Factor(name, from_arcs(arcs, finals))


def memory(draw, states, read):
    """A factor that rules nothing out."""
    arcs = [
        (state, number, label, draw.randint(0, 2), draw.randrange(states))
        for state in range(states)
        for number in range(1, len(read.inventory) + 1)
        for label in NUMBERS
    ]
    finals = {state: draw.randint(0, 2) for state in range(states)}
    return Factor(f"memory {draw.random()}", from_arcs(arcs, finals), [read])


STATEFUL = {
    "trigrams": lambda draw: [
        ngrams(draw, "pairs", NUMBERS, 2),
        ngrams(draw, "triples", (1, 1, 2, 2, 3, 4), 3),
    ],
    "bigrams and a memory": lambda draw: [
        ngrams(draw, "pairs", NUMBERS, 2),
        memory(draw, draw.randint(2, 8), draw.choice([LETTER, LETTER.at(1)])),
    ],
    "two memories": lambda draw: [
        memory(draw, draw.randint(2, 3), LETTER.at(-1)),
        memory(draw, draw.randint(9, 16), LETTER),
    ],
}


@pytest.mark.parametrize("kind", STATEFUL)
@pytest.mark.parametrize("seed", range(2))
def test_a_choice_on_a_large_batch(seed, kind):
    draw = random.Random(seed)
    offers = [
        (0, read, label, draw.randint(0, 2), 0)
        for read, count in enumerate((1, draw.randint(2, 4), draw.randint(5, 6)), 1)
        for label in draw.sample(NUMBERS, count)
    ]
    factors = [Factor("offers", from_arcs(offers, [0]), [LETTER]), *STATEFUL[kind](draw)]
    texts = lines(draw, 18_000)
    assert len(columns_of(choice("result", LABELS, factors), texts)) == len(texts)


@pytest.mark.parametrize("share", [0, 0.01, 0.3])
@pytest.mark.parametrize("seed", range(2))
def test_a_choice_that_most_words_settle(seed, share):
    """Only `b` has rivals. One scan leads to the choice alone, and one is read again after it."""
    draw = random.Random(seed)
    shared = random_scan(draw, "shared", [LETTER], LABELS[:3])
    own = random_scan(draw, "own", [shared, LETTER], LABELS[:3])
    offers = [
        (0, number, label, 0, 0)
        for number, letter in enumerate(LETTER.labels, 1)
        for label in draw.sample(NUMBERS, 4 if letter == "b" else 1)
    ]
    factors = [Factor("offers", from_arcs(offers, [0]), [LETTER])]
    factors += [memory(draw, 1, read) for read in (own, own.at(-1), shared.at(2))]
    chosen = choice("chosen", LABELS, factors)
    result = table("result", [chosen, shared], lambda *labels: " ".join(labels))
    texts = [
        " ".join(draw.choices("abc", [1, share, 1], k=draw.randint(0, 30))) for _ in range(200)
    ]
    assert len(columns_of(result, texts)) == len(texts)
