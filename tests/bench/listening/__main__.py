"""Have Whisper transcribe the same voice behind troncon and behind its usual front end.

    python -m tests.bench.listening usual   DATA FOLDER VOICE...
    python -m tests.bench.listening troncon DATA FOLDER VOICE...
    python -m tests.bench.listening report  DATA FOLDER VOICE... [--differences]

It needs troncon[voices], faster-whisper, transformers, jiwer, whisper-normalizer, piper-tts,
kokoro and spaCy's en_core_web_sm. FOLDER keeps every sound and transcript, so a rerun pays only for
the sentences whose symbols changed, and the report covers those that both sides have reached.
"""

import argparse
import json
from pathlib import Path

import onnxruntime

from tests.bench.listening import front_ends
from tests.bench.listening.listener import Listener
from tests.bench.listening.sentences import SET_SIZE, draw
from troncon.files.writing import open_output


def results_path(folder: Path, side: str, voice: str) -> Path:
    return folder / f"{Path(voice).stem}.{side}.json"


def listen(side: str, data: Path, folder: Path, voices: list[str], count: int) -> None:
    onnxruntime.set_seed(0)  # Piper draws noise
    listener = Listener(folder)
    runs = []
    for voice in voices:
        model, say = getattr(front_ends, side)(voice, folder)
        runs.append((voice, model, say, draw(data, model.language), []))
    for number in range(count):
        for voice, model, say, sets, results in runs:
            for name, sentences in sets.items():
                text, language = sentences[number], model.language
                heard = listener.hear(say(text), model.sample_rate, language)
                results.append({"set": name, "language": language, "text": text, "heard": heard})
            with open_output(str(results_path(folder, side, voice))) as output:
                output.write(json.dumps(results, ensure_ascii=False, indent=0).encode())


def report(folder: Path, voices: list[str], differences: bool) -> None:
    from tests.bench.listening.scoring import compare, errors

    print("| Voice | Set | Sentences | Words | Usual, % | troncon, % | Change in errors, % |")
    for voice in voices:
        sides = [results_path(folder, side, voice).read_bytes() for side in ("usual", "troncon")]
        counts = {}
        for usual, ours in zip(*map(json.loads, sides), strict=False):
            text, language = usual["text"], usual["language"]
            (theirs, words), (mine, _) = (errors(text, s["heard"], language) for s in (usual, ours))
            counts.setdefault(usual["set"], []).append((words, theirs, mine))
            if differences and mine != theirs:
                print(f"{mine - theirs:+}\t{text}\t{usual['heard']}\t{ours['heard']}")
        for name, rows in counts.items():
            print(f"| `{Path(voice).stem}` | {name} | {compare(rows)} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("step", choices=("usual", "troncon", "report"))
    parser.add_argument("data", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("voices", nargs="+")
    parser.add_argument("--count", type=int, default=SET_SIZE, help="sentences of each set")
    parser.add_argument("--differences", action="store_true", help="show where the sides differ")
    arguments = parser.parse_args()
    if arguments.step == "report":
        report(arguments.folder, arguments.voices, arguments.differences)
    else:
        listen(arguments.step, arguments.data, arguments.folder, arguments.voices, arguments.count)


main()
