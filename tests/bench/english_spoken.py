"""Scores English spoken forms on Wikipedia sentences with digits, beside the text as written.

    python -m tests.bench.english_spoken DATA [--errors]

A third of `spoken/en-wikipedia.tsv`, chosen by a hash of each sentence, is held out: the rules were
written without it, and `--errors` shows only the rest. A sentence is right if all its words are.
"""

import argparse
import hashlib
import re
from pathlib import Path

import troncon

HELD_OUT_SHARE = 3
MONTHS = "january|february|march|april|may|june|july|august|september|october|november|december"
DAY = r"(?:twenty |thirty )?(?:first|second|third|\w+th)"
DAY_FIRST = re.compile(rf"\b(?:the )?({DAY}) of ({MONTHS})\b")
# Choices on which readers differ.
SAME_WORD = {"oh": "zero", "o": "zero", "and": "", "quarter": "fourth", "quarters": "fourths"}
SAME_WORD |= {"negative": "minus", "mr": "mister", "mrs": "missus", "misses": "missus"}


def is_held_out(text: str) -> bool:
    digest = hashlib.sha256(text.encode()).digest()
    return int.from_bytes(digest[:4], "big") % HELD_OUT_SHARE == 0


def folded(said: str) -> str:
    """Without case, punctuation, spaces, or the order of a day and its month."""
    words = " ".join(re.findall(r"\w+", re.sub("['’]", "", said.lower())))
    words = re.sub(rf"\bthe ({MONTHS})\b", r"\1", DAY_FIRST.sub(r"\2 \1", words))
    words = words.replace("o clock", "oclock")
    return "".join(SAME_WORD.get(word, word) for word in words.split())


def score(name: str, rows: list[list[str]], show_errors: bool) -> None:
    annotator = troncon.Annotator("en")
    right = unchanged = lost = 0
    for text, *references in rows:
        (sentence,) = annotator.annotate(text, lines=True)
        said = " ".join(token.spoken for token in sentence.tokens if token.spoken)
        accepted = set(map(folded, references))
        right += folded(said) in accepted
        unchanged += folded(text) in accepted
        lost += sum(
            not token.spoken and any(map(str.isdigit, token.text)) for token in sentence.tokens
        )
        if show_errors and folded(said) not in accepted:
            print(text, f"  said: {said}", f"  want: {references[0]}", sep="\n")
    print(
        f"{name}: {len(rows)} sentences, {100 * right / len(rows):.1f} % right, "
        f"{100 * unchanged / len(rows):.1f} % as written, {lost} figures lost"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--errors", action="store_true")
    arguments = parser.parse_args()
    lines = (arguments.data / "spoken/en-wikipedia.tsv").read_text(encoding="utf-8").split("\n")
    rows = [line.split("\t") for line in lines if line.strip()]
    score("seen", [row for row in rows if not is_held_out(row[0])], arguments.errors)
    if not arguments.errors:
        score("held out", [row for row in rows if is_held_out(row[0])], False)


if __name__ == "__main__":
    main()
