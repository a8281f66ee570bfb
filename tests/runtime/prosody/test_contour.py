import math
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.said import cues, french, skeleton, utterance
from troncon.prosody import timeline
from troncon.prosody.contour import HIGHEST_HZ, LOWEST_HZ
from troncon.prosody.fipsvox import grouping
from troncon.prosody.timing import AUDIBLE_MS

SAID = ".le.z‿ wa.zo* #fm .ʃɑ̃t* , .dɑ̃ .lə .ʒaʁ.dɛ̃* .", "Les oiseaux chantent , dans le jardin ."
SPOKEN = [".a", ".lə", ".l", ".le.z‿", "a.mi", ".ta.blə", ".pst", ".ɲa.ɲ", ".a.ni.ma.li.te", "ɔʁ"]
CUES = ["", "/aside", "/cleft", "/topic", "/modifier", "/complement", "/predicate", "/enclitic"]
WORDS = st.tuples(
    *map(st.sampled_from, (SPOKEN, ["", "*", "+"], CUES, ["", "", " #fm", " #FI", " #FM"]))
).map("".join)
NOTATIONS = st.lists(WORDS | st.sampled_from(",.?"), min_size=1, max_size=12).map(" ".join)


def semitones(high, low):
    return 12 * math.log2(high / low)


def pitches(said):
    return [hz for syllable in said.syllables for p in syllable.phones for _, hz in p.f0]


def test_a_syllable_belongs_to_the_token_of_its_vowel():
    frame = skeleton(".l a.mi* #fm .e .le.z‿ otʁ .")
    assert [shape.ipa for shape in frame.shapes] == ["la", "mi", "e", "le", "zotʁ"]
    assert frame.tokens == [1, 1, 2, 3, 4]


def test_both_lines_decline_and_the_upper_one_is_steeper():
    (band,) = utterance(*SAID)._detail.bands
    assert semitones(*band.upper) > semitones(*band.lower) > 0


def test_a_movement_is_straight_in_log_f0():
    said = utterance(".wi* #fm .la .la .la .la .lak* .", "a b c d e f .")
    middles = [
        (s.start_ms + s.phones[0].ms + s.phones[1].ms / 2, dict(s.phones[1].f0)[50])
        for s in said.syllables
        if s.movements == ("F",)
    ]
    slopes = [semitones(b, a) / (u - t) for (t, a), (u, b) in pairwise(middles)]
    assert len(slopes) == 3
    assert slopes == pytest.approx([slopes[0]] * 3, rel=0.03)


def test_pitch_transposes_and_range_scales_intervals():
    normal = pitches(utterance(*SAID))
    assert pitches(utterance(*SAID, pitch=220)) == pytest.approx([2 * f for f in normal], abs=0.2)
    wide = [110 * (hz / 110) ** 2 for hz in normal]
    assert pitches(utterance(*SAID, range=2)) == pytest.approx(wide, abs=0.3)
    assert set(pitches(utterance(*SAID, range=0))) == {110}


@settings(max_examples=300)
@given(
    NOTATIONS,
    st.sampled_from(["limsi", "fipsvox"]),
    st.floats(0.25, 4),
    st.floats(60, 400),
    st.floats(0, 3),
)
def test_any_cues_give_a_sound_plan(notation, melody, rate, pitch, pitch_range):
    given_cues = cues(notation)
    text = " ".join("w" for _ in given_cues.syllables)
    said = utterance(notation, text, melody=melody, rate=rate, pitch=pitch, range=pitch_range)
    written = "".join(each or "" for each in given_cues.syllables).replace(".", "")
    assert "".join(p.ipa for s in said.syllables for p in s.phones) == written
    assert all(LOWEST_HZ <= hz <= HIGHEST_HZ for hz in pitches(said))
    for syllable in said.syllables:
        assert bool(syllable.movements) == (melody == "limsi")
        for phone in syllable.phones:
            assert phone.ms >= AUDIBLE_MS
            assert all(a < b for (a, _), (b, _) in pairwise([(-1, 0), *phone.f0, (101, 0)]))
    assert all(a.ms < b.ms for a, b in pairwise(said._detail.targets))
    for tier in (timeline.chunks(said), timeline.movements(said)):
        assert all(a.start_ms < a.end_ms <= b.start_ms for a, b in pairwise(tier))
    assert len(grouping.phrase(given_cues, french(), rate)) == len(given_cues.syllables)
