"""Have espeak-ng say an utterance's phones, then impose the planned durations and pitch."""

import threading
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise

import numpy as np
import parselmouth
from numpy.typing import NDArray
from parselmouth.praat import call, run

from troncon.prosody.plan import Syllable, Target, Utterance
from troncon.prosody.score import FINAL
from troncon.prosody.settings import Speaker
from troncon.prosody.speech.espeak import SAMPLE_RATE, Samples, Speech, say_phones
from troncon.prosody.speech.frication import Signal, add_frication
from troncon.prosody.voice import SCHWA, STOP, VOWEL, PhoneFacts, Voice

Times = NDArray[np.float64]  # in seconds

# espeak-ng cuts a longer clause or word, and reads the rest as letters.
MOST_PHONES_AT_ONCE, MOST_PHONES_IN_A_WORD = 120, 30
# On one note, espeak-ng's voice is near these frequencies at these values of its pitch parameter.
ESPEAK_HZ, ESPEAK_PITCH = (53.0, 89.0, 118.0, 158.0), (0, 50, 75, 99)
ANALYSIS_STEP_S, ANALYSIS_HZ = 0.01, (50.0, 220.0)
# espeak-ng dates a voiceless stop from its burst. Its closure is the silence before that.
LONGEST_CLOSURE_S, SILENT = 0.1, 60
SHORTEST_PHONE_S = 0.005
MARGIN_S = 0.15  # of silence on each side, for the pitch analysis
FULL_SCALE = 32768

_praat_lock = threading.Lock()


def voice_utterance(utterance: Utterance, speaker: Speaker) -> Samples:
    """Audio of exactly the utterance's length."""
    samples = np.zeros(_count(utterance.ms / 1000), np.int16)
    for stretch in _stretches(utterance.syllables):
        start = _count(stretch[0].start_ms / 1000)
        voiced = _voice_stretch(stretch, utterance._detail.targets, speaker)
        samples[start : start + len(voiced)] = voiced[: len(samples) - start]
    return samples


def _count(seconds: float) -> int:
    return round(seconds * SAMPLE_RATE)


def _stretches(syllables: Sequence[Syllable]) -> Iterator[Sequence[Syllable]]:
    """The runs between pauses. An overlong one is cut at an accent if it has one."""
    first, phones = 0, 0
    for end, syllable in enumerate(syllables, 1):
        phones += len(syllable.phones)
        most = MOST_PHONES_AT_ONCE - (MOST_PHONES_IN_A_WORD if syllable.accent == FINAL else 0)
        if syllable.pause_ms or phones >= most:
            yield syllables[first:end]
            first, phones = end, 0


def _spelling(stretch: Sequence[Syllable], voice: Voice) -> str:
    """espeak's symbols. An accent group is one of its words, stressed on the last syllable."""
    text, in_word, after_vowel = "", 0, False
    for syllable in stretch:
        for phone in syllable.phones:
            facts = voice.phones[phone.ipa]
            vowel = facts.kind in (VOWEL, SCHWA)
            # Inside a word, espeak turns the first of two vowels into a glide.
            if (vowel and after_vowel) or in_word >= MOST_PHONES_IN_A_WORD:
                text, in_word = text + " ", 0
            text += ("|" if in_word else "") + ("'" if vowel and syllable.accent else "")
            text, in_word, after_vowel = text + facts.espeak, in_word + 1, vowel
        if syllable.accent == FINAL:
            text, in_word, after_vowel = text + " ", 0, False
    return text.strip()


