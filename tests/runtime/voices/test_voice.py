from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import troncon
from support.tiny_voices import silences, write_kokoro
from troncon.voices import Voice, script


@pytest.fixture
def voice(piper, annotator):
    """`voice.given` keeps what the model is asked to say, and `voice.told` the notices."""
    told, given = [], []
    voice = Voice(piper, annotator, threads=1, notify=told.append)
    synthesize = voice._model.synthesize
    voice._model.synthesize = lambda line, rate: given.append(line) or synthesize(line, rate)
    voice.given, voice.told = given, told
    return voice


def pauses(speech):
    """The word before each silence, and its length less the fades."""
    return [
        ([None, *(w.text for w in speech.words if w.start_ms < start)][-1], 50 * int(ms // 50))
        for start, ms in silences(speech.samples, speech.sample_rate)
    ]


def test_word_times_come_from_the_durations_and_offsets_from_the_text(voice):
    text = "  Le chat dort.\n\nIl *boit."
    speech = voice.speak(text)
    assert [text[w.start : w.end] for w in speech.words] == ["Le", "chat", "dort", "Il", "boit"]
    chat, dort = speech.words[1:3]
    assert chat.end_ms - chat.start_ms == 4 * 80  # a letter and its pad
    assert dort.start_ms - chat.end_ms == 40
    assert 1000 * speech.samples.size / speech.sample_rate > speech.words[-1].end_ms


def test_a_boundary_with_no_comma_gets_one_and_a_silence(voice):
    speech = voice.speak('<speak>le chat<break strength="weak"/> dort</speak>', input_format="ssml")
    assert voice.given == ["le chat, dort."]
    assert [word for word, _ in pauses(speech)] == ["chat", "dort"]
    units = [script.Unit(0, "", "a", "", "", "FI"), script.Unit(1, " ", "b", "", "", "fm")]
    planned = script.with_pauses([*units, script.Unit(2, " ", "c", "", "")], {}, 450, 1, True)
    assert [(str(u), u.pause_ms) for u in planned] == [("a,", 150), (" b", 0), (" c?", 450)]


def test_pauses_grow_from_a_comma_to_a_heading(voice):
    speech = voice.speak("<h1>titre</h1><p>un, deux. trois.</p><p>fin</p>", input_format="html")
    assert pauses(speech)[:4] == [("titre", 1100), ("un", 200), ("deux", 450), ("trois", 850)]


def test_a_break_is_obeyed_exactly(voice):
    text = (
        '<speak><break time="300ms"/>un <break time="1.2s"/> deux, <break time="0ms"/> trois.'
        '<break time="50ms"/> quatre.<break time="2s"/></speak>'
    )
    speech = voice.speak(text, input_format="ssml")
    assert pauses(speech) == [(None, 300), ("un", 1200), ("trois", 50), ("quatre", 2000)]
    assert voice.given[0] == "un, deux trois."
    assert [text[w.start : w.end] for w in speech.words] == ["un", "deux", "trois", "quatre"]


def test_rate_scales_words_and_pauses(piper, annotator, tmp_path):
    for path in (piper, write_kokoro(tmp_path, "ff_tiny")):
        usual, fast = (Voice(path, annotator, rate=r).speak("chat, chien.") for r in (1, 2))
        assert fast.samples.size == pytest.approx(usual.samples.size / 2, rel=0.03)
    with pytest.raises(troncon.Error, match="rate must be from"):
        Voice(piper, annotator, rate=0)


def test_a_long_sentence_is_cut_at_its_strongest_boundary(voice):
    first, second = "chat " * 25 + "dort,", "chien " * 30 + "et " + "rat " * 30 + "boit."
    voice.speak(f"{first} {second}")
    assert voice.given == [first, second]
    voice.given.clear()
    voice.speak("chien " * 40 + "et " + "rat " * 60)
    assert voice.given == ["chien " * 39 + "chien,", "et " + "rat " * 59 + "rat."]


def test_a_word_too_long_for_the_model_is_said_whole(voice):
    (word,) = voice.speak("ab" * 450).words
    assert max(map(len, voice.given)) <= voice._model.most_symbols
    assert "".join(voice.given).replace(",", "") == "ab" * 450 + "."
    assert word.text == "ab" * 450


def test_a_missing_symbol_is_mapped_or_reported_once(voice):
    voice.speak("ɲa ẽ жa жa")
    assert voice.given == ["nja e\u0303 a a."]
    assert voice.told == [
        "the voice fr_FR-tiny-low has no symbol 'ɲ' (U+0272): 'nj' stands for it",
        "the voice fr_FR-tiny-low has no symbol 'ж' (U+0436): it is left out",
    ]


def test_the_first_sentence_is_out_before_the_text_has_ended(voice):
    text, taken = "le chat dort. le chien boit. il pleut.\n\nfin", []
    pieces = voice.stream(taken.append(char) or char for char in text)
    first = next(pieces)
    assert "".join(taken) == "le chat dort. le "
    streamed, whole = [first, *pieces], voice.speak(text)
    assert np.array_equal(np.concatenate([piece.samples for piece in streamed]), whole.samples)
    assert tuple(word for piece in streamed for word in piece.words) == whole.words


PIECES = [*",.?!()«»%*'", " ", " ", "\n\n", "a", "et", "ci", "ж", "abc " * 60, "z" * 390]


@settings(max_examples=60)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
def test_any_text_gives_rising_times_inside_the_audio(piper, annotator, text):
    speech = Voice(piper, annotator, threads=1, notify=len).speak(text)
    times = [ms for word in speech.words for ms in (word.start_ms, word.end_ms)]
    end = 1000 * speech.samples.size / speech.sample_rate
    assert all(a <= b for a, b in pairwise([0, *times, end]))
    assert all(w.start_ms < w.end_ms and text[w.start : w.end] == w.text for w in speech.words)
    assert sum(word.text.count("b") for word in speech.words) == text.count("b")
