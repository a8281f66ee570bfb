"""The share of espeak-ng's words that `--alphabet espeak` writes alike, on French novels.

    python -m tests.bench.espeak_agreement DATA [--differences]

Stress counts and punctuation does not. The baseline is our IPA with every word's last vowel
stressed.
"""

import argparse
import random
import re
from difflib import SequenceMatcher
from pathlib import Path

import troncon
from fst.training.espeak import Espeak

SENTENCES = 3000
LAST_VOWEL = re.compile("(?=[aɑeɛəioɔuyøœ][^aɑeɛəioɔuyøœ ]*( |$))")


def words(line):
    return re.sub("[-,;:.!?|‖]", "", line).split()


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("--differences", action="store_true", help="show ours, then theirs")
    arguments = parser.parse_args()
    novels = (arguments.data / "text/fr-novels.txt").read_text(encoding="utf-8")
    sentences = [each for each in re.split(r"\n|(?<=[.!?]) (?=[A-Z])", novels) if len(each) >= 30]
    drawn = random.Random(0).sample(sentences, SENTENCES)
    espeak, annotator = Espeak("fr"), troncon.Annotator("fr")
    theirs = [words(" ".join(espeak.words(each))) for each in drawn]
    total = sum(map(len, theirs))
    for alphabet in ("espeak", "ipa"):
        lines = annotator.render("\n".join(drawn), alphabet=alphabet, lines=True).splitlines()
        same = 0
        for line, wanted in zip(lines, theirs, strict=True):
            given = words(LAST_VOWEL.sub("ˈ", line) if alphabet == "ipa" else line)
            for kind, a, b, c, d in SequenceMatcher(None, given, wanted, False).get_opcodes():
                if kind == "equal":
                    same += b - a
                elif arguments.differences and alphabet == "espeak":
                    print(*given[a:b], "/", *wanted[c:d], "before", *wanted[d : d + 1])
        print(f"{alphabet}: {100 * same / total:.1f} % of {total} words")


if __name__ == "__main__":
    main()
