"""Restore the noise of voiced fricatives.

espeak-ng makes them mostly of voice, and its uvular of voice alone. At a natural length they then
sound like nasals.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from troncon.prosody.speech.espeak import SAMPLE_RATE

Signal = NDArray[np.float64]  # full scale is 1
Curve = dict[int, float]  # gains by frequency in Hz

VOICED_FRICATIVE, UVULAR = "voiced-fricative", "uvular"
LESS_VOICE_MORE_NOISE: Curve = {500: 0.35, 1200: 1.8}
UVULAR_NOISE: Curve = {300: 0.1, 700: 0.7, 1100: 1, 1500: 0.6, 2200: 0.12, 3200: 0.3, 7000: 0.02}
UVULAR_NOISE_LEVEL, UVULAR_VOICE_GAIN = 0.012, 0.4
FADE_S = 0.015


def add_frication(signal: Signal, kinds: Sequence[str], edges: Signal) -> Signal:
    """`kinds` gives each phone's class, and `edges` their limits in seconds."""
    if VOICED_FRICATIVE in kinds:
        inside = _gate(VOICED_FRICATIVE, kinds, edges, len(signal))
        signal = signal + inside * (_filtered(signal, LESS_VOICE_MORE_NOISE) - signal)
    if UVULAR in kinds:
        inside = _gate(UVULAR, kinds, edges, len(signal))
        noise = _filtered(np.random.default_rng(0).standard_normal(len(signal)), UVULAR_NOISE)
        rough = UVULAR_VOICE_GAIN * signal + UVULAR_NOISE_LEVEL * noise / noise.std()
        signal = signal + inside * (rough - signal)
    return signal


def _gate(kind: str, kinds: Sequence[str], edges: Signal, length: int) -> Signal:
    """1 inside the phones of this kind and 0 outside, with a fade across each edge."""
    gate = np.zeros(length)
    for own, start, end in zip(kinds, edges, edges[1:], strict=False):
        gate[round(start * SAMPLE_RATE) : round(end * SAMPLE_RATE)] = own == kind
    fade = np.hanning(round(FADE_S * SAMPLE_RATE))
    return np.convolve(gate, fade / fade.sum(), "same")


def _filtered(signal: Signal, curve: Curve) -> Signal:
    size = 1 << len(signal).bit_length()  # a power of two is far quicker
    gains = np.interp(np.fft.rfftfreq(size, 1 / SAMPLE_RATE), list(curve), list(curve.values()))
    return np.fft.irfft(np.fft.rfft(signal, size) * gains)[: len(signal)]
