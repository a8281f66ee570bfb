"""Sentence-end precision, recall and F1 on paragraphs rebuilt from treebanks.

    python tests/bench/sentence_ends.py FILE.conllu... [--errors]

The sentences that end in `.`, `!` or `?` are joined with a space, ten to a paragraph. The end of a
paragraph is found for free, so it is not counted.
"""

import argparse
import itertools
import re
from pathlib import Path

from troncon.engines import open_engine
from troncon.engines.streams import analyses

PARAGRAPH = 10
STOP = re.compile("[.!?] ")  # The baseline cuts at each, and so finds every end.
PREFIX = "# text = "


def paragraphs(path):
    """Each paragraph, with the offsets at which its sentences end, but for the last."""
    lines = path.read_text(encoding="utf-8").splitlines()
    texts = [line.removeprefix(PREFIX).strip() for line in lines if line.startswith(PREFIX)]
    texts = [text for text in texts if text.endswith((".", "!", "?"))]
    for first in range(0, len(texts), PARAGRAPH):
        group = texts[first : first + PARAGRAPH]
        ends = itertools.accumulate(len(text) + 1 for text in group[:-1])
        yield " ".join(group), {end - 1 for end in ends}


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--grammar", default="fr")
    parser.add_argument("--far", help="the archive to use")
    parser.add_argument("--errors", action="store_true", help="show each missed or added end")
    arguments = parser.parse_args()
    engine = open_engine(arguments.grammar, arguments.far)
    for path in arguments.files:
        both = gold = found = stops = 0
        for text, wanted in paragraphs(path):
            ends = {each.start + len(each.text) for each in analyses(engine, text, [])}
            ends.discard(len(text))
            both, gold, found = both + len(ends & wanted), gold + len(wanted), found + len(ends)
            stops += len(STOP.findall(text))
            for end in sorted(ends ^ wanted) if arguments.errors else ():
                kind = "added " if end in ends else "missed"
                print(f"{kind} {text[max(0, end - 40) : end]} ¶{text[end : end + 30]}")
        print(
            f"{path.name}: {gold} ends, precision {100 * both / found:.2f},"
            f" recall {100 * both / gold:.2f}, F1 {200 * both / (gold + found):.2f}"
            f" (a cut at every stop: F1 {200 * gold / (gold + stops):.2f})"
        )


if __name__ == "__main__":
    main()
