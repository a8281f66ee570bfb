"""Piper's voices: a VITS model, and a JSON file beside it."""

import json
import re
from pathlib import Path
from unicodedata import normalize

import numpy as np

from troncon.voices.models.interface import Model, Sound, VoiceError
from troncon.voices.models.network import Network

_START, _PAD, _END = "^", "_", "$"
_SCALES = {"noise_scale": 0.667, "length_scale": 1.0, "noise_w": 0.8}  # where the JSON has none
_SPEAKERS_SHOWN = 8
_PEAK, _MOST_GAIN = 0.9, 10  # The voices differ much in loudness, which Piper too evens out.


class Piper(Model):
    most_symbols = 400  # It has no limit, but was trained on sentences no longer than this.

    def __init__(
        self, model: Path, settings: Path, licence: str, speaker: str | None, threads: int | None
    ) -> None:
        self.name, self.licence = model.stem, licence
        self.files = (str(model), str(settings))
        try:
            config = json.loads(settings.read_bytes())
            self._ids: dict[str, list[int]] = dict(config["phoneme_id_map"])
            self._frame = [self._ids[mark] for mark in (_START, _PAD, _END)]
            self.sample_rate = int(config["audio"]["sample_rate"])
            accent = config["espeak"]["voice"].lower()
            self.language = accent.partition("-")[0]
            given = config.get("inference", {})
            self._scales = np.array([given.get(*each) for each in _SCALES.items()], np.float32)
            renamed = config.get("phoneme_map") or {}
            decomposed = {each: normalize("NFD", each) for each in self._ids}
            self.respellings = decomposed | {old: "".join(new) for old, new in renamed.items()}
        except KeyError as error:
            raise VoiceError(f"{settings}: not a Piper voice's settings: no {error}") from None
        except (ValueError, TypeError, AttributeError) as error:
            raise VoiceError(f"{settings}: not a Piper voice's settings: {error}") from None
        if (kind := config.get("phoneme_type", "espeak")) != "espeak":
            raise VoiceError(f"the voice {self.name} was trained on {kind}, not on phones")
        is_british = accent == "en" or accent.startswith("en-gb")  # whatever the voice's name
        self.alphabets = ("espeak-gb", "espeak") if is_british else ("espeak",)
        self.symbols = {each for each in self._ids if len(each) == 1} - {_START, _PAD, _END}
        # Some voices have one id for both halves of a diphthong.
        units = sorted(self._ids, key=len, reverse=True)
        self._unit = re.compile("|".join(map(re.escape, units)))
        self._speaker = self._speaker_id(config, speaker)
        self._network = Network(str(model), "Ceil", threads)

    def _speaker_id(self, config: dict[str, object], speaker: str | None) -> int:
        names, count = config.get("speaker_id_map"), config.get("num_speakers")
        names = names if isinstance(names, dict) else {}
        count = count if isinstance(count, int) else 1
        if speaker is None or speaker in names:
            return int(names.get(speaker, 0))
        if speaker.isdecimal() and int(speaker) < count:
            return int(speaker)
        known = ", ".join(list(names)[:_SPEAKERS_SHOWN]) + "…" * (len(names) > _SPEAKERS_SHOWN)
        choices = f"give {known}, or a number under {count}" if names else f"it has {count}"
        raise VoiceError(f"the voice {self.name} has no speaker {speaker!r}: {choices}")

    def synthesize(self, symbols: str, rate: float) -> Sound:
        start, pad, end = self._frame
        ids, firsts = [*start, *pad], []
        for unit in self._unit.findall(symbols):
            firsts += [len(ids)] * len(unit)
            ids += [*self._ids[unit], *pad]
        firsts.append(len(ids))
        ids += end
        inputs = {
            "input": np.array([ids], np.int64),
            "input_lengths": np.array([len(ids)], np.int64),
            "scales": self._scales / np.array([1, rate, 1], np.float32),
        }
        if "sid" in self._network.inputs:
            inputs["sid"] = np.array([self._speaker], np.int64)
        samples, edges = self._network.run(inputs)
        samples *= _PEAK / max(float(np.abs(samples).max()), _PEAK / _MOST_GAIN)
        return Sound(samples, edges[firsts])
