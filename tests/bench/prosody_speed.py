"""Words a second and peak memory of `troncon prosody --format pho`, on a text and on a tenth of it.

python tests/bench/prosody_speed.py TEXT
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

SYSTEMS = {"limsi": [], "fipsvox": ["--melody", "fipsvox", "--phrasing", "fipsvox"]}


def measure(text: Path, flags: list[str]) -> tuple[float, float]:
    """The command's CPU seconds, start-up included, and its peak megabytes."""
    command = [sys.executable, "-m", "troncon", "prosody", "--format", "pho", *flags, str(text)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{' '.join(command)} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("text", type=Path, metavar="TEXT")
    whole = parser.parse_args().text
    text = whole.read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as folder:
        tenth = Path(folder, "tenth.txt")
        tenth.write_text(text[: len(text) // 10], encoding="utf-8")
        counts = {tenth: text[: len(text) // 10], whole: text}
        counts = {
            path: sum(len(line.split()) for line in t.split("\n")) for path, t in counts.items()
        }
        for name, flags in SYSTEMS.items():
            for path, words in counts.items():
                seconds, megabytes = measure(path, flags)
                print(f"{name:8}{words:9} words{words / seconds:9.0f} words/s{megabytes:6.0f} MB")


if __name__ == "__main__":
    main()
