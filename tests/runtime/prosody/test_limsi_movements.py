import pytest

from support.said import skeleton
from troncon.prosody import limsi
from troncon.prosody.limsi import movements as rules


def movements(notation):
    return " ".join("·".join(each) for each in limsi.compose(skeleton(notation)).movements)


def test_rule_12_chooses_the_initial_rise_by_its_distance_from_the_final_accent():
    assert [rules.initial_rise(gap) for gap in range(4)] == ["R5", "R5", "R2", "R2"]
    assert movements(".la .te.le.vi.zjɔ̃* #fm .nu .la .mɔ̃tʁ* .").startswith("D R2 F D R3")


def test_rule_13_rises_before_a_minor_boundary():
    assert movements(".lə .ma.ɡa.zɛ̃* #fm .dy .kwɛ̃* #fm .a .ply* .") == ("D R5 R4 R4 F R3 F- F-")


@pytest.mark.parametrize("boundary", ["#FI", ","])
def test_rule_14_rises_higher_before_a_major_boundary(boundary):
    found = movements(f".lə .ma.tɛ̃* {boundary} .lə .swaʁ* {boundary} .il .li* .")
    assert found == "D R5 R4+ F R1 F- F-"


def test_rule_15_falls_after_each_rise_but_r5():
    assert rules.return_to_baseline(2) == ["F", "F"]
    assert movements(".mwa , .ʒə .lə .ʁə.vwa* #fm .sə .swaʁ* .") == "R1 F F R5 R4 F- F-"


def test_rule_15_falls_inside_a_syllable_between_two_rises_that_touch():
    assert movements(".a .mi.di* ?") == "D R2·F R1"


def test_rule_16_ends_a_statement_by_its_distance_from_the_last_rise():
    assert movements(".il .vjɛ̃* #fm .də .la .ɡaʁ* .") == "D R3 F F F3"
    assert movements(".il .vjɛ̃* #fm .dy .pɔʁ* .") == "D R3 F- F-"
    assert movements(".il .dɔʁ* .") == "D F3"


def test_rule_17_ends_a_question_with_a_rise():
    assert movements(".il .vjɛ̃* #fm .dy .pɔʁ* ?") == "D R3 F R1"


def test_rule_18_keeps_r2_before_the_final_fall():
    assert movements(".a .mi.di* .") == "D R2 F-"


@pytest.mark.parametrize(
    ("gap", "rise", "expected"),
    [(1, "R3", "F"), (2, "R5", "F F"), (2, "R3", "F D"), (3, "R5", "F F D"), (4, "R1", "F F F D")],
)
def test_rule_19_puts_a_plateau_before_a_distant_rise(gap, rise, expected):
    assert " ".join(rules.insert_plateau(["F"] * gap, rise)) == expected


def test_a_schwa_before_a_pause_prolongs_the_accent():
    assert movements(".la .ta.blə* , .la .lɑ̃.pə* .") == "D R1 R1 F F3 F3"


def test_movements_end_on_five_levels():
    assert len({mark.level for mark in rules.ENDS.values()}) == 5
