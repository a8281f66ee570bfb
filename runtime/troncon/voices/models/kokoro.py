"""Kokoro's voices: one model and its tokenizer, and a small file of styles for each voice."""

import json
from pathlib import Path

import numpy as np

from troncon.voices.models.interface import Model, Sound, VoiceError
from troncon.voices.models.network import Network

# By the first letter of a voice's name.
LANGUAGES = {
    "a": "en", "b": "en", "e": "es", "f": "fr", "h": "hi",
    "i": "it", "j": "ja", "p": "pt", "z": "zh",
}  # fmt: skip
_EDGE = "$"
_STYLE_SIZE = 256
_LEAD = 1800  # The sound runs this many samples ahead of the durations.


class Kokoro(Model):
    sample_rate = 24_000
    most_symbols = 510

    def __init__(
        self, model: Path, tokenizer: Path, styles: Path, licence: str, threads: int | None
    ) -> None:
        self.name, self.licence = styles.stem, licence
        self.files = (str(model), str(tokenizer), str(styles))
        if self.name[:1] not in LANGUAGES or self.name[2:3] != "_":
            raise VoiceError(
                f"{styles}: a Kokoro voice's name must start with its language, as af_ or ff_ do"
            )
        self.language = LANGUAGES[self.name[0]]
        self.alphabets = ("misaki" if self.language == "en" else "espeak",)
        self.respellings = {"-": ""}  # espeak-ng's mark of a weak word
        try:
            self._ids: dict[str, int] = dict(json.loads(tokenizer.read_bytes())["model"]["vocab"])
            self._edge = self._ids.pop(_EDGE)
        except (ValueError, KeyError, TypeError):
            raise VoiceError(f"{tokenizer}: not Kokoro's tokenizer") from None
        self.symbols = self._ids.keys()
        numbers = np.fromfile(styles, "<f4")
        if numbers.size % _STYLE_SIZE or numbers.size < self.most_symbols * _STYLE_SIZE:
            raise VoiceError(
                f"{styles}: not a Kokoro voice, which has {self.most_symbols} rows "
                f"of {_STYLE_SIZE} numbers"
            )
        self._styles = numbers.reshape(-1, 1, _STYLE_SIZE)
        self._network = Network(str(model), "Round", threads)

    def synthesize(self, symbols: str, rate: float) -> Sound:
        ids = [self._edge, *map(self._ids.__getitem__, symbols), self._edge]
        samples, edges = self._network.run(
            {
                self._network.inputs[0]: np.array([ids], np.int64),
                "style": self._styles[len(symbols) - 1],
                "speed": np.array([rate], np.float32),
            }
        )
        return Sound(samples, np.maximum(edges[1:-1] - _LEAD, 0))
