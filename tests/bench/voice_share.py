"""The share of a voice's CPU time that is spent outside its model, on a text read once.

python -m tests.bench.voice_share VOICE FILE
"""

import argparse
from pathlib import Path
from time import process_time

from troncon.voices import Voice
from troncon.voices.models.finding import open_model


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("voice")
    parser.add_argument("file", type=Path)
    arguments = parser.parse_args()
    text, model = arguments.file.read_text("utf-8"), open_model(arguments.voice, threads=1)
    synthesize, in_model = model.synthesize, []

    def timed(symbols, rate):
        began = process_time()
        sound = synthesize(symbols, rate)
        in_model.append(process_time() - began)
        return sound

    model.synthesize = timed
    began = process_time()
    voice = Voice(model)
    opened = process_time()
    seconds = sum(piece.samples.size / piece.sample_rate for piece in voice.stream(text))
    total = process_time() - began
    print(
        f"{len(text.split())} words, {seconds:.0f} s of speech in {total:.1f} s. Outside the model:"
        f" {1 - sum(in_model) / total:.2%}, with {(opened - began) / total:.2%} for the grammar"
    )


if __name__ == "__main__":
    main()
