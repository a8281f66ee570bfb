"""A real Piper voice, fetched from the Hugging Face Hub."""

import os
from itertools import pairwise

import numpy as np
import onnxruntime
import pytest

from troncon.voices import Voice, VoiceError

TEXT = (
    '<speak>Dr. Lee paid $45 for the old map <break time="600ms"/> and went home, singing.</speak>'
)


@pytest.fixture(scope="module")
def speech():
    onnxruntime.set_seed(0)
    try:
        voice = Voice("en_US-john-medium", threads=1, notify=pytest.fail)
    except VoiceError as error:
        if "cannot fetch" not in str(error) or os.environ.get("CI"):
            raise
        pytest.skip(str(error))
    return voice.speak(TEXT, input_format="ssml")


def loudness(speech, start_ms, end_ms):
    first, end = (ms * speech.sample_rate // 1000 for ms in (start_ms, end_ms))
    return np.sqrt(np.mean(speech.samples[first:end] ** 2))


def test_word_times_rise_and_fit_the_audio(speech):
    assert [TEXT[word.start : word.end] for word in speech.words][-3:] == [
        "went",
        "home",
        "singing",
    ]
    times = [ms for word in speech.words for ms in (word.start_ms, word.end_ms)]
    assert all(a <= b for a, b in pairwise(times))
    audible = np.flatnonzero(np.abs(speech.samples) > 0.03) * 1000 / speech.sample_rate
    assert (times[0], times[-1]) == pytest.approx((audible[0], audible[-1]), abs=150)
    assert all(loudness(speech, word.start_ms, word.end_ms) > 0.01 for word in speech.words)
    longest = max(speech.words, key=lambda word: word.end_ms - word.start_ms)
    assert "45" in longest.text


@pytest.mark.parametrize(("after", "ms"), [("map", 600), ("home", 150)])
def test_a_planned_pause_is_a_silence(speech, after, ms):
    word, following = next(pair for pair in pairwise(speech.words) if pair[0].text == after)
    first, end = (at * speech.sample_rate // 1000 for at in (word.end_ms, following.start_ms))
    assert np.sum(speech.samples[first:end] == 0) >= (ms - 5) * speech.sample_rate / 1000
