import io
import os
import shutil
import wave

import espeakng_loader
import numpy as np
import parselmouth
import pytest

from support.command_line import start
from support.said import french, speaker, utterance
from troncon.prosody.output import encode
from troncon.prosody.speech.espeak import say_phones

SAID = (
    ".lə .vil.laʒ* #fm .dɔ.min* #fm .la .va.le* , .e .nu.z‿ i .mɔ̃.tɔ̃* #fm .lə .ma.tɛ̃* .",
    "Le village domine la vallée , et nous y montons le matin .",
)


def sound_of(utterances, **settings):
    with wave.open(io.BytesIO(b"".join(encode("wav", utterances, speaker(**settings))))) as audio:
        samples = np.frombuffer(audio.readframes(audio.getnframes()), np.int16)
        return parselmouth.Sound(samples / 32768, audio.getframerate())


def vowels(said):
    """The middle of each vowel in seconds, and its planned pitch."""
    for syllable in said.syllables:
        start = syllable.start_ms
        for phone in syllable.phones:
            if hertz := dict(phone.f0).get(50):
                yield (start + phone.ms / 2) / 1000, hertz
            start += phone.ms


@pytest.mark.parametrize(
    "settings",
    [{}, {"melody": "fipsvox"}, {"rate": 1.6, "pitch": 220}, {"rate": 0.25, "range": 2}],
    ids=str,
)
def test_the_audio_has_the_planned_pitch_and_length(settings):
    said = utterance(*SAID, **settings)
    sound = sound_of([said], **settings)
    track = sound.to_pitch(pitch_floor=55)
    errors = np.array([12 * np.log2(track.get_value_at_time(t) / hz) for t, hz in vowels(said)])
    assert np.isnan(errors).mean() < 0.15
    assert np.nanmedian(np.abs(errors)) < 0.3  # a level voice would be off by over a semitone
    assert sound.duration == pytest.approx(said.ms / 1000, rel=0.001)
    # The file is padded to length, so check where the speech itself ends.
    speech_ends = sound.xs()[np.abs(sound.values[0]) > 0.005][-1]
    assert speech_ends == pytest.approx(said.syllables[-1].end_ms / 1000, rel=0.02)


def test_voiceless_stops_and_pauses_are_silent_where_the_plan_puts_them():
    said = utterance(".a.pa.ta* , .a.ka.pa* .", "a , b .")
    sound = sound_of([said])

    def loudness(start_ms, end_ms):
        return sound.get_rms(start_ms / 1000, end_ms / 1000)

    for syllable in said.syllables:
        if len(syllable.phones) == 2:
            start, stop = syllable.start_ms, syllable.phones[0].ms
            closure = loudness(start + 0.25 * stop, start + 0.55 * stop)
            assert closure < loudness(start + stop, syllable.end_ms) / 10
    end = said.syllables[2].end_ms
    assert loudness(end + 1, end + said.syllables[2].pause_ms - 1) == 0


def test_voiced_fricatives_are_noisier_than_nasals():
    def harmonics_to_noise(consonant):
        said = utterance(f".a.{consonant}a.la* .", "a .", range=0)
        middle = said.syllables[1].start_ms + said.syllables[1].phones[0].ms / 2
        return sound_of([said]).to_harmonicity().get_value(middle / 1000)

    assert max(map(harmonics_to_noise, "ʁzʒ")) < harmonics_to_noise("m") - 10


def test_a_stretch_too_long_for_espeak_is_voiced_to_its_end():
    said = utterance(".ma.la " * 70 + ".", "a " * 70 + ".")
    sound = sound_of([said])
    assert min(sound.get_rms(time - 0.01, time + 0.01) for time, _ in vowels(said)) > 0.01


def test_espeak_knows_each_symbol_of_the_phone_table():
    for phone in french().phones.values():
        context = "p|'{}" if phone.kind in ("vowel", "schwa") else "a|{}|'a"
        speech = say_phones(context.format(phone.espeak), "fr", 1, 50)
        assert phone.espeak in [name.lstrip("',") for name, _ in speech.phones]


def test_speak_works_when_installed_under_a_long_path(tmp_path):
    home = tmp_path / ("long" * 50)
    package = os.path.dirname(espeakng_loader.__file__)
    shutil.copytree(package, home / "espeakng_loader", copy_function=os.symlink)
    path = os.pathsep.join([str(home), os.environ.get("PYTHONPATH", "")])
    process = start("speak", "Oui.", env=os.environ | {"PYTHONPATH": path})
    audio, messages = process.communicate()
    assert (audio[:4], messages) == (b"RIFF", b"")
