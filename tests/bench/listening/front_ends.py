"""Each way to say a sentence, as a function from its text to samples."""

import numpy as np

from tests.bench.listening.listener import remember_sounds
from troncon.voices.models.finding import open_model
from troncon.voices.models.piper import Piper


def usual(voice: str, folder):
    """The model behind the front end that it comes with, set up as its own package does."""
    model = open_model(voice, threads=1)
    remember_sounds(model, folder)
    sentences = _piper(model) if isinstance(model, Piper) else _kokoro(model.language)

    def say(text: str):
        lines = ["".join(c for c in each if c in model.symbols).strip() for each in sentences(text)]
        return np.concatenate([model.synthesize(line, 1.0).samples for line in lines if line])

    return model, say


def _piper(model):
    import json
    from pathlib import Path

    from piper.phonemize_espeak import EspeakPhonemizer

    phonemizer = EspeakPhonemizer()
    accent = json.loads(Path(model.files[1]).read_bytes())["espeak"]["voice"]
    return lambda text: phonemizer.phonemize(accent, text)


def _kokoro(language: str):
    from kokoro import KPipeline

    code = {"en": "a", "fr": "f"}[language]
    g2p = KPipeline(code, repo_id="hexgrad/Kokoro-82M", model=False).g2p
    return lambda text: [g2p(text)[0]]


def troncon(voice: str, folder):
    """All that `troncon speak --voice` does, pauses included."""
    from troncon.voices import Voice

    speaker = Voice(voice, threads=1)
    remember_sounds(speaker._model, folder)
    return speaker._model, lambda text: np.concatenate([s.samples for s in speaker.stream(text)])
