"""Scores English pauses on the held-out fifth of the read speech, beside punctuation and Festival.

    python -m fst.training DATA --hold-out --only english && make fst
    python -m tests.bench.english_pauses DATA

A gap is a space between two words. It is bare if it has no punctuation.
"""

import argparse
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from fst.en.corpora import Reading, pause_lines, reading_of
from fst.en.pauses import WEIGHTS
from fst.tables import LEXICON
from troncon.engines import open_engine
from troncon.prosody import bachenko
from troncon.streams import analyses

GAP = re.compile(r"(?<=\w)\W* \W*(?=\w)")
PUNCTUATION = re.compile(r"[,;:.!?…()—–]")
PAUSES = ("FI", "FM", "FT")
# Prints a line for each utterance: for each stretch between spaces, whether a break follows it.
FESTIVAL_BREAKS = """
(define (breaks text)
  (let ((utterance (eval (list 'Utterance 'Text text))))
    (mapcar (lambda (module) (module utterance))
            (list Initialize Text Token_POS Token POS Phrasify))
    (let ((token (utt.relation.first utterance 'Token)))
      (while token
        (format t "%s " (if (member "break" (mapcar break_after (item.daughters token))) 1 0))
        (set! token (item.next token))))
    (format t "\\n")))
(define (break_after word)
  (if (member_string (item.feat word 'pbreak) '("B" "BB")) "break" "none"))
"""

Pauses = list[set[int]]  # For each line, the offsets at which a system pauses.


def by_punctuation(texts: Sequence[str]) -> Pauses:
    return [{mark.end() for mark in PUNCTUATION.finditer(text)} for text in texts]


def by_festival(texts: Sequence[str]) -> Pauses:
    quoted = (re.sub(r'["\\]', r"\\\g<0>", text) for text in texts)
    script = FESTIVAL_BREAKS + "".join(f'(breaks "{text}")\n' for text in quoted)
    done = subprocess.run(
        ["festival", "--pipe"], input=script, capture_output=True, text=True, check=True
    )
    return [
        {
            word.end()
            for word, flag in zip(re.finditer(r"\S+", text), flags.split(), strict=True)
            if flag == "1"
        }
        for text, flags in zip(texts, done.stdout.splitlines(), strict=True)
    ]


def by_troncon(texts: Sequence[str], far: Path | None) -> tuple[Pauses, Pauses]:
    """The learned boundaries, and those of the prosody tree."""
    names = ["boundary", *bachenko.FIELDS]
    learned, from_tree = [], []
    lines = "".join(f"{text}\n" for text in texts)
    for sentence in analyses(open_engine("en", far), lines, names, lines=True):
        columns = dict(zip(names, sentence.columns, strict=True))
        tree = [juncture.boundary for juncture in bachenko.phrase(columns).junctures]
        for found, boundaries in ((learned, columns["boundary"]), (from_tree, tree)):
            pairs = zip(sentence.spans, boundaries, strict=True)
            found.append({end for (_, end), boundary in pairs if boundary in PAUSES})
    return learned, from_tree


def f1(readings: Sequence[Reading], said: Pauses, bare_only: bool) -> float:
    both = either = 0
    for reading, offsets in zip(readings, said, strict=True):
        for gap in GAP.finditer(reading.text):
            if not (bare_only and PUNCTUATION.search(gap[0])):
                places = set(range(*gap.span()))
                heard, guessed = bool(places & reading.pauses), bool(places & offsets)
                both += heard and guessed
                either += heard + guessed
    return 200 * both / either if either else 0.0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.split("\n")[0])
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder of corpora")
    parser.add_argument("--far", type=Path, help="an archive other than the installed one")
    arguments = parser.parse_args()
    if "is held out" not in (LEXICON / WEIGHTS).read_text(encoding="utf-8"):
        sys.exit("the weights have seen this text: train them with --hold-out, and rebuild")
    readings = [reading_of(line) for line in pause_lines(arguments.data)[1]]
    texts = [reading.text for reading in readings]
    systems = dict(zip(("en", "en, bachenko"), by_troncon(texts, arguments.far), strict=True))
    systems["punctuation"] = by_punctuation(texts)
    if shutil.which("festival"):
        systems["Festival"] = by_festival(texts)
    print(f"{len(texts)} lines\tpause F1\tbare pause F1")
    for name, said in systems.items():
        print(f"{name}\t{f1(readings, said, False):.1f}\t{f1(readings, said, True):.1f}")


if __name__ == "__main__":
    main()
