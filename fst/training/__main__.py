"""Regenerate the learned tables under lexicon/: `python -m fst.training DATA`."""

import argparse
import importlib
import importlib.util
import sys
from pathlib import Path

from fst.errors import GrammarError
from troncon import Error

LIBRARIES = ("numba",)

# In order: each model is fitted on the output of those before it.
TRAINERS = {
    "tags": "fst.training.fr.tags.train",
    "homographs": "fst.training.fr.homographs.train",
    "phrasing": "fst.training.fr.phrasing.train",
    "phones": "fst.training.fr.phones.train",
    "liaison": "fst.training.fr.liaison.train",
    "prosody": "fst.training.fr.prosody.train",
    "espeak": "fst.training.fr.espeak",
    "english": "fst.training.en.train",
    "english-homographs": "fst.training.en.homographs",
    "english-phones": "fst.training.en.phones.train",
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m fst.training", description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder of corpora")
    parser.add_argument(
        "--hold-out", action="store_true", help="leave out the text that figures are measured on"
    )
    parser.add_argument(
        "--only", action="append", choices=TRAINERS, help="train this model alone (repeatable)"
    )
    arguments = parser.parse_args()
    if not arguments.data.is_dir():
        parser.error(f"{arguments.data} is not a folder")
    if missing := [name for name in LIBRARIES if importlib.util.find_spec(name) is None]:
        print(f"training needs more packages: pip install {' '.join(missing)}", file=sys.stderr)
        return 1
    for name, module in TRAINERS.items():
        if name in (arguments.only or TRAINERS):
            print(f"training {name}", file=sys.stderr)
            try:
                importlib.import_module(module).train(arguments.data, arguments.hold_out)
            except (OSError, Error, GrammarError) as error:
                print(f"cannot train {name}: {error}", file=sys.stderr)
                return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
