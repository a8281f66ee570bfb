"""The compiled factors, the trainer's decoder and the model's definition agree."""

import itertools
import random

import pynini
import pytest
import pywrapfst

from fst.compiler.layout import lay_out
from fst.errors import GrammarError
from fst.learned import END, Cue, Memory, Model, Template, history, learned_stage
from fst.machines import from_arcs
from fst.tiers import EDGE, Tier
from fst.training import weights as weight_tables

LABELS = ("a1", "b1", "a2", "c1", "b2", "a3")
WORD = Tier("word", ("x", "y", "z"))
CANDIDATES = {"x": LABELS, "y": ("a1", "b2", "c1"), "z": ("a2", "a3")}


def letter(label):
    return label[0]


def count_since_c(count, word, seen):
    return 0 if seen == "c" else min(count + (word == "x"), 2)


MODEL = Model(
    "toy",
    LABELS,
    [
        Cue("word", WORD, [Template("word", by_source=True)], allows=CANDIDATES.get),
        Cue("next", WORD.at(1), [Template("next", lambda w: None if w == "z" else w, letter)]),
        Cue("again", WORD, [Template("again")], rivals=CANDIDATES.get),
        history("trigram", 2, letter),
        Memory(
            "counter",
            0,
            count_since_c,
            [Template("count", lambda count, word: f"{count} {word}", lambda label: label[1])],
            sees=letter,
            tier=WORD,
        ),
    ],
)


def columns(words):
    return {"word": words, "next": [*words[1:], EDGE], "again": words, "counter": words}


def random_case(seed):
    generator = random.Random(seed)
    weights = {
        each.template.name: {
            context: {label: generator.randint(-900, 900) for label in each.classes}
            for context in each.contexts
            if generator.random() < 0.8
        }
        for layout in lay_out(MODEL)
        for each in layout.templates
    }
    return weights, generator.choices(WORD.labels, k=generator.randint(1, 4))


def defined_cost(weights, words, labels):
    total = 0
    for factor in MODEL.factors:
        values = columns(words).get(factor.name, [""] * len(words))
        steps = [*zip(values, labels, strict=True), *([] if factor.tier else [("", END)])]
        state = (factor.start,) if isinstance(factor, Memory) else ()
        for value, label in steps:
            for template in factor.templates:
                row = weights[template.name].get(template.context(*state, value), {})
                total += row.get(END if label == END else template.label(label), 0)
            if state:
                state = (factor.step(*state, value, factor.sees(label)),)
    return total


def compiled_costs(weights, words):
    lattices = []
    for part in learned_stage(MODEL, weights).parts:
        numbers = [
            read.inventory.index(value) + 1
            for read in part.reads
            for value in columns(words)[part.name]
        ]
        chain = from_arcs([(i, n, n, 0, i + 1) for i, n in enumerate(numbers)], [len(numbers)])
        machine = pynini.Fst.from_pywrapfst(pywrapfst.Fst.read_from_string(part.machine))
        lattice = (chain @ machine).project("output") if part.reads else machine
        lattices.append(lattice.rmepsilon())
    lattice = lattices[0]
    for other in lattices[1:]:
        lattice = pynini.intersect(lattice, other)
    paths, costs = lattice.paths(), {}
    while not paths.done():
        costs[tuple(LABELS[number - 1] for number in paths.olabels())] = float(paths.weight())
        paths.next()
    return costs


@pytest.mark.parametrize("seed", range(8))
def test_factors_give_each_path_its_defined_cost(seed):
    weights, words = random_case(seed)
    paths = itertools.product(*map(CANDIDATES.get, words))
    expected = {path: defined_cost(weights, words, path) for path in paths}
    assert compiled_costs(weights, words) == expected


def test_table_keeps_weights(tmp_path, monkeypatch):
    monkeypatch.setattr(weight_tables, "LEXICON", tmp_path)
    monkeypatch.setattr("fst.compiler.tables.LEXICON", tmp_path)
    weights = {"word": {"#": {"=": -3, "a": 7}, "x y": {"b": 1}}}
    weight_tables.write_weights("toy.tsv", weights, "A toy.")
    assert weight_tables.read_weights("toy.tsv") == weights
    (tmp_path / "toy.tsv").write_text("word\tx\ta=1.5\n")
    with pytest.raises(GrammarError, match=r"toy.tsv:1"):
        weight_tables.read_weights("toy.tsv")


def test_weights_of_another_model_are_refused():
    with pytest.raises(GrammarError, match="no template 'suffix'"):
        learned_stage(MODEL, {"suffix": {}})


def test_a_word_without_candidates_is_refused():
    model = Model("toy", LABELS, [Cue("word", WORD, allows=lambda word: ())])
    with pytest.raises(GrammarError, match="'x' allows no label"):
        learned_stage(model, {})


@pytest.fixture(scope="module")
def crf():
    pytest.importorskip("numba")
    from fst.training import crf

    return crf


def test_trainer_decodes_the_cheapest_path(crf):
    for seed in range(8):
        weights, words = random_case(seed)
        trainer = crf.Trainer(MODEL, [crf.Example(columns(words), [()] * len(words))] * 2)
        cheapest = min(compiled_costs(weights, words).values())
        for labels in trainer.predict(weights):
            assert defined_cost(weights, words, labels) == cheapest


def alternating(crf, length):
    """Only the letters are given, and only the history tells which comes next."""
    right = [{"a1", "a2", "a3"}, {"b1", "b2"}] * length
    return crf.Example(columns(["x"] * len(right)), right)


def test_training_is_seeded_and_learns_from_coarse_labels(crf):
    trainer = crf.Trainer(MODEL, [alternating(crf, n) for n in (1, 2, 3, 2, 200)])
    settings = crf.Settings(l2=0.1, dropout=0.2, margin=1)
    weights = trainer.fit(settings, on=range(4))
    assert weights == trainer.fit(settings, on=range(4))
    assert "".join(map(letter, trainer.predict(weights)[-1])) == "ab" * 200


def test_another_source_keeps_its_convention_to_itself(crf):
    model = Model("toy", LABELS, MODEL.factors[:1])
    ours = [crf.Example({"word": ["z"]}, [{"a3"}])] * 5
    theirs = [crf.Example({"word": ["z"]}, [{"a2"}], source="other")] * 20
    trainer = crf.Trainer(model, ours + theirs)
    assert trainer.predict(trainer.fit(crf.Settings(l2=0.1)))[0] == ["a3"]
