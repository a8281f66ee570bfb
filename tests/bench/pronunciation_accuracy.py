"""Measures pronunciation on words and talks that its tables never saw."""

import argparse
import itertools
from pathlib import Path

from fst.fr.phones.alphabet import WORD
from fst.fr.phones.exceptions import IMPORTED, lexicon, listed_in, written_entries
from fst.tiers import NULL
from fst.training.fr.phones.liaison_fitting import FORMAL, Site, sites_of, style_of, tally
from fst.training.fr.phones.reader import Reader
from fst.training.fr.phones.sources import folded, held_out, read_wikipron, spelling
from troncon.engines import Engine, open_engine
from troncon.engines.streams import analyses

BLOCKS = 10


def measure_words(engine: Engine, data: Path) -> None:
    """Each word is a sentence by itself, and its own entries are taken out of the lexicon."""
    variants = read_wikipron(data / "words" / "fr-wikipron.tsv")
    words = held_out(variants)
    hidden = set(map(spelling, words))
    tables = [listed_in(IMPORTED), written_entries()]
    known = lexicon(*([entry for entry in table if entry.form not in hidden] for table in tables))
    lines = analyses(engine, "\n".join(words) + "\n", ["phones.reading"], lines=True)
    readings = [line.columns[0][0] for line in lines]
    reader = Reader()
    systems = {
        "rules and lexicon": lambda *word: known.get(word) or reader.phones(*word),
        "rules alone": reader.phones,
        "rules alone, with no category": lambda form, _: reader.phones(form, WORD),
    }
    for name, phones in systems.items():
        wrong = sum(
            folded(phones(spelling(word), reading)) not in map(folded, variants[word])
            for word, reading in zip(words, readings, strict=True)
        )
        print(f"{len(words)} held-out words, {name}: {100 * wrong / len(words):.2f} % wrong")


def measure_liaison(engine: Engine, data: Path) -> None:
    """Each block of consecutive lines is scored with the styles fitted on the others."""
    planned, spontaneous = (
        sites_of(engine, (data / "liaison" / name).read_text(encoding="utf-8").splitlines())
        for name in ("fr-planned.txt", "fr-spontaneous.txt")
    )
    edges = [len(planned) * block // BLOCKS for block in range(BLOCKS + 1)]
    crossed = sum(
        _right(planned[start:end], planned[:start] + planned[end:], spontaneous)
        for start, end in itertools.pairwise(edges)
    )
    sites = sum(map(len, planned))
    fitted = _right(planned, planned, spontaneous)
    print(f"{sites} planned liaison sites, cross-validated: {100 * crossed / sites:.2f} % right")
    print(f"{sites} planned liaison sites, fitted on all: {100 * fitted / sites:.2f} % right")


def _right(scored: list[list[Site]], *fitted_on: list[list[Site]]) -> int:
    counts = [tally(itertools.chain(*lines)) for lines in fitted_on]
    return sum(
        site.said
        == (site.possible if site.kind != NULL and style_of(site.kind, *counts) != FORMAL else "")
        for site in itertools.chain(*scored)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA", help="holds words/ and liaison/")
    parser.add_argument("--far", type=Path, default=Path("out/fr.far"))
    arguments = parser.parse_args()
    engine = open_engine("fr", arguments.far)
    measure_words(engine, arguments.data)
    measure_liaison(engine, arguments.data)


if __name__ == "__main__":
    main()
