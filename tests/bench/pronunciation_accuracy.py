"""Measures pronunciation on words that its tables never saw."""

import argparse
from pathlib import Path

from fst.fr.phones.alphabet import WORD
from fst.fr.phones.exceptions import IMPORTED, lexicon, listed_in, written_entries
from fst.training.fr.phones.reader import Reader
from fst.training.fr.phones.sources import folded, held_out, read_wikipron, spelling
from troncon.engines import Engine, open_engine
from troncon.engines.streams import analyses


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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA", help="holds words/")
    parser.add_argument("--far", type=Path, default=Path("out/fr.far"))
    arguments = parser.parse_args()
    engine = open_engine("fr", arguments.far)
    measure_words(engine, arguments.data)


if __name__ == "__main__":
    main()
