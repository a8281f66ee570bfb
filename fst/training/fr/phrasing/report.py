"""Scores the phrasing on text that its weights never saw: read sentences, then planned talks."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from fst.errors import GrammarError
from fst.training.fr.phrasing.measures import Outcome, figures
from fst.training.fr.phrasing.utterances import PLANNED_TALKS, Mark
from troncon import Error


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m fst.training.fr.phrasing.report", description=__doc__
    )
    parser.add_argument("data", type=Path, metavar="DATA", help="holds rhapsodie/ and breaks/")
    data = parser.parse_args().data
    try:
        from fst.training.fr.phrasing.train import Corpus

        corpus = Corpus(data)
    except ModuleNotFoundError as error:
        print(f"training needs more packages: pip install {error.name}", file=sys.stderr)
        return 1
    except (OSError, Error, GrammarError) as error:
        print(error, file=sys.stderr)
        return 1
    read = list(corpus.reader(corpus.held_out).outcomes(corpus.fit(without=corpus.held_out)))
    _report("read", read, "pause_f1", "bare_pause_f1")
    _report("read, by punctuation alone", _by_punctuation(read), "pause_f1", "bare_pause_f1")
    pooled: list[Outcome] = []
    for talk in PLANNED_TALKS:
        sentences = corpus.said_in(talk)
        reader = corpus.reader(sorted(set(sentences) & set(corpus.prose)))
        results = list(reader.outcomes(corpus.fit(without=sentences)))
        pooled += results
        _report(talk, results)
    _report("all talks", pooled)
    _report("all talks, by punctuation alone", _by_punctuation(pooled))
    return 0


def _by_punctuation(results: Sequence[Outcome]) -> list[Outcome]:
    return [each._replace(predicted=Mark.NOTHING if each.bare else Mark.PAUSE) for each in results]


def _report(name: str, results: Sequence[Outcome], *only: str) -> None:
    found = figures(results)
    print(f"{name}: gaps={len(results)}", *(f"{each}={found[each]:.1f}" for each in only or found))


if __name__ == "__main__":
    sys.exit(main())
