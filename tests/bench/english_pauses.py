"""Scores English pauses beside punctuation alone and Festival.

    python -m tests.bench.english_pauses DATA

Each fifth of the read speech is scored as one block, with weights fitted on the other four. The
last is the one that `--hold-out` leaves out. A gap is a space between two words, and it is bare if
it has no punctuation.
"""

import argparse
import re
import shutil
import subprocess
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from fst.en.phrasing.layer import PAUSE
from fst.training.en.corpora import Recording, pause_lines, reading_of
from fst.training.en.train import fit_pauses, pause_trainer
from troncon.engines import open_engine
from troncon.engines.streams import analyses
from troncon.prosody import bachenko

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


def by_prosody_tree(texts: Sequence[str]) -> Pauses:
    found = []
    lines = "".join(f"{text}\n" for text in texts)
    for sentence in analyses(open_engine("en"), lines, bachenko.FIELDS, lines=True):
        phrasing = bachenko.phrase(dict(zip(bachenko.FIELDS, sentence.columns, strict=True)))
        pairs = zip(sentence.spans, phrasing.junctures, strict=True)
        found.append({end for (_, end), juncture in pairs if juncture.boundary in PAUSES})
    return found


def by_weights(readings: Sequence[Recording], blocks: Sequence[range]) -> Pauses:
    trainer, observations = pause_trainer(readings)
    found = []
    for block in blocks:
        weights = fit_pauses(trainer, [line for line in range(len(readings)) if line not in block])
        labels = trainer.predict(weights)
        for line in block:
            pairs = zip(observations[line].spans, labels[line], strict=True)
            found.append({end for (_, end), label in pairs if label == PAUSE})
    return found


def f1(readings: Sequence[Recording], said: Pauses, bare_only: bool) -> float:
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
    lines, held_out = pause_lines(parser.parse_args().data)
    readings = [reading_of(line) for line in lines + held_out]
    texts = [reading.text for reading in readings]
    cuts = [len(lines) * part // 4 for part in range(5)] + [len(readings)]
    blocks = [range(*ends) for ends in pairwise(cuts)]
    systems = {
        "en": by_weights(readings, blocks),
        "bachenko": by_prosody_tree(texts),
        "punctuation": by_punctuation(texts),
    }
    if shutil.which("festival"):
        systems["Festival"] = by_festival(texts)
    print("pause F1 / bare pause F1", *systems, sep="\t")
    for block in [*blocks, range(len(readings))]:
        part = slice(block.start, block.stop)
        scores = (
            " / ".join(f"{f1(readings[part], said[part], bare):.1f}" for bare in (False, True))
            for said in systems.values()
        )
        print(f"lines {block.start + 1} to {block.stop}", *scores, sep="\t")


if __name__ == "__main__":
    main()
