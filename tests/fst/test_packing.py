"""A packed FST is the FST that was packed, in both runtimes."""

import random
import struct

import numpy as np
import pytest
import pywrapfst

from fst.compiler.archive import archive_bytes, write_archive
from fst.compiler.sharing import Members, share
from fst.grammar import Grammar
from fst.machines import from_arcs
from fst.stages import word_stage
from fst.tiers import TEXT
from support.small_grammar import layer
from troncon import ArchiveError
from troncon.engines import ENGINES, open_engine
from troncon.engines.reference.entries import Entries

LETTERS = b"abcdefghijklmnopqrst"
STATES = 40


def random_machine(seed, kinds_of_state):
    """States copy one of a few models and differ from it a little. Some read epsilon or end."""
    draw = random.Random(seed)

    def arc(read, least_target=0):
        target = draw.randrange(least_target, STATES)
        return read, draw.choice([0, *b"xyz"]), draw.randint(-3, 3), target

    models = [[arc(read) for read in LETTERS] for _ in range(kinds_of_state)]
    arcs = []
    for state in range(STATES):
        own = [arc(draw.choice(LETTERS)) for _ in range(draw.randrange(3))]
        if state < STATES - 1:
            own += [arc(0, state + 1) for _ in range(draw.randrange(3))]
            own.append((0, 0, 9, STATES - 1))
        arcs += [(state, *each) for each in models[state % kinds_of_state] + own]
    finals = {state: draw.randint(-2, 2) for state in range(STATES) if state % 3 != 1}
    return from_arcs(arcs, finals)


def written(path, machine, pack):
    tier = word_stage("result", machine, [TEXT])
    write_archive(
        path, [Grammar("small", [layer, lambda _: {"result": tier}]).compile()], pack=pack
    )
    entries = Entries(str(path))
    key = entries.lines[entries.lines.index(["stage", "result", "word", "bytes"]) + 1][2]
    return entries, key


def packing_of(entries, key):
    return next((line for line in entries.lines if line[:2] == ["packed", key]), None)


def state_count(stored):
    return len(list(pywrapfst.Fst.read_from_string(stored).states()))


def contents(machine):
    return machine.start(), [
        (
            float(machine.final(state)),
            {(a.ilabel, a.olabel, float(a.weight), a.nextstate) for a in machine.arcs(state)},
        )
        for state in machine.states()
    ]


def results(path, engine="native"):
    draw = random.Random(0)
    text = bytes(draw.choices(LETTERS, k=300)).decode()
    spans = [(start, start + 1 + start % 4) for start in range(0, len(text), 5)]
    return open_engine("small", path, engine).columns(text, spans, ["result"])


@pytest.mark.parametrize("kinds_of_state", [3, STATES])
@pytest.mark.parametrize("seed", range(5))
def test_packing_changes_no_arc_and_no_result(tmp_path, seed, kinds_of_state):
    machine = random_machine(seed, kinds_of_state)
    plain, key = written(tmp_path / "plain.far", machine, pack=False)
    packed, _ = written(tmp_path / "packed.far", machine, pack=True)
    stored_states = state_count(packed.stored(key))
    assert (stored_states > int(packing_of(packed, key)[2]) + 1) == (kinds_of_state < STATES)
    assert contents(packed[key]) == contents(plain[key])
    for engine in ENGINES:
        assert results(tmp_path / "packed.far", engine) == results(tmp_path / "plain.far")


@pytest.mark.parametrize(("weight", "is_packed"), [(2**14 - 1, True), (2**15, False)])
def test_an_fst_whose_arcs_need_over_31_bits_stays_plain(tmp_path, weight, is_packed):
    arcs = [(0, byte, byte, weight * (byte % 2), 0) for byte in range(1, 256)]
    entries, key = written(tmp_path / "small.far", from_arcs(arcs, [0]), pack=True)
    assert bool(packing_of(entries, key)) == is_packed
    assert results(tmp_path / "small.far") == results(tmp_path / "small.far", "pynini")


@pytest.mark.parametrize("seed", range(5))
def test_shared_sets_hold_the_same_items_in_less_room(seed):
    draw = random.Random(seed)
    parts = [set(draw.sample(range(200), 30)) for _ in range(6)]
    sets = [draw.choice(parts) | draw.choice(parts) | {draw.randrange(200)} for _ in range(50)]
    pairs = np.array([(owner, item) for owner, items in enumerate(sets) for item in items])
    owners, items = share(Members(*pairs.T), 50, 200)

    def held(owner):
        own = items[owners == owner].tolist()
        return [each for item in own for each in ([item] if item < 200 else held(item - 200 + 50))]

    assert [sorted(held(owner)) for owner in range(50)] == list(map(sorted, sets))
    assert len(items) < len(pairs) / 2


class Parts:
    """A packed entry and its line, to spoil. A row is a state's pairs of label and target."""

    def __init__(self, stored, line):
        self.line, self.end = line, int(line[2])
        count = state_count(stored)
        start = stored.index(b"standard") + len("standard") + struct.calcsize("<iiQqqq")
        self.header = stored[:start]
        words = np.frombuffer(stored[start:], "<u4").copy()
        self.words, self.offsets = words, words[: count + 1]
        self.rows = np.split(words[count + 1 :].reshape(-1, 2), self.offsets[1:-1])


def set_cell(index, value):
    return lambda parts: parts.line.__setitem__(index, value)


def set_last_arc(column, value):
    return lambda parts: parts.rows[0][-1].put(column, value(parts))


def loop_a_shared_state(parts):
    parts.rows[-1][0] = 0, len(parts.rows) - 1


def loop_an_epsilon(parts):
    parts.rows[0][1] = 1, 0


@pytest.mark.parametrize(
    ("kinds_of_state", "spoil", "cause"),
    [
        (3, set_cell(2, "1000"), "its `packed` line is out of range"),
        (3, set_cell(2, "7"), "it has no end state"),
        (3, set_cell(3, "100"), "it has too many arcs"),
        (3, set_cell(3, str(1 << 40)), "its `packed` line is out of range"),
        (3, set_cell(4, "32"), "its `packed` line is out of range"),
        (3, set_cell(4, "14"), "an arc writes a label that its tier lacks"),
        (3, set_cell(6, str(1 << 20)), r"a weight is not within 2\^20"),
        (3, loop_a_shared_state, "an epsilon leads to no shared state"),
        (3, lambda parts: parts.offsets.put(1, 1 << 30), "a state's arcs are out of range"),
        (STATES, loop_an_epsilon, "arcs that read nothing make a cycle"),
        (STATES, set_last_arc(1, lambda parts: parts.end), "an arc leads to no state"),
        (STATES, set_last_arc(0, lambda parts: 0), "an arc has a label out of range"),
        (STATES, set_last_arc(0, lambda parts: 1), "arcs are not sorted by input label"),
    ],
)
def test_a_wrong_entry_with_a_right_checksum_is_named(tmp_path, kinds_of_state, spoil, cause):
    path = tmp_path / "small.far"
    entries, key = written(path, random_machine(0, kinds_of_state), pack=True)
    parts = Parts(entries.stored(key), packing_of(entries, key))
    spoil(parts)
    stored = {line[1]: entries.stored(line[1]) for line in entries.lines if line[0] == "check"}
    stored[key] = parts.header + parts.words.tobytes()
    lines = [line for line in entries.lines if line[0] not in ("check", "end", "")]
    path.write_bytes(archive_bytes(lines, stored))
    with pytest.raises(ArchiveError, match=f"small.far: .* damaged: entry {key}: {cause}"):
        results(path)
