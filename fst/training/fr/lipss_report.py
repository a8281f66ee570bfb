"""How far the LIPSS rules alone go: `python -m fst.training.fr.lipss_report FILE.conllu…`."""

import argparse
import math
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from fst.ambiguity import readings
from fst.errors import GrammarError
from fst.fr.papers.lipss.projection import upos_of
from fst.fr.papers.lipss.readings import ADJECTIVE, CONJUGATED, NOUN, PUNCTUATION, VERB
from fst.training.treebank import read_treebank
from troncon import Error
from troncon.engines import Engine, open_engine
from troncon.engines.streams import analyses

# The sentence of section 8.3.2.6.
WORKED_EXAMPLE = "Le car sortit par la porte sud de la gare de l'est"
FIELDS = ("candidates", "remaining")
# What LIPSS does not try to tell apart.
SAME_UPOS = {"AUX": "VERB", "PROPN": "NOUN"}


def parts_of_speech(label: str | None) -> set[str]:
    """The chapter counts all the verb readings of a word as one part of speech."""
    return {CONJUGATED[0] if each in VERB else each for each in readings(label or "")}


def analyses_left(engine: Engine, sentence: str) -> tuple[int, ...]:
    """How many ways there are to tag a sentence, before the rules and after them."""
    (analysis,) = analyses(engine, sentence + "\n", FIELDS, lines=True)
    return tuple(
        math.prod(len(parts_of_speech(label)) for label in column) for column in analysis.columns
    )


def shares(engine: Engine, treebank: Path) -> dict[str, float]:
    """Percentages of the words, punctuation left out."""
    sentences = read_treebank(treebank)
    if not sentences:
        raise GrammarError("holds no sentence", str(treebank))
    text = "".join(f"{sentence.text}\n" for sentence in sentences)
    counts: Counter[str] = Counter()
    results = analyses(engine, text, [*FIELDS, "lipss.sets"], lines=True)
    for sentence, analysis in zip(sentences, results, strict=True):
        words = sentence.words_of(analysis.spans)
        for word, before, after, sets in zip(words, *analysis.columns, strict=True):
            if word is None or before == PUNCTUATION:
                continue
            left = parts_of_speech(after)
            tags = {_coarse(upos_of(each, sets or "")) for each in left}
            counts["words"] += 1
            counts["unambiguous before the rules"] += len(parts_of_speech(before)) == 1
            counts["unambiguous after the rules"] += len(left) == 1
            counts["the same, if noun and adjective are one"] += len(left) == 1 or left == {
                NOUN,
                ADJECTIVE,
            }
            counts["right tag still there"] += _coarse(word.upos) in tags
    total = max(counts.pop("words", 0), 1)
    return {name: 100 * count / total for name, count in counts.items()}


def _coarse(upos: str) -> str:
    return SAME_UPOS.get(upos, upos)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m fst.training.fr.lipss_report", description=__doc__
    )
    parser.add_argument("treebanks", nargs="*", type=Path, metavar="FILE.conllu")
    parser.add_argument("--far", type=Path, help="the archive, if not the default one")
    options = parser.parse_args(arguments)
    try:
        engine = open_engine("fr-lipss", options.far)
        print(
            "{}: {} analyses, then {}".format(
                WORKED_EXAMPLE, *analyses_left(engine, WORKED_EXAMPLE)
            )
        )
        for treebank in options.treebanks:
            for name, share in shares(engine, treebank).items():
                print(f"{treebank.name}: {name}: {share:.1f} %")
    except (Error, GrammarError, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
