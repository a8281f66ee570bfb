"""Whisper, and a model that both keep what they made, so that a run can be stopped and resumed."""

import hashlib
import math
from functools import cached_property
from pathlib import Path

import numpy as np
from scipy.signal import resample_poly

from troncon.files.writing import open_output
from troncon.voices.models.interface import Sound

WHISPER = "openai/whisper-small"
RATE, FRAMES_PER_SECOND = 16_000, 100
# Whisper pads to 30 seconds. A shorter window costs a fraction, and is the same for both sides.
FEWEST_SECONDS, MOST_SECONDS, SPARE_SECONDS = 6, 30, 2
MARGIN = 0.2  # seconds of silence before the speech
AUDIBLE = 0.02
MOST_TOKENS = 64


def remembered(path: Path, make) -> bytes:
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        with open_output(str(path)) as output:
            output.write(make())
    return path.read_bytes()


def digest(data: bytes) -> str:
    return hashlib.blake2b(data, digest_size=12).hexdigest()


def remember_sounds(model, folder: Path) -> None:
    """Equal symbols then give the very same sound, whichever front end they came from."""
    synthesize = model.synthesize

    def recall(symbols: str, rate: float) -> Sound:
        def make() -> bytes:
            sound = synthesize(symbols, rate)
            return sound.edges.tobytes() + sound.samples.tobytes()

        data = remembered(folder / model.name / digest(f"{symbols} {rate}".encode()), make)
        edges = np.frombuffer(data, np.int64, len(symbols) + 1)
        return Sound(np.frombuffer(data, np.float32, offset=edges.nbytes), edges)

    model.synthesize = recall


class Listener:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    @cached_property
    def _whisper(self):
        from faster_whisper import WhisperModel

        path = self._folder / Path(WHISPER).name
        if not path.exists():
            from ctranslate2.converters import TransformersConverter

            beside = ["tokenizer.json", "preprocessor_config.json"]
            TransformersConverter(WHISPER, copy_files=beside).convert(path, quantization="int8")
        return WhisperModel(str(path), compute_type="int8", cpu_threads=1)

    def hear(self, samples, sample_rate: int, language: str) -> str:
        loud = np.flatnonzero(np.abs(samples) > AUDIBLE)
        speech = samples[loud[0] : loud[-1] + 1]
        return remembered(
            self._folder / "transcripts" / digest(speech.tobytes()),
            lambda: self._transcribe(resample_poly(speech, RATE, sample_rate), language).encode(),
        ).decode()

    def _transcribe(self, speech, language: str) -> str:
        from ctranslate2 import StorageView
        from faster_whisper.tokenizer import Tokenizer

        whisper = self._whisper
        seconds = math.ceil(len(speech) / RATE) + SPARE_SECONDS
        seconds = min(max(seconds, FEWEST_SECONDS), MOST_SECONDS)
        padded = np.pad(speech, (int(MARGIN * RATE), seconds * RATE))[: seconds * RATE]
        features = whisper.feature_extractor(padded)[None, :, : seconds * FRAMES_PER_SECOND]
        tokenizer = Tokenizer(whisper.hf_tokenizer, True, "transcribe", language)
        (result,) = whisper.model.generate(
            StorageView.from_array(np.ascontiguousarray(features, np.float32)),
            [[*tokenizer.sot_sequence, tokenizer.no_timestamps]],
            beam_size=1,
            max_length=2 * MOST_TOKENS,
        )
        return tokenizer.decode(result.sequences_ids[0]).strip()
