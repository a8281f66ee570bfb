"""Scores English homographs on the tenth of the sentences that `--hold-out` leaves out."""

import argparse
from collections import Counter
from pathlib import Path

from fst.training.en.homographs import occurrences
from troncon.engines import open_engine
from troncon.engines.streams import analyses


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    found = list(occurrences(parser.parse_args().data))
    counts = Counter((each.form, each.reading) for each in found if not each.is_held_out)
    commonest = {form: reading for (form, reading), _ in reversed(counts.most_common())}
    trials = [each for each in found if each.is_held_out]
    text = "".join(f"{each.text}\n" for each in trials)
    right = 0
    for each, read in zip(
        trials, analyses(open_engine("en"), text, ["phones.reading"], True), strict=True
    ):
        place = sum(end < each.end for _, end in read.spans)
        right += (read.columns[0][place] or "_") == each.reading
    trivial = sum(commonest[each.form] == each.reading for each in trials)
    print(f"{len(trials)} words: {right / len(trials):.2%} right")
    print(f"the commonest reading: {trivial / len(trials):.2%}")


if __name__ == "__main__":
    main()
