"""How many words of a voice's alphabet are those of its own front end, on read speech."""

import argparse
import random
import re
import unicodedata
from difflib import SequenceMatcher
from pathlib import Path

import troncon
from fst.en.phones.voices.layer import ALPHABETS
from fst.training.en import corpora
from fst.training.en.phones.voices.peers import peer_lines

# The trivial baseline: our IPA, with each stress mark moved to its vowel.
STRESSED_ONSET = re.compile("([ˈˌ])([^aeiouæɑɔəɚɛɝɪʊʌ]*)")


def words(line):
    return re.sub(r"[-;:,.!?—…\"“”()|‖]", "", unicodedata.normalize("NFD", line)).split()


def compare(sentences, ours, theirs):
    """The share of their words that we have too, and the stretches that differ."""
    same, differences = 0, []
    for sentence, got, wanted in zip(sentences, map(words, ours), map(words, theirs), strict=True):
        for kind, *ends in SequenceMatcher(None, got, wanted, autojunk=False).get_opcodes():
            own, other = got[ends[0] : ends[1]], wanted[ends[2] : ends[3]]
            if kind == "equal":
                same += len(other)
            else:
                differences.append(f"{' '.join(own)}\t{' '.join(other)}\t{sentence}")
    return 100 * same / sum(len(words(line)) for line in theirs), differences


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("--misaki", type=Path, metavar="PYTHON", help="a Python with misaki[en]")
    parser.add_argument(
        "--differences",
        type=int,
        metavar="N",
        help="show N differences from the other lines, which are the ones to study",
    )
    arguments = parser.parse_args()
    studied, held_out = corpora.pause_lines(arguments.data)
    lines = studied[::2] if arguments.differences else held_out
    sentences = [corpora.reading_of(line).text for line in lines]
    annotator = troncon.Annotator("en")

    def written(alphabet):
        return [annotator.render(each, alphabet=alphabet) for each in sentences]

    plain = [STRESSED_ONSET.sub(r"\2\1", line) for line in written("ipa")]
    for alphabet in (name for name in ALPHABETS if name != "misaki" or arguments.misaki):
        theirs = peer_lines(alphabet, sentences, arguments.misaki)
        share, differences = compare(sentences, written(alphabet), theirs)
        baseline = compare(sentences, plain, theirs)[0]
        total = sum(len(words(line)) for line in theirs)
        print(f"{alphabet}: {share:.1f} % of {total} words, against {baseline:.1f} % for plain IPA")
        print(*random.Random(0).sample(differences, arguments.differences or 0), sep="\n")


if __name__ == "__main__":
    main()
