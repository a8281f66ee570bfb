"""Compiles `lexicon/` and `fst/` into one archive per language: `python build.py [LANGUAGE…]`."""

import argparse
import importlib
import os
import sys
import traceback
from concurrent.futures import ProcessPoolExecutor
from importlib.metadata import version
from pathlib import Path

from tqdm import tqdm

from fst.compiler import cache
from fst.compiler.cache import ROOT, file_digest, fingerprint, write_atomically
from fst.errors import GrammarError

LANGUAGES = sorted(path.parent.name for path in ROOT.glob("fst/*/grammars.py"))
GIVING_WAY = 10  # The language with most rules comes first, since it sets the total time.


def build(language: str, folder: Path, pack: bool, row: int) -> str | None:
    """Write a language's archive unless it is up to date. Gives the error, if there is one."""
    archive = folder / f"{language}.far"
    stamp = folder / "cache" / f"{language}.stamp"
    sources = fingerprint((_sources_digest(language), pack))
    if stamp.is_file() and stamp.read_text() == sources + file_digest(archive):
        return None
    if row:
        os.nice(GIVING_WAY)
    try:
        _compile(language, archive, pack, row)
    except Exception as error:  # A grammar is code, so a bad rule can raise anything.
        return _described(error)
    write_atomically(stamp, (sources + file_digest(archive)).encode())
    return None


def _compile(language: str, archive: Path, pack: bool, row: int) -> None:
    from fst.compiler.archive import write_archive

    grammars = importlib.import_module(f"fst.{language}.grammars").GRAMMARS
    layers = sum(len(grammar.layers) for grammar in grammars)
    with tqdm(desc=archive.name, total=layers, unit="layer", position=row) as progress:
        cache.observers[:] = [progress.set_postfix_str]
        compiled = [each for grammar in grammars for each in grammar.compile_all(progress.update)]
        write_archive(archive, compiled, pack=pack)
        progress.set_postfix_str(f"{archive.stat().st_size / 1e6:.0f} MB")


def _sources_digest(language: str) -> str:
    others = {*LANGUAGES, "training"} - {language}
    paths = sorted([*ROOT.glob("fst/**/*.py"), *ROOT.glob("lexicon/**/*")])
    own = [path for path in paths if path.relative_to(ROOT).parts[1] not in others]
    digests = {str(path.relative_to(ROOT)): file_digest(path) for path in own}
    return fingerprint((digests, version("pynini")))


def _described(error: Exception) -> str:
    """`file:line: cause`. The line is the error's own, or the last one run in a grammar."""
    if isinstance(error, GrammarError) and error.place:
        return str(error)
    if isinstance(error, SyntaxError) and error.filename:
        return f"{os.path.relpath(error.filename, ROOT)}:{error.lineno}: {error.msg}"
    if isinstance(error, OSError):
        return str(error)
    frames = traceback.extract_tb(error.__traceback__)
    folders = {ROOT / "fst" / name for name in (*LANGUAGES, "characters")}
    in_grammars = [frame for frame in frames if folders.intersection(Path(frame.filename).parents)]
    frame = (in_grammars or frames)[-1]
    cause = error if isinstance(error, GrammarError) else f"{type(error).__name__}: {error}"
    return f"{os.path.relpath(frame.filename, ROOT)}:{frame.lineno}: {cause}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", metavar="LANGUAGE", help=", ".join(LANGUAGES))
    parser.add_argument("--out", type=Path, default=ROOT / "out", help="the archives' folder")
    parser.add_argument("--plain", action="store_true", help="write format 1, with no FST packed")
    arguments = parser.parse_args()
    languages = arguments.languages or LANGUAGES
    if unknown := set(languages) - set(LANGUAGES):
        parser.error(f"no grammars for {', '.join(sorted(unknown))}")
    languages = sorted(languages, key=lambda each: -len(list(ROOT.glob(f"fst/{each}/**/*.py"))))
    with ProcessPoolExecutor(min(len(languages), os.cpu_count() or 1)) as pool:
        jobs = [
            pool.submit(build, each, arguments.out, not arguments.plain, row)
            for row, each in enumerate(languages)
        ]
        errors = dict.fromkeys(filter(None, (job.result() for job in jobs)))
    for error in errors:
        print(error, file=sys.stderr)
    return 1 if errors else 0


if __name__ == "__main__":
    sys.exit(main())
