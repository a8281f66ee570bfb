"""Scores the English parse's subjects against the treebank's development part.

    python -m tests.bench.english_parse DATA

A subject is right if it holds an `nsubj` or an `expl`. The figures are held out only
after `python -m fst.training DATA --hold-out --only english`.
"""

import argparse
from collections.abc import Iterator, Sequence
from pathlib import Path

from fst.en.corpora import treebank
from fst.training.treebank import Sentence
from troncon.engines import open_engine
from troncon.streams import analyses

FIELDS = ("phrase_edge", "phrase", "function")


def phrases(sentences: Sequence[Sentence]) -> Iterator[tuple[str, str, set[str]]]:
    """Each phrase's type and function, and the relations of its words."""
    text = "".join(f"{sentence.text}\n" for sentence in sentences)
    lines = analyses(open_engine("en"), text, FIELDS, lines=True)
    for sentence, line in zip(sentences, lines, strict=True):
        found: list[tuple[str, str, set[str]]] = []
        words = sentence.words_of(line.spans)
        for word, edge, phrase, function in zip(words, *line.columns, strict=True):
            if edge == "first":
                found.append((phrase, function, set()))
            if edge and word and found:
                found[-1][2].add(word.relation.partition(":")[0])
        yield from found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.split("\n")[0])
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder of corpora")
    # A relative or interrogative pronoun is a link, whatever its role in its clause.
    found = [row for row in phrases(treebank(parser.parse_args().data, "dev")) if row[0] != "Link"]
    said = [relations for _, function, relations in found if function == "subject"]
    right = sum(bool(relations & {"nsubj", "expl"}) for relations in said)
    gold = [function for _, function, relations in found if "nsubj" in relations]
    print(f"subjects: precision {right / len(said):.1%}, recall {gold.count('subject') / len(gold):.1%}")


if __name__ == "__main__":
    main()
