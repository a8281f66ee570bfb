"""Runs the voices' usual front ends. Only their output is used."""

import subprocess
from collections.abc import Sequence
from pathlib import Path

from fst.training.espeak import Espeak

ESPEAK_VOICES = {"espeak": "en-us", "espeak-gb": "en"}
# misaki needs spaCy and its English model, so it runs in a Python of its own.
_MISAKI = """
import sys
from misaki import en
g2p = en.G2P(trf=False, british=False, fallback=None)
for line in sys.stdin:
    print(g2p(line.strip())[0], flush=True)
"""


def peer_lines(alphabet: str, sentences: Sequence[str], misaki_python: Path | None) -> list[str]:
    if alphabet in ESPEAK_VOICES:
        espeak = Espeak(ESPEAK_VOICES[alphabet])
        return [" ".join(espeak.words(sentence)) for sentence in sentences]
    if misaki_python is None:
        raise OSError("misaki needs --misaki, a Python that has it")
    text = "".join(f"{sentence}\n" for sentence in sentences)
    command = [str(misaki_python), "-X", "utf8", "-c", _MISAKI]
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        raise OSError(f"misaki failed: {done.stderr.strip()[-300:]}")
    return done.stdout.splitlines()
