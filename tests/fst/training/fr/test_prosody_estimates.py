import random
import statistics

import pytest

from fst.training.fr.prosody.syllables import Measured, Recorded, read_talk
from fst.training.fr.prosody.train import Timed, melody, phone_durations

TALK = """\
# speaker = L1
# prosodic_annotation = yes
# text = l'outil, euh.
1\tl'\tle\tDET\t_\t_\t2\tdet\t_\tAlignBegin=0
1.1\t_\t_\t_\t_\t_\t1|2\tSyl=1|Syl=1\t_\tAlignBegin=0|Duration=120|MeanF0=100|SylForm=lu
2\toutil\toutil\tNOUN\t_\t_\t0\troot\t_\tAlignBegin=40|NextBreakLength=0.3|Package=Last|\
ProminenceFinal=Strong|ProminenceInitial=0
2.1\t_\t_\t_\t_\t_\t2\tSyl=2\t_\tAlignBegin=120|Duration=200|MeanF0=141.42|SylForm=ti
3\t,\t,\tPUNCT\t_\t_\t2\tpunct\t_\t_
4\teuh\teuh\tINTJ\t_\t_\t2\tdiscourse\t_\tAlignBegin=620|Hesitation=Yes|NextBreakLength=#
4.1\t_\t_\t_\t_\t_\t4\tSyl=1\t_\tAlignBegin=620|Duration=400|MeanF0=100|SylForm=2

"""


def test_the_reader_gives_each_syllable_its_word_and_measures(tmp_path):
    (tmp_path / "talk.conllu").write_text(TALK, encoding="utf-8")
    (sentence,) = read_talk(tmp_path / "talk.conllu")
    first, second, hesitation = sentence.syllables
    assert (first.word, first.onset_ms, first.prominent) == ((2, 7), 40, False)
    assert (second.prominent, second.punctuation, second.pause_ms) == (True, ",", 300)
    assert second.semitones == pytest.approx(6, abs=0.01)
    assert not hesitation.fluent


def test_phone_durations_are_recovered_from_syllables():
    noise = random.Random(0)
    truth = {"s": 110, "l": 50, "a": 80, "ɑ̃": 120}
    timed = []
    for _ in range(4000):
        onset, vowel = noise.choice("sl"), noise.choice(["a", "ɑ̃"])
        first, second = noise.gauss(truth[onset], 10), noise.gauss(truth[vowel], 25)
        timed.append(Timed("unaccented", (onset, vowel), first + second, first))
    found = phone_durations(timed)
    assert {phone: found[phone][0] for phone in truth} == pytest.approx(truth, abs=2)
    assert (found["s"][1], found["a"][1]) == pytest.approx((10, 25), abs=1.5)


def test_the_two_lines_are_recovered_from_peaks_and_valleys():
    def syllable(index):
        time, peak = (index + 0.5) / 10, index % 2 == 0
        height = -6 if index == 9 else 5 - 3 * time if peak else -1 - time
        end = "." if index == 9 else ""
        return Measured((), 100 * index, 100, 0, height, (0, 0), True, True, peak, True, end, 0, 0)

    found = melody([Recorded("", "", tuple(map(syllable, range(10))))])
    lines = [found[f"{line}.{end}"] for line in ("lower", "upper") for end in ("start", "end")]
    mean = statistics.mean(syllable(index).semitones for index in range(1, 9))
    assert lines == pytest.approx([end - mean for end in (-1, -2, 5, 2)])
    assert found["below"] == pytest.approx(-4.05 / 4.1)
