"""A copy of the compiler with no language, to build a test's own."""

import shutil
from pathlib import Path

from build import LANGUAGES

ROOT = Path(__file__).parents[2]


def copy_compiler(folder):
    left_out = shutil.ignore_patterns(*LANGUAGES, "training", "__pycache__")
    for name in ("fst", "lexicon"):
        shutil.copytree(ROOT / name, folder / name, ignore=left_out)
    shutil.copy(ROOT / "build.py", folder)
