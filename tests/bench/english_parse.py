"""Scores English tags and subjects against the treebank's development part.

    python -m tests.bench.english_parse DATA

A subject is right if it holds an `nsubj` or an `expl`. Sentences with no subject are left out. The
figures are held out only after `python -m fst.training DATA --hold-out --only english`.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from fst.training.en.corpora import treebank
from fst.training.treebank import Sentence, read_treebank
from troncon.engines import open_engine
from troncon.engines.streams import analyses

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


def tag_accuracy(sentences: Sequence[Sentence], capitals: bool) -> float:
    """The share of written words whose token has their universal tag."""
    sentences = [each for each in sentences if each.text.isascii() or not capitals]
    text = "".join(f"{sentence.text}\n" for sentence in sentences)
    lines = analyses(open_engine("en"), text.upper() if capitals else text, ["upos"], lines=True)
    right = 0
    for sentence, line in zip(sentences, lines, strict=True):
        tags = zip(line.spans, line.columns[0], strict=True)
        at = {offset: tag for span, tag in tags for offset in range(*span)}
        right += sum(at.get(word.anchor) == word.upos for word in sentence.words)
    return right / sum(len(sentence.words) for sentence in sentences)


def commonest_tag_accuracy(known: Sequence[Sentence], sentences: Sequence[Sentence]) -> float:
    """The baseline: each word gets its commonest tag in `known`, and an unknown one is a noun."""
    counts: dict[str, Counter[str]] = defaultdict(lambda: Counter({"NOUN": 0}))
    for word in (word for sentence in known for word in sentence.words):
        counts[word.form.lower()][word.upos] += 1
    words = [word for sentence in sentences for word in sentence.words]
    right = sum(counts[word.form.lower()].most_common(1)[0][0] == word.upos for word in words)
    return right / len(words)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.split("\n")[0])
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder of corpora")
    data = parser.parse_args().data
    written = read_treebank(data / "treebanks/en_ewt-ud-dev.conllu")
    print(
        f"UPOS: {tag_accuracy(written, False):.2%}, in capitals {tag_accuracy(written, True):.2%}"
    )
    known = read_treebank(data / "treebanks/en_ewt-ud-train.conllu")
    print(f"each word's commonest tag: {commonest_tag_accuracy(known, written):.2%}")
    sentences = treebank(data, "dev")
    clausal = [each for each in sentences if any("nsubj" in word.relation for word in each.words)]
    # A relative or interrogative pronoun is a link, whatever its role in its clause.
    found = [row for row in phrases(clausal) if row[0] != "Link"]
    said = [relations for _, function, relations in found if function == "subject"]
    right = sum(bool(relations & {"nsubj", "expl"}) for relations in said)
    gold = [function for _, function, relations in found if "nsubj" in relations]
    precision, recall = right / len(said), gold.count("subject") / len(gold)
    print(f"subjects: precision {precision:.1%}, recall {recall:.1%}")


if __name__ == "__main__":
    main()
