"""Scores `casual` on the planned talks of Rhapsodie, in blocks that its fit leaves out in turn."""

import argparse
import itertools
import sys
from collections.abc import Sequence
from pathlib import Path

from fst.tiers import NULL
from fst.training.fr.liaison.fitting import Site, is_casual, read_talks, tally
from troncon import Error
from troncon.engines import open_engine

BLOCKS = 10
Lines = Sequence[Sequence[Site]]


def _right(scored: Lines, *fitted_on: Lines) -> int:
    counts = [tally(itertools.chain(*lines)) for lines in fitted_on]
    return sum(
        site.said == (site.possible if site.kind != NULL and is_casual(site.kind, *counts) else "")
        for site in itertools.chain(*scored)
    )


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m fst.training.fr.liaison.report", description=__doc__
    )
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder that holds liaison/")
    try:
        planned, spontaneous = read_talks(open_engine("fr"), parser.parse_args().data)
    except (OSError, Error) as error:
        print(error, file=sys.stderr)
        return 1
    edges = [len(planned) * block // BLOCKS for block in range(BLOCKS + 1)]
    sites = list(itertools.chain(*planned))
    scores = {
        "cross-validated": sum(
            _right(planned[start:end], planned[:start] + planned[end:], spontaneous)
            for start, end in itertools.pairwise(edges)
        ),
        "fitted on all": _right(planned, planned, spontaneous),
        "with obligatory liaisons alone": _right(planned, [], []),
    }
    for name, right in scores.items():
        print(f"{len(sites)} sites, {name}: {100 * right / max(len(sites), 1):.1f} % right")
    return 0


if __name__ == "__main__":
    sys.exit(main())
