import pytest

from support.said import french, skeleton, utterance
from troncon.prosody import limsi
from troncon.prosody.timing import AUDIBLE_MS, share

FOUR_BOUNDARIES = ".la .pa* #fm .la .pa* #FI .la .pa* , .la .pa* ."


@pytest.mark.parametrize(
    ("padding", "factors", "pauses"),
    [
        (".la .la ", [1.15, 1.5, 1.5, 2.1], [0, 0, 150, 500]),
        (".la .la .la ", [1.5, 1.9, 1.9, 2.1], [0, 0, 250, 500]),
    ],
)
def test_rule_20_follows_table_4_on_each_side_of_ten_syllables(padding, factors, pauses):
    score = limsi.compose(skeleton(padding + FOUR_BOUNDARIES))
    plain = french().shape("pa").unaccented_ms
    assert [ms / plain for ms in score.durations_ms[-7::2]] == pytest.approx(factors)
    assert score.pauses_ms[-7::2] == pauses
    assert score.durations_ms[0] == french().shape("la").unaccented_ms


def test_rule_20_lengthens_an_initial_accent_and_a_boundary_that_lost_its_accent():
    frame = skeleton(".lə .ba.to* #fm .paʁ* .")
    score = limsi.compose(frame)
    assert score.accents == [None, "AI", None, "AF"]
    ratios = [ms / s.unaccented_ms for ms, s in zip(score.durations_ms, frame.shapes, strict=True)]
    assert ratios == pytest.approx([1, 1.15, 1.15, 2.1])


def test_phones_share_a_syllable_by_their_deviations():
    shape = french().shape("tʁwa")
    timing = share(shape, 450, 1.0)
    scores = [
        (phone.ms - facts.mean_ms) / facts.deviation_ms
        for phone, facts in zip(timing.phones, shape.phones, strict=True)
    ]
    assert scores == pytest.approx([scores[0]] * 4, abs=0.04)
    assert timing.total_ms == pytest.approx(450, abs=2)


def test_rate_scales_sounds_and_pauses():
    said = ".lə .ba.to* , .il .paʁ* .", "le bateau , il part ."
    assert utterance(*said, rate=0.5).ms == pytest.approx(2 * utterance(*said).ms, rel=0.01)


def test_no_phone_shrinks_below_the_floor():
    fast = utterance(".lə .stʁikt* .ɛk.spwa* .", "a b c .", rate=4)
    assert min(p.ms for s in fast.syllables for p in s.phones) == AUDIBLE_MS
