"""Have Whisper transcribe the same sentences from `troncon speak` and from plain espeak-ng.

    python tests/bench/intelligibility.py record FOLDER   # needs troncon[speak] and espeak-ng
    python tests/bench/intelligibility.py score FOLDER    # needs torch, transformers, scipy, jiwer

The steps can run in two environments. Whisper hears 30 seconds at a time, so each clip holds
five sentences, the same five for each system.
"""

import argparse
import re
import subprocess
import wave
from pathlib import Path

MODEL = "openai/whisper-small"
MODEL_RATE = 16000
SENTENCES_PER_CLIP = 5
MOST_TOKENS = 160
SENTENCES = Path(__file__).with_name("intelligibility_sentences.txt")


def passages() -> list[str]:
    lines = SENTENCES.read_text(encoding="utf-8").splitlines()
    starts = range(0, len(lines), SENTENCES_PER_CLIP)
    return [" ".join(lines[start : start + SENTENCES_PER_CLIP]) for start in starts]


def record(folder: Path, melodies: list[str]) -> None:
    import troncon
    from troncon.prosody import Planner

    for system in ("espeak-ng", *melodies):
        (folder / system).mkdir(parents=True, exist_ok=True)
        planner = None if system == "espeak-ng" else Planner(troncon.Annotator(), melody=system)
        for number, text in enumerate(passages()):
            clip = folder / system / f"{number:02}.wav"
            if planner:
                clip.write_bytes(planner.render(text, "wav"))
            else:
                subprocess.run(["espeak-ng", "-v", "fr", "-w", str(clip), text], check=True)


def samples(clip: Path):
    import numpy as np
    from scipy.signal import resample_poly

    with wave.open(str(clip)) as audio:
        if audio.getnframes() > 30 * audio.getframerate():
            raise SystemExit(f"{clip} is longer than Whisper's window")
        signal = np.frombuffer(audio.readframes(audio.getnframes()), np.int16) / 32768
        return resample_poly(signal, MODEL_RATE, audio.getframerate())


def words(text: str) -> str:
    return " ".join(re.findall(r"\w+", text.lower().replace("œ", "oe")))


def score(folder: Path) -> None:
    import jiwer
    import torch
    from transformers import WhisperForConditionalGeneration, WhisperProcessor

    processor = WhisperProcessor.from_pretrained(MODEL)
    model = WhisperForConditionalGeneration.from_pretrained(MODEL).eval()
    expected = [words(text) for text in passages()]
    for system in sorted(path for path in folder.iterdir() if path.is_dir()):
        clips = [samples(clip) for clip in sorted(system.glob("*.wav"))]
        features = processor(clips, sampling_rate=MODEL_RATE, return_tensors="pt").input_features
        with torch.inference_mode():
            tokens = model.generate(
                features, language="fr", task="transcribe", max_new_tokens=MOST_TOKENS
            )
        heard = processor.batch_decode(tokens, skip_special_tokens=True)
        (system / "heard.txt").write_text("\n".join(heard) + "\n", encoding="utf-8")
        errors = 100 * jiwer.wer(expected, [words(text) for text in heard])
        count = sum(len(text.split()) for text in expected)
        print(f"{system.name}: word error rate {errors:.1f} % on {count} words", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("step", choices=("record", "score"))
    parser.add_argument("folder", type=Path)
    parser.add_argument("--melody", action="append", choices=("limsi", "fipsvox"))
    arguments = parser.parse_args()
    if arguments.step == "record":
        record(arguments.folder, arguments.melody or ["limsi"])
    else:
        score(arguments.folder)


if __name__ == "__main__":
    main()
