"""Scores the built archive on the held-out mined sentences.

python -m fst.training.fr.homographs.measure DATA [--errors]
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path

from fst.fr.phones.homographs.forms import homographs
from fst.training.fr.homographs.occurrences import Occurrence, mined, read_corpora
from troncon.engines import open_engine
from troncon.engines.streams import analyses


def misread(occurrences: Sequence[Occurrence], grammar: str = "fr") -> list[Occurrence]:
    text = "".join(f"{each.text}\n" for each in occurrences)
    found = analyses(open_engine(grammar), text, ["phones.reading"], lines=True)
    wrong = []
    for each, analysis in zip(occurrences, found, strict=True):
        at = next(at for at, (_, end) in enumerate(analysis.spans) if end > each.start)
        if (analysis.columns[0][at] == homographs()[each.form].other) != each.is_other:
            wrong.append(each)
    return wrong


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder of corpora")
    parser.add_argument("--grammar", default="fr")
    parser.add_argument("--errors", action="store_true", help="list the misread sentences")
    arguments = parser.parse_args()
    occurrences = list(mined(read_corpora(arguments.data), held_out=True))
    wrong = misread(occurrences, arguments.grammar)
    for each in wrong if arguments.errors else ():
        print(each.form, "other" if each.is_other else "word", each.text, sep="\t")
    counts: defaultdict[str, Counter[bool]] = defaultdict(Counter)
    for each in occurrences:
        counts[each.form][each.is_other] += 1
    commonest = sum(max(each.values()) for each in counts.values())
    print(f"{len(occurrences)} homographs of {len(counts)} spellings")
    print(f"right: {100 * (1 - len(wrong) / len(occurrences)):.1f} %")
    print(f"each spelling's commonest reading here: {100 * commonest / len(occurrences):.1f} %")


if __name__ == "__main__":
    main()
