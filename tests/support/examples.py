"""The examples in the docs. As a script, it runs the README's with the installed package."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def blocks_in(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def check_transcript(transcript, folder):
    path = f"{sysconfig.get_path('scripts')}{os.pathsep}{os.environ['PATH']}"
    steps = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", transcript, re.M)
    assert steps
    for command, shown in steps:
        if command.startswith("cat "):
            (folder / command.removeprefix("cat ")).write_text(shown, encoding="utf-8")
            continue
        options = {"cwd": folder, "env": os.environ | {"PATH": path}, "encoding": "utf-8"}
        printed = subprocess.check_output([shutil.which("sh"), "-c", command], **options)
        assert printed.rstrip("\n") == shown.rstrip("\n"), f"{command} printed:\n{printed}"


def check_readme(folder):
    transcripts, programs = (blocks_in(ROOT / "README.md", each) for each in ("console", "python"))
    assert transcripts
    assert programs
    for transcript in transcripts:
        check_transcript(transcript, folder)
    for program in programs:
        assert subprocess.check_output([sys.executable, "-I", "-Xutf8", "-c", program], cwd=folder)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        check_readme(Path(scratch))
