"""Scores each planned talk of Rhapsodie with weights learned from all the other talks."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from fst.errors import GrammarError
from fst.training.fr.phrasing.measures import Outcome, figures
from fst.training.fr.phrasing.utterances import PLANNED_TALKS


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m fst.training.fr.phrasing.cross_validation", description=__doc__
    )
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder that holds rhapsodie/")
    data = parser.parse_args().data
    try:
        from fst.training.fr.phrasing.train import Corpus

        corpus = Corpus(data)
    except ModuleNotFoundError as error:
        print(f"training needs {error.name}: pip install '.[train]'", file=sys.stderr)
        return 1
    except (OSError, GrammarError) as error:
        print(error, file=sys.stderr)
        return 1
    pooled: list[Outcome] = []
    for talk in PLANNED_TALKS:
        results = list(corpus.outcomes(corpus.fit(without=[talk]), [talk]))
        pooled += results
        _report(talk, results)
    _report("all", pooled)
    return 0


def _report(name: str, results: Sequence[Outcome]) -> None:
    scores = (f"{figure}={value:.1f}" for figure, value in figures(results).items())
    print(name, f"gaps={len(results)}", *scores)


if __name__ == "__main__":
    sys.exit(main())
