"""Run the Python examples of docs/voices.md with the real packages and models.

    python -m tests.bench.recipes STYLES

STYLES is the path of Kokoro's ff_siwis.bin. It needs troncon[voices], piper-tts, kokoro-onnx,
kokoro and spaCy's en_core_web_sm.
"""

import argparse
import contextlib
import re
import tempfile
from functools import partial
from pathlib import Path

import kokoro
import numpy as np

from troncon.voices.models.finding import open_model

PAGE = Path(__file__).parents[2] / "docs/voices.md"
SECONDS = (1, 4)  # what each example's sentence should last


def lay_out_files(styles: Path) -> None:
    """Under the names that the examples give them, in the current folder."""
    for file in map(Path, open_model("en_US-john-medium", threads=1).files):
        Path(file.name).symlink_to(file)
    Path("kokoro-v1.0.onnx").symlink_to(open_model(styles, threads=1).files[0])
    with open("voices-v1.0.bin", "wb") as pack:
        np.savez(pack, ff_siwis=np.fromfile(styles, "<f4").reshape(-1, 1, 256))


def check(names: dict) -> str:
    if "pipeline" in names:
        for pipeline, grammar, alphabet, text in (
            ("pipeline", "english", "misaki", "I read 12 books. So did he."),
            ("pipeline_fr", "french", "espeak", "Il a 21 amies. Elles couvent."),
        ):
            given = " ".join(result.phonemes for result in names[pipeline](text))
            assert given.split() == names[grammar].render(text, alphabet=alphabet).split(), given
        return "the pipelines hand on troncon's symbols"
    sound = names.get("speech") or argparse.Namespace(**names)
    seconds = sound.samples.size / sound.sample_rate
    assert SECONDS[0] < seconds < SECONDS[1], seconds
    return f"{seconds:.1f} seconds of speech"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("styles", type=Path)
    styles = parser.parse_args().styles.absolute()
    examples = re.findall(r"^```py\n(.*?)^```", PAGE.read_text("utf-8"), re.M | re.S)
    kokoro.KPipeline = partial(kokoro.KPipeline, model=False)
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        lay_out_files(styles)
        for number, example in enumerate(examples, 1):
            exec(example, names := {})
            print(f"example {number}: {check(names)}")


if __name__ == "__main__":
    main()