def _edges(speech: Speech, phones: Sequence[PhoneFacts], planned: Times) -> Times:
    """Where each phone starts in espeak's audio, and where the last one ends."""
    heard = [(name.lstrip("',"), sample) for name, sample in speech.phones if name[:1] not in "_;"]
    sounding = np.flatnonzero(np.abs(speech.samples.astype(int)) > SILENT)
    starts = {0: 0, len(phones): int(sounding[-1]) + 1 if len(sounding) else len(speech.samples)}
    matcher = SequenceMatcher(None, [p.espeak for p in phones], [n for n, _ in heard], False)
    for change, first, last, their_first, their_last in matcher.get_opcodes():
        if change == "equal" or (change == "replace" and last - first == their_last - their_first):
            for index in range(max(first, 1), last):
                start = heard[their_first + index - first][1]
                if phones[index].kind == STOP and (before := np.searchsorted(sounding, start)):
                    start = max(int(sounding[before - 1]), start - _count(LONGEST_CLOSURE_S))
                starts[index] = start
    known = sorted(starts)
    edges = np.interp(planned, planned[known], [starts[index] / SAMPLE_RATE for index in known])
    if phones[0].kind == STOP:  # its closure lies in the margin
        edges[0] = np.clip(edges[1] - planned[1], -LONGEST_CLOSURE_S, 0)
    least = SHORTEST_PHONE_S * np.arange(len(edges))
    return np.asarray(np.maximum.accumulate(edges - least) + least)


def _voice_stretch(
    stretch: Sequence[Syllable], targets: Sequence[Target], speaker: Speaker
) -> Samples:
    voice, settings = speaker.phones("speech"), speaker.settings
    phones = [phone for syllable in stretch for phone in syllable.phones]
    planned = np.cumsum([0, *(phone.ms for phone in phones)]) / 1000
    pitch = round(np.interp(settings.pitch, ESPEAK_HZ, ESPEAK_PITCH))
    spelling = _spelling(stretch, voice)
    # Stretching blurs the sound, so have espeak speak again at the rate that fits the plan.
    trial = say_phones(spelling, speaker.espeak, 1.0, pitch)
    rate = len(trial.samples) / SAMPLE_RATE / planned[-1]
    speech = say_phones(spelling, speaker.espeak, rate, pitch)
    facts = [voice.phones[phone.ipa] for phone in phones]
    edges = _edges(speech, facts, planned)

    # The tier is on espeak's time line, which bends at each phone's edge: put a point there too.
    turns = (np.array([target.ms for target in targets]) - stretch[0].start_ms) / 1000
    times = np.union1d(planned, turns[(turns > 0) & (turns < planned[-1])])
    contour = np.exp(np.interp(times, turns, np.log([target.hz for target in targets])))
    signal = _overlap_add(speech.samples, edges, planned, np.interp(times, planned, edges), contour)
    signal = add_frication(signal, [phone.kind for phone in facts], planned)
    return np.asarray(np.clip(signal * FULL_SCALE, -FULL_SCALE, FULL_SCALE - 1), np.int16)


def _overlap_add(
    samples: Samples, edges: Times, planned: Times, pitch_times: Times, contour: Times
) -> Signal:
    """Stretch what lies between `edges` to `planned`, under the contour."""
    # Praat's output cannot be over three times as long as its input, so pad the input.
    tail = MARGIN_S + max(0.0, planned[-1] / 2 - len(samples) / SAMPLE_RATE)
    padded = np.pad(samples / FULL_SCALE, (_count(MARGIN_S), _count(tail + edges[-1] / 10)))
    with _praat_lock:
        # Voiceless stretches are cut at random points: a fixed seed makes the audio repeatable.
        run("random_initializeWithSeedUnsafelyButPredictably (1)")
        sound = parselmouth.Sound(padded, SAMPLE_RATE)
        manipulation = call(sound, "To Manipulation", ANALYSIS_STEP_S, *ANALYSIS_HZ)
        pitch = call("Create PitchTier", "pitch", 0, sound.duration)
        for time, hertz in zip(MARGIN_S + pitch_times, contour, strict=True):
            call(pitch, "Add point", time, hertz)
        duration = call("Create DurationTier", "duration", 0, sound.duration)
        factors = [1.0, *(np.diff(planned) / np.diff(edges)), 1.0]
        for edge, (before, after) in zip(MARGIN_S + edges, pairwise(factors), strict=True):
            call(duration, "Add point", edge - 1 / SAMPLE_RATE, before)
            call(duration, "Add point", edge + 1 / SAMPLE_RATE, after)
        call([manipulation, pitch], "Replace pitch tier")
        call([manipulation, duration], "Replace duration tier")
        result = call(manipulation, "Get resynthesis (overlap-add)").values[0]
    return np.asarray(result[_count(MARGIN_S) : _count(MARGIN_S) + _count(planned[-1])])
