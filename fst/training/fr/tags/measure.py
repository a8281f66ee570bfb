"""Scores the built archive on the sentences that `--hold-out` keeps from the tagger.

python -m fst.training.fr.tags.measure DATA
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from fst.training.fr.tags.corpora import read_held_out, read_treebanks
from fst.training.fr.tags.styles import STYLES
from fst.training.treebank import Sentence, Word
from troncon.engines import open_engine
from troncon.engines.streams import analyses


def tagged(sentences: Sequence[Sentence]) -> Iterator[tuple[Word, str | None]]:
    """Each reference word, with the UPOS of the token that holds it."""
    text = "".join(f"{each.text}\n" for each in sentences)
    found = analyses(open_engine("fr"), text, ["upos"], lines=True)
    for sentence, analysis in zip(sentences, found, strict=True):
        tokens = zip(analysis.spans, analysis.columns[0], strict=True)
        tags = {offset: upos for span, upos in tokens for offset in range(*span)}
        yield from ((word, tags.get(word.anchor)) for word in sentence.words)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA", help="the folder of corpora")
    data = parser.parse_args().data
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for corpus in (each for each in read_treebanks(data, hold_out=True) if not each.source):
        for word in (word for sentence in corpus.sentences for word in sentence.words):
            counts[word.form.lower()][word.upos] += 1
    commonest = {form: tags.most_common(1)[0][0] for form, tags in counts.items()}
    texts = read_held_out(data)
    both = [sentence for each in texts.values() for sentence in each]
    texts |= {style.__name__: list(filter(None, map(style, both))) for style in STYLES}
    print("text", "words", "right", "commonest tag, or NOUN", sep="\t")
    for name, sentences in texts.items():
        pairs = list(tagged(sentences))
        right = sum(word.upos == upos for word, upos in pairs)
        trivial = sum(word.upos == commonest.get(word.form.lower(), "NOUN") for word, _ in pairs)
        print(
            name, len(pairs), *(f"{each / len(pairs):.2%}" for each in (right, trivial)), sep="\t"
        )


if __name__ == "__main__":
    main()
